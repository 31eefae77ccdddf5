using System.Text.RegularExpressions;

namespace BufferManager.Traces;

/// <summary>What a heading that is no role's name suggests. It is a reason to refuse, warn or offer, never to take a column.</summary>
internal static class Headings
{
    private static readonly Regex Start =
        new("^(start|first|from)?(block|blk|lba|lbn|page|sector|start|first)(no|nr|num|number|id)?$");

    private static readonly Regex Count =
        new("^(n|k|(n|num|numberof|nr)?(blocks|blks|pages|sectors)|(block|blk|page|sector)?(count|cnt|length|len)|size)$");

    private static readonly Regex Address = new("offset|^addr");
    private static readonly Regex Bytes = new("bytes$");

    private static readonly Regex Extent = new("count|cnt|size|len|bytes|blocks|sectors|pages|^end|end$|^last|^n$|^num");

    private static readonly Regex Other = new(
        "offset|byte|^end|^last|^stop|^to$|time|^ts$|^date|^op|type|^rw$|"
        + "volume|^dev|^disk|^lun|^asu|^pid|^id$|^index$|^seq|^row|^request");

    /// <summary>Whether it may say how much a request reads.</summary>
    public static bool SuggestsExtent(string heading) => Says(Extent, heading);

    /// <summary>What it suggests that its column says, if that is where a request starts or how much it reads.</summary>
    public static Purpose? PurposeOf(string heading)
    {
        if (Says(Start, heading) || IsAddress(heading))
        {
            return Purpose.Start;
        }

        return Says(Count, heading) || Says(Bytes, heading) ? Purpose.Count : null;
    }

    public static bool IsAddress(string heading) => Says(Address, heading);

    /// <summary>The unit that it names, as <see cref="Roles"/> words it.</summary>
    public static string? UnitOf(string heading) =>
        Array.Find(["sector", "byte", "block"], unit => Letters(heading).Contains(unit));

    /// <summary>Whether it may count other things than blocks. A length is doubted only if its numbers look like bytes.</summary>
    public static bool MayMeanOtherUnit(string heading, bool looksLikeBytes) =>
        UnitOf(heading) == "sector" || Letters(heading) == "size" || (looksLikeBytes && Letters(heading) is "len" or "length");

    /// <summary>Whether they say that the columns are a start and a count, in whatever unit.</summary>
    public static bool AreStartAndCount(string[] headings) =>
        Says(Start, headings[0]) && (headings.Length == 1 || Says(Count, headings[1]));

    /// <summary>Whether they say that the columns are something else.</summary>
    public static bool Contradict(string[] headings)
    {
        bool areSwapped = Says(Count, headings[0]) || (headings.Length > 1 && Says(Start, headings[1]));
        return !AreStartAndCount(headings) && (areSwapped || headings.Any(static heading => Says(Other, heading)));
    }

    private static bool Says(Regex meaning, string heading) => meaning.IsMatch(Letters(heading));

    private static string Letters(string heading) => string.Concat(heading.Where(char.IsLetter)).ToLowerInvariant();
}

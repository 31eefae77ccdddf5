using System.Text.RegularExpressions;

namespace BufferManager.Traces;

/// <summary>
/// What a heading that is no role's name suggests. It is a reason to refuse or to warn, never to take a column.
/// </summary>
internal static class Headings
{
    private static readonly Regex Start =
        new("^(start|first|from)?(block|blk|lba|lbn|page|sector|start|first)(no|nr|num|number|id)?$");

    private static readonly Regex Count =
        new("^(n|k|(n|num|numberof|nr)?(blocks|blks|pages|sectors)|(block|blk|page|sector)?(count|cnt|length|len)|size)$");

    private static readonly Regex Extent = new("count|cnt|size|len|bytes|blocks|sectors|pages|^end|end$|^last|^n$|^num");

    private static readonly Regex Other = new(
        "offset|byte|^end|^last|^stop|^to$|time|^ts$|^date|^op|type|^rw$|"
        + "volume|^dev|^disk|^lun|^asu|^pid|^id$|^index$|^seq|^row|^request");

    /// <summary>Whether it may say how much a request reads.</summary>
    public static bool SuggestsExtent(string heading) => Says(Extent, heading);

    /// <summary>Whether they say that the columns are a first block and a count.</summary>
    public static bool Confirm(string[] headings) =>
        Says(Start, headings[0]) && (headings.Length == 1 || Says(Count, headings[1]));

    /// <summary>Whether they say that the columns are something else.</summary>
    public static bool Contradict(string[] headings)
    {
        bool areSwapped = Says(Count, headings[0]) || (headings.Length > 1 && Says(Start, headings[1]));
        return !Confirm(headings) && (areSwapped || headings.Any(static heading => Says(Other, heading)));
    }

    private static bool Says(Regex meaning, string heading) =>
        meaning.IsMatch(string.Concat(heading.Where(char.IsLetter)).ToLowerInvariant());
}

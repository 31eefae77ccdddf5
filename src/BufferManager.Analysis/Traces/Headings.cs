using System.Text.RegularExpressions;

namespace BufferManager.Traces;

/// <summary>What a heading that is no role's name suggests. It is only ever a reason to refuse or to warn, never to take a column.</summary>
internal static class Headings
{
    private static readonly Regex Start = new("^(start|first|from)?(block|blk|lba|lbn|page|sector|start|first)(no|nr|num|number|id)?$");
    private static readonly Regex Count = new("^(n|k|(n|num|numberof|nr)?(blocks|blks|pages|sectors)|(block|blk|page|sector)?(count|cnt|length|len)|size)$");
    private static readonly Regex Extent = new("count|cnt|size|len|bytes|blocks|sectors|pages|^end|end$|^last|^n$|^num");
    private static readonly Regex Other = new("offset|byte|^end|^last|^stop|^to$|time|^ts$|^date|^op|type|^rw$|volume|^dev|^disk|^lun|^asu|^pid|^id$|^index$|^seq|^row|^request");

    public static bool SuggestsExtent(string heading) => Extent.IsMatch(Plain(heading));

    /// <summary>Whether they say that the columns are a first block and a count.</summary>
    public static bool Confirm(string[] headings) => Start.IsMatch(Plain(headings[0])) && (headings.Length == 1 || Count.IsMatch(Plain(headings[1])));

    /// <summary>Whether they say that the columns are something else.</summary>
    public static bool Contradict(string[] headings) => !Confirm(headings)
        && (headings.Any(static heading => Other.IsMatch(Plain(heading))) || Count.IsMatch(Plain(headings[0])) || (headings.Length > 1 && Start.IsMatch(Plain(headings[1]))));

    private static string Plain(string heading) => string.Concat(heading.Where(char.IsLetter)).ToLowerInvariant();
}

using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Replay;
using Curve = (string Name, int Colour, bool IsWindow, (int BufferCount, double HitRatio, long Transfers, long? WriteTransfers)[] Points);

namespace BufferManager.Pictures;

/// <summary>The facts of one result, live or saved.</summary>
internal sealed record ChartPoint(
    string? Source, long Requests, long Blocks, string Policy, int BufferCount, long Hits, long Transfers, long? WriteTransfers = null);

/// <summary>
/// Sorts results into a row of charts for each trace and a line for each policy, and has them drawn as SVG.
/// </summary>
internal static class ReplayChart
{
    private const string Window = nameof(Window);

    /// <summary>In place of a colour's number, as the adapter knows it.</summary>
    private const int BoundColour = -1;

    /// <summary>The lines of the SVG, in ASCII, so that no choice of encoding can spoil it.</summary>
    public static string[] Draw(IReadOnlyList<ChartPoint> points)
    {
        List<string> evictors = [.. Policies.Names.Select(EvictorOf).Distinct()];

        // A trace is known by its source and its totals.
        IEnumerable<(string, Curve[])> rows =
            from point in points
            group point by (point.Source, point.Requests, point.Blocks) into trace
            select (Title(trace.First(), points), Curves(trace, evictors).ToArray());
        string svg = Libraries.Get<Func<(string, Curve[])[], string>>("OxyPlot", "Chart", "Draw")([.. rows]);
        return Regex.Replace(
            svg, @"[\uD800-\uDBFF].|[^\0-\x7F]", static letter => $"&#{char.ConvertToUtf32(letter.Value, 0)};")
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The file's name, or its whole path if another has that name.</summary>
    private static string Title(ChartPoint trace, IEnumerable<ChartPoint> all)
    {
        static string? NameOf(string? path) => path?.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

        bool isNameShared = all.Any(other => other.Source != trace.Source && NameOf(other.Source) == NameOf(trace.Source));
        string? name = isNameShared ? trace.Source : NameOf(trace.Source);
        return $"{Safe(name ?? "Piped input")}: {Wording.Count(trace.Requests, "request")}";
    }

    /// <summary>
    /// A second result for one policy and size is from other settings, and goes on a line of its own. A line that would
    /// only repeat another is left out.
    /// </summary>
    private static IEnumerable<IGrouping<int, ChartPoint>> Runs(IEnumerable<ChartPoint> ofPolicy)
    {
        ILookup<int, ChartPoint> runs = ofPolicy.GroupBy(static point => point.BufferCount)
            .SelectMany(static ofSize => ofSize.Select(static (point, index) => (Run: index + 1, Point: point)))
            .ToLookup(static result => result.Run, static result => result.Point);
        return runs.Where(run => !runs.Any(earlier => earlier.Key < run.Key && run.All(earlier.Contains)));
    }

    private static IEnumerable<Curve> Curves(IEnumerable<ChartPoint> trace, List<string> evictors) =>
        from ofPolicy in trace.GroupBy(static point => point.Policy)
        from curve in Runs(ofPolicy)
        let policy = ofPolicy.Key
        let suffix = curve.Key == 1 ? "" : $" ({curve.Key})"
        let colour = policy == Policies.Bound ? BoundColour : ColourOf(EvictorOf(policy) + suffix, evictors)
        let points = curve.OrderBy(static point => point.BufferCount)
            .Select(static point => (point.BufferCount, (double)point.Hits / point.Blocks, point.Transfers, point.WriteTransfers))
        orderby colour
        select (Safe(policy) + suffix, colour, policy.EndsWith(Window, StringComparison.Ordinal), points.ToArray());

    /// <summary>ArcWindow and Arc have one evictor. A policy that has no pair stands for its own.</summary>
    private static string EvictorOf(string policy) => Policies.Names.FirstOrDefault(name => name + Window == policy) ?? policy;

    /// <summary>An evictor has the same colour in every chart.</summary>
    private static int ColourOf(string evictor, List<string> evictors)
    {
        if (!evictors.Contains(evictor))
        {
            evictors.Add(evictor);
        }

        return evictors.IndexOf(evictor);
    }

    // XML has no way to write these two.
    private static string Safe(string text) =>
        Wording.Escape(text).Replace("\uFFFE", @"\uFFFE").Replace("\uFFFF", @"\uFFFF");
}

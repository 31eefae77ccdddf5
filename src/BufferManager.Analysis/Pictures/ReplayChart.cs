using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Replay;
using Curve = (string Name, int Style, (int BufferCount, double HitRatio, long Transfers)[] Points);

namespace BufferManager.Pictures;

/// <summary>The facts of one result, live or saved. A trace is known by its source and its totals.</summary>
internal sealed record ChartPoint((string? Source, long Requests, long Blocks) Trace, string Policy, int BufferCount, long Hits, long Transfers);

/// <summary>Sorts results into a row of charts for each trace and a line for each policy, and has them drawn as SVG.</summary>
internal static class ReplayChart
{
    /// <summary>The lines of the SVG, in ASCII, so that no choice of encoding can spoil it.</summary>
    public static string[] Draw(IEnumerable<ChartPoint> points)
    {
        IGrouping<(string? Source, long Requests, long Blocks), ChartPoint>[] traces = [.. points.Distinct().GroupBy(static point => point.Trace)];
        List<string> styles = [.. Policies.Names];
        string svg = Libraries.Get<Func<(string, Curve[])[], string>>("OxyPlot", "Chart", "Draw")(
            [.. traces.Select(trace => (Title(trace.Key, traces.Select(static other => other.Key.Source)), Curves(trace, styles)))]);
        return Regex.Replace(svg, @"[\uD800-\uDBFF].|[^\0-\x7F]", static letter => $"&#{char.ConvertToUtf32(letter.Value, 0)};")
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The file's name, or its whole path if another has that name.</summary>
    private static string Title((string? Source, long Requests, long Blocks) trace, IEnumerable<string?> sources)
    {
        static string? NameOf(string? path) => path?.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

        string? name = sources.Any(other => other != trace.Source && NameOf(other) == NameOf(trace.Source)) ? trace.Source : NameOf(trace.Source);
        return $"{Safe(name ?? "Piped input")}: {Wording.Count(trace.Requests, "request")}";
    }

    /// <summary>A second result for one policy and size is from other settings, and goes on a line of its own.</summary>
    private static Curve[] Curves(IEnumerable<ChartPoint> trace, List<string> styles) =>
    [
        .. from size in trace.GroupBy(static point => (point.Policy, point.BufferCount))
           from run in size.Select(static (point, index) => (point, Name: Safe(point.Policy) + (index == 0 ? "" : $" ({index + 1})")))
           group (run.point.BufferCount, (double)run.point.Hits / run.point.Trace.Blocks, run.point.Transfers) by run.Name into curve
           select (curve.Key, StyleOf(curve.Key, styles), curve.OrderBy(static point => point.BufferCount).ToArray()),
    ];

    /// <summary>A policy looks the same in every chart.</summary>
    private static int StyleOf(string name, List<string> styles)
    {
        if (!styles.Contains(name))
        {
            styles.Add(name);
        }

        return styles.IndexOf(name);
    }

    // XML has no way to write these two.
    private static string Safe(string text) => Wording.Escape(text).Replace("\uFFFE", @"\uFFFE").Replace("\uFFFF", @"\uFFFF");
}

using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Replay;
using Curve = (string Name, int Style, (int BufferCount, double HitRatio, long Transfers)[] Points);

namespace BufferManager.Pictures;

/// <summary>The facts of one result, live or saved.</summary>
internal sealed record ChartPoint(
    string? Source, long Requests, long Blocks, string Policy, int BufferCount, long Hits, long Transfers);

/// <summary>
/// Sorts results into a row of charts for each trace and a line for each policy, and has them drawn as SVG.
/// </summary>
internal static class ReplayChart
{
    /// <summary>The lines of the SVG, in ASCII, so that no choice of encoding can spoil it.</summary>
    public static string[] Draw(IReadOnlyList<ChartPoint> points)
    {
        List<string> styles = [.. Policies.Names];

        // A trace is known by its source and its totals.
        IEnumerable<(string, Curve[])> rows =
            from point in points.Distinct()
            group point by (point.Source, point.Requests, point.Blocks) into trace
            select (Title(trace.First(), points), Curves(trace, styles).ToArray());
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

    /// <summary>A second result for one policy and size is from other settings, and goes on a line of its own.</summary>
    private static IEnumerable<Curve> Curves(IEnumerable<ChartPoint> trace, List<string> styles) =>
        from results in trace.GroupBy(static point => (point.Policy, point.BufferCount))
        from point in results.Select(static (point, index) =>
            index == 0 ? point : point with { Policy = $"{point.Policy} ({index + 1})" })
        group (point.BufferCount, (double)point.Hits / point.Blocks, point.Transfers) by point.Policy into curve
        select (Safe(curve.Key), StyleOf(curve.Key, styles), curve.OrderBy(static point => point.BufferCount).ToArray());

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
    private static string Safe(string text) =>
        Wording.Escape(text).Replace("\uFFFE", @"\uFFFE").Replace("\uFFFF", @"\uFFFF");
}

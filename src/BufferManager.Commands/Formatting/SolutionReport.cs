using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Lays out a result of Test-BufferSolution. It reads properties by name, so a saved result looks the same.</summary>
internal sealed class SolutionReport(PSObject result, string currentFolder, bool hasColour)
{
    private const int MaxLines = 12;
    private const int MaxLineLength = 80;
    private const string Indent = "          ";

    /// <summary>The path of the program, relative to the current folder if it is inside it.</summary>
    public string Name
    {
        get
        {
            string path = Get(nameof(SolutionResult.Path));
            string prefix = currentFolder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
            bool isInside = prefix.Length > 1 && path.StartsWith(prefix, StringComparison.Ordinal);
            return Wording.Escape(isInside ? path.Substring(prefix.Length) : path);
        }
    }

    public string Verdict
    {
        get
        {
            int colour = PlainVerdict switch
            {
                nameof(BufferManager.Verdict.Accepted) => 32,
                nameof(BufferManager.Verdict.PresentationError) or nameof(BufferManager.Verdict.CannotRun) => 33,
                _ => 31,
            };
            return hasColour ? $"\e[1;{colour}m{PlainVerdict}\e[0m" : PlainVerdict;
        }
    }

    private string PlainVerdict => Wording.Escape(result.Properties[nameof(SolutionResult.Verdict)]?.Value?.ToString() ?? "");

    private bool IsShrunk => PlainVerdict is nameof(BufferManager.Verdict.WrongAnswer) or nameof(BufferManager.Verdict.RuntimeError);

    /// <summary>The first lines of a text, each cut to the width of an input line.</summary>
    public static IEnumerable<string> FirstLines(string text)
    {
        string[] lines = text.TrimEnd('\n').Split('\n');
        IEnumerable<string> first = lines.Take(MaxLines).Select(static line => Wording.Escape(Wording.Shorten(line, MaxLineLength)));
        return lines.Length > MaxLines ? first.Append($"... ({Wording.Count(lines.Length - MaxLines, "more line")})") : first;
    }

    public IEnumerable<string> Lines(int width)
    {
        string score = Wording.Escape($"{Get(nameof(SolutionResult.Passed))} of {Get(nameof(SolutionResult.Total))}");
        string wordsThatFit = $@"\S.{{0,{Math.Max(20, width - Indent.Length - 1)}}}(?=\s|$)|\S+";
        IEnumerable<string> reason = Regex.Matches(Wording.Escape(Get(nameof(SolutionResult.Reason))), wordsThatFit)
            .Cast<Match>().Select(static line => line.Value);
        return [$"{Name}: {Verdict}, {score} tests passed", .. Example(), .. Labelled("Reason:", reason)];
    }

    private IEnumerable<string> Example() => Get(nameof(SolutionResult.Input)) is not { Length: > 0 } input ? [] :
    [
        "",
        $"{(IsShrunk ? "Smallest failing input found" : "Failing input")}, "
            + $"from test {Wording.Escape(Get(nameof(SolutionResult.FailedTest)))}:",
        .. FirstLines(input).Select(static line => ("    " + line).TrimEnd()),
        .. Labelled("Expected:", FirstLines(Get(nameof(SolutionResult.Expected)))),
        .. Labelled("Output:", FirstLines(Get(nameof(SolutionResult.Output)) is { Length: > 0 } output ? output : "(nothing)")),
    ];

    private static IEnumerable<string> Labelled(string label, IEnumerable<string> lines) =>
        lines.Select((line, index) => ((index == 0 ? label.PadRight(Indent.Length) : Indent) + line).TrimEnd());

    private string Get(string property) => Values.GetText(result, property) ?? "";
}

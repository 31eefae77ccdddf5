using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Lays out a result of Test-BufferSolution. It reads properties by name, so a saved result looks the same.</summary>
internal sealed class SolutionReport(PSObject result, string currentFolder, bool hasColour)
{
    private const int MaxLines = 12;
    private const int MaxLineLength = 80;
    private const int NameWidth = 24;
    private const string Indent = "          ";

    /// <summary>The name of the program. Grades that release 1.4.0 saved have only its path.</summary>
    public string Name => Wording.Escape(HasName ? Get(nameof(SolutionResult.Name)) : RelativePath());

    /// <summary>The name, cut to fit the table. A student is named at the start of a name, but at the end of a path.</summary>
    public string ShortName
    {
        get
        {
            string name = Name;
            if (name.Length <= NameWidth)
            {
                return name;
            }

            int kept = NameWidth - "...".Length;
            return HasName
                ? Wording.Shorten(name, kept)
                : "..." + new string([.. name.Skip(name.Length - kept).SkipWhile(char.IsLowSurrogate)]);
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

    private bool HasName => Get(nameof(SolutionResult.Name)).Length > 0;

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
        return [$"{Name}: {Verdict}, {score} tests passed", .. Example(), .. CompilerMessages(), .. Labelled("Reason:", reason)];
    }

    private IEnumerable<string> Example()
    {
        string input = Get(nameof(SolutionResult.Input));
        if (input.Length == 0)
        {
            return [];
        }

        string heading = IsShrunk ? "Smallest failing input found" : "Failing input";
        string output = Get(nameof(SolutionResult.Output));
        return
        [
            "",
            $"{heading}, from test {Wording.Escape(Get(nameof(SolutionResult.FailedTest)))}:",
            .. FirstLines(input).Select(static line => ("    " + line).TrimEnd()),
            .. Labelled("Expected:", FirstLines(Get(nameof(SolutionResult.Expected)))),
            .. Labelled("Output:", FirstLines(output.Length > 0 ? output : "(nothing)")),
        ];
    }

    private IEnumerable<string> CompilerMessages()
    {
        string messages = Get(nameof(SolutionResult.Output));
        if (PlainVerdict != nameof(BufferManager.Verdict.CompilationError) || messages.Length == 0)
        {
            return [];
        }

        return ["", .. FirstLines(messages), ""];
    }

    /// <summary>The path of the program, relative to the current folder if it is inside it.</summary>
    private string RelativePath()
    {
        string path = Get(nameof(SolutionResult.Path));
        string prefix = currentFolder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        bool isInside = prefix.Length > 1 && path.StartsWith(prefix, StringComparison.Ordinal);
        return isInside ? path.Substring(prefix.Length) : path;
    }

    private static IEnumerable<string> Labelled(string label, IEnumerable<string> lines) =>
        lines.Select((line, index) => ((index == 0 ? label.PadRight(Indent.Length) : Indent) + line).TrimEnd());

    private string Get(string property) => Values.GetText(result, property) ?? "";
}

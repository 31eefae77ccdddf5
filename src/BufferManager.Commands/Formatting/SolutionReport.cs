using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Lays out a result of Test-BufferSolution. It reads properties by name, so a saved result looks the same.</summary>
internal sealed class SolutionReport(PSObject result, string currentFolder, bool hasColour)
{
    private const int MinWidth = 30;
    private const int PathWidth = 18;
    private const string Indent = "          ";
    private const string NoteLabel = "Note:";
    private const int Red = 31;
    private const int Green = 32;
    private const int Yellow = 33;

    /// <summary>The name of the program. Grades that release 1.4.0 saved have only its path.</summary>
    public string Name => Wording.Escape(HasName ? Get(nameof(SolutionResult.Name)) : RelativePath());

    /// <summary>The name for the table. PowerShell cuts a cell at its end, but that is where a path names the student.</summary>
    public string RowName
    {
        get
        {
            string name = Name;
            if (HasName || name.Length <= PathWidth)
            {
                return name;
            }

            int kept = PathWidth - "...".Length;
            return "..." + new string([.. name.Skip(name.Length - kept).SkipWhile(char.IsLowSurrogate)]);
        }
    }

    public string Verdict => Coloured(PlainVerdict, PlainVerdict switch
    {
        nameof(BufferManager.Verdict.Accepted) => Green,
        nameof(BufferManager.Verdict.PresentationError) or nameof(BufferManager.Verdict.CannotRun) => Yellow,
        _ => Red,
    });

    /// <summary>The last column of the table. The note comes first, because a narrow window shows only the first words.</summary>
    public string Remark
    {
        get
        {
            string note = Wording.Escape(Get(nameof(SolutionResult.Note)));
            string reason = Wording.Escape(Get(nameof(SolutionResult.Reason)));
            return note.Length == 0 ? reason : $"{Coloured(NoteLabel, Yellow)} {note} {reason}".TrimEnd();
        }
    }

    private bool HasName => Get(nameof(SolutionResult.Name)).Length > 0;

    private string PlainVerdict => Wording.Escape(result.Properties[nameof(SolutionResult.Verdict)]?.Value?.ToString() ?? "");

    private bool IsShrunk => PlainVerdict is nameof(BufferManager.Verdict.WrongAnswer) or nameof(BufferManager.Verdict.RuntimeError);

    private bool HasRun => PlainVerdict is not (nameof(BufferManager.Verdict.CompilationError) or nameof(BufferManager.Verdict.CannotRun));

    public IEnumerable<string> Lines(int width, bool isScreen)
    {
        width = Math.Max(width, MinWidth);
        string score = Wording.Escape($"{Get(nameof(SolutionResult.Passed))} of {Get(nameof(SolutionResult.Total))}");
        return
        [
            $"{Name}: {Verdict}, {score} tests passed",
            .. Labelled("Program:", Wrap(Get(nameof(SolutionResult.Program)), width)),
            .. Example(width, isScreen),
            .. CompilerMessages(width),
            .. Labelled("Reason:", Wrap(Get(nameof(SolutionResult.Reason)), width)),
            .. Usage(),
            .. Labelled(Coloured(NoteLabel.PadRight(Indent.Length), Yellow), Wrap(Get(nameof(SolutionResult.Note)), width)),
        ];
    }

    private static IEnumerable<string> Wrap(string text, int width)
    {
        string wordsThatFit = $@"\S.{{0,{width - Indent.Length - 1}}}(?=\s|$)|\S+";
        return Regex.Matches(Wording.Escape(text), wordsThatFit).Cast<Match>().Select(static line => line.Value);
    }

    private IEnumerable<string> Example(int width, bool isScreen)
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
            .. Excerpt.OfInput(input, width, isScreen),
            .. Labelled("Expected:", Excerpt.FirstLines(Get(nameof(SolutionResult.Expected)), width - Indent.Length)),
            .. Labelled("Output:", Excerpt.FirstLines(output.Length > 0 ? output : "(nothing)", width - Indent.Length)),
        ];
    }

    private IEnumerable<string> CompilerMessages(int width)
    {
        string messages = Get(nameof(SolutionResult.Output));
        if (PlainVerdict != nameof(BufferManager.Verdict.CompilationError) || messages.Length == 0)
        {
            return [];
        }

        return ["", .. Excerpt.FirstLines(messages, width), ""];
    }

    private IEnumerable<string> Usage()
    {
        if (!HasRun)
        {
            yield break;
        }

        if (Get(nameof(SolutionResult.SingleCase)) == bool.TrueString)
        {
            yield return Line("Form:", "one case in each run");
        }

        yield return Line("Time:", Wording.Escape(Get(nameof(SolutionResult.MaxSeconds))) + " s");

        // Grades that release 1.4.0 saved do not have this property.
        if (Values.TryGet(result, nameof(SolutionResult.MaxMemoryMB), out object? memory))
        {
            string megabytes = Wording.Escape(Values.Text(memory) ?? "");
            yield return Line("Memory:", megabytes.Length > 0 ? megabytes + " MB" : "not measured, since every run was too short");
        }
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
        lines.Select((line, index) => Line(index == 0 ? label : "", line));

    private static string Line(string label, string text) => (label.PadRight(Indent.Length) + text).TrimEnd();

    private string Coloured(string text, int colour) => hasColour ? $"\e[1;{colour}m{text}\e[0m" : text;

    private string Get(string property) => Values.GetText(result, property) ?? "";
}

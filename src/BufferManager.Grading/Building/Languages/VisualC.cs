using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Lets GCC and clang build source that was written for Visual C++, which Timus and POJ accept.</summary>
internal static class VisualC
{
    private const string Folder = "visual-c";
    private const string Reliance = "The source relies on Visual C++, and a judge with GCC would reject it.";

    private const string VoidMain = @"\bvoid(?=\s+(__cdecl\s+)?(main|_tmain)\s*\()";
    private const string Format64 = @"(?<=%[-+ #0-9*.]*)I64(?=[diouxX])";

    /// <summary>Source that has these was written for several compilers, and chooses for itself.</summary>
    private const string Portable =
        @"\bint\s+main\s*\(.*\bvoid\s+main|\bvoid\s+main\s*\(.*\bint\s+main|#\s*(el)?if[^\n]*(WIN32|WIN64|_MSC_VER)";

    /// <summary>A real header comes before our stand-in.</summary>
    public static readonly string[] Options = ["-include", $"{Folder}/visual-c.h", "-idirafter", Folder];

    /// <summary>Windows ignores case, and its own documents write Windows.h.</summary>
    private static (string, string) OtherSpelling => ($"{Folder}/Windows.h", SupportFiles.Named($"{Folder}/windows.h")[0].Text);

    /// <summary>Puts the tries for Visual C++ and the plain ones in order.</summary>
    /// <param name="plan">The program.</param>
    /// <param name="plain">The tries for standard source.</param>
    /// <param name="withOptions">The same kind of tries with <see cref="Options"/>.</param>
    public static Recipe[] Arrange(BuildPlan plan, Recipe[] plain, Recipe[] withOptions)
    {
        SourceFile[] sources = [.. plan.Inputs.Select(static input => input.Source)];
        IEnumerable<Recipe> visual = withOptions.Select(static recipe => recipe with
        {
            Files = [.. recipe.Files, .. SupportFiles.Named(Folder + "/"), OtherSpelling],
            Rewrite = Rewrite,
            Report = Report.IfItGetsFurther,
        });

        // GCC builds these two, but the program then exits with a chance code, or reads and prints other numbers.
        SourceFile[] forOneCompiler =
            Array.FindAll(sources, static file => !LimitedRegex.IsMatch(TextOf(file), Portable, RegexOptions.Singleline));
        if (PlaceOf(forOneCompiler, $"{VoidMain}|{Format64}") is null)
        {
            return [.. plain, .. visual.Select(recipe => recipe with { Note = failure => $"{Reliance} {CauseOf(failure!, sources)}" })];
        }

        string? note = HiddenCause(forOneCompiler) is { } cause ? $"{Reliance} {cause}" : null;
        return
        [
            .. visual.Select(recipe => recipe with { Note = _ => note }),
            .. plain.Select(static recipe => recipe with { Report = Report.Never }),
        ];
    }

    /// <summary>Each line and column of void main stays where it is.</summary>
    private static string Rewrite(string text) => LimitedRegex.Replace(LimitedRegex.Replace(text, VoidMain, "int "), Format64, "ll");

    /// <summary>A judge with GCC accepts C that calls exit in place of returning, and reads small numbers with %I64d.</summary>
    private static string? HiddenCause(SourceFile[] sources)
    {
        bool exitsByItself = sources.All(static file => file.Extension == ".c")
            && PlaceOf(sources, @"\bexit\s*\(\s*0\s*\)\s*;\s*\}") is not null;
        if (!exitsByItself && PlaceOf(sources, VoidMain) is { } main)
        {
            return $"{main}: main must return int.";
        }

        return PlaceOf(sources, @"printf(_s)?\s*\([^;]*" + Format64) is { } format ? $"{format}: write %ll in place of %I64." : null;
    }

    /// <summary>C may call a function that nobody declared, so only the linker misses it, and names no line.</summary>
    private static string CauseOf(string failure, SourceFile[] sources)
    {
        Match missing = LimitedRegex.Match(failure, @"undefined reference to .(?<name>\w+)");
        string name = missing.Groups["name"].Value;
        if (missing.Success && PlaceOf(sources, name == "main" ? @"\b_tmain\b" : $@"\b{name}\b") is { } place)
        {
            return $"{place}: {(name == "main" ? "_tmain" : name)} is not standard.";
        }

        return failure;
    }

    private static string? PlaceOf(SourceFile[] sources, string pattern)
    {
        foreach (SourceFile file in sources)
        {
            string text = TextOf(file);
            Match match = LimitedRegex.Match(text, pattern);
            if (match.Success)
            {
                return $"Line {1 + text.Take(match.Index).Count(static character => character == '\n')} of {Wording.Escape(file.Name)}";
            }
        }

        return null;
    }

    private static string TextOf(SourceFile file) => CFamily.Syntax.WithoutComments(file);
}

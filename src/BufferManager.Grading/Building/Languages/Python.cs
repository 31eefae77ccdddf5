using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Checks the syntax of Python programs, and runs them.</summary>
internal static class Python
{
    /// <summary>py_compile has one form for a syntax error, and another for an error of indentation.</summary>
    public const string ErrorPattern =
        @"File ""(?<file>.+)"", line (?<line>\d+)(?s:.*?)\n(?<message>\w+Error: .*)"
        + @"|Sorry: (?<message>.*) \((?<file>.+), line (?<line>\d+)\)";

    public const string PackageMarker = "__init__.py";

    /// <summary>It prints the real interpreter, and the installation behind a virtual environment. It fails in Python 2.</summary>
    private const string Probe = "import sys; sys.stdout.buffer.write((sys.executable + '\\n' + sys.base_prefix + '\\n').encode())";

    public static readonly Tool Interpreter = new(["python3", "python", "py"], ["-c", Probe], "Python 3")
    {
        Location = @"\A(?<program>.+)\n(?<home>.+)",
    };

    public static readonly Syntax Syntax = new()
    {
        CommentsAndLiterals = @"(?<comment>#[^\n]*)",
        Includes = @"(?m)^[ \t]*(from[ \t]+(?<package>[\w.]+)[ \t]+)?import\b[ \t(*]*((?<name>[\w.]+)([ \t]+as[ \t]+\w+)?[ \t,]*)*",
        PathsOf = ImportedPaths,
    };

    public static Recipe[] Build(BuildPlan plan) => [RecipeFor(plan) with { Rewrite = Platform.IsWindows ? SilenceConsoleCommands : null }];

    /// <summary>Python refuses to run such a file, although py_compile accepts it if the bytes are in a comment.</summary>
    public static byte[] Encode(SourceFile file)
    {
        bool declaresEncoding = LimitedRegex.IsMatch(file.Text, @"\A(.*\n)?[ \t\f]*#.*coding[:=]");
        if (file.FirstLineNotInUtf8 is { } line && !declaresEncoding)
        {
            throw new SubmissionException(
                Verdict.CompilationError,
                $"Line {line} of {Wording.Escape(file.Name)}: the text is not UTF-8, which Python requires. Save the file as UTF-8.");
        }

        return file.Bytes;
    }

    /// <summary>As in an editor, a script can import from every folder between its own and the root of the submission.</summary>
    private static Recipe RecipeFor(BuildPlan plan)
    {
        string python = plan.Tool.Path;
        Command[] check = [new Command([python, "-m", "py_compile", .. plan.InputPaths])];
        string[] folders = [.. FoldersAbove(plan.MainPath)];
        bool isPackage = Path.GetFileName(plan.MainPath) == "__main__.py" && !Path.GetFileName(folders[0]).Contains('.');
        if (!isPackage)
        {
            // Python adds the script's own folder by itself, and only after it has loaded the modules that it needs to start.
            return new Recipe(check, new Command(python, plan.MainPath) { Variables = ImportPath(plan, [.. folders.Skip(1)]) });
        }

        bool IsMarked(string folder) => plan.AllPaths.Contains($"{folder}/{PackageMarker}");
        IEnumerable<string> packages = folders.Skip(1).TakeWhile(IsMarked).Prepend(folders[0]).Reverse();
        var run = new Command(python, "-m", string.Join(".", packages.Select(Path.GetFileName))) { Variables = ImportPath(plan, folders) };

        // Without the marker, a standard module with the package's name would run in its place.
        return new Recipe(check, run) { Files = IsMarked(folders[0]) ? [] : [($"{folders[0]}/{PackageMarker}", "")] };
    }

    /// <summary>Turns them into remarks. They would print to the program's output, and Linux lacks them.</summary>
    private static string SilenceConsoleCommands(string source) =>
        LimitedRegex.Replace(source, @"\bsystem *\( *[""'](?=(?i:pause|cls|chcp)\b)", "$&rem ");

    /// <summary>In "from a.b import c", the name c may be a module too.</summary>
    private static IEnumerable<string> ImportedPaths(Match import)
    {
        string package = import.Groups["package"].Value;
        IEnumerable<string> modules = import.Groups["name"].Captures.Cast<Capture>().Select(name => $"{package}.{name.Value}");
        return modules.Append(package).Select(static module => module.Trim('.').Replace('.', '/')).Where(static path => path.Length > 0);
    }

    private static IEnumerable<string> FoldersAbove(string path)
    {
        for (int end = path.LastIndexOf('/'); end > 0; end = path.LastIndexOf('/', end - 1))
        {
            yield return path.Substring(0, end);
        }
    }

    private static (string, string)[] ImportPath(BuildPlan plan, string[] folders)
    {
        IEnumerable<string> paths = folders.Select(folder => Path.Combine(plan.Folder, folder));
        return folders.Length == 0 ? [] : [("PYTHONPATH", string.Join(Path.PathSeparator.ToString(), paths))];
    }
}

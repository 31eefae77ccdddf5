using System.Text;
using BufferManager.Grading;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>A temporary folder for programs, with a tester whose time limit is far above what any run needs.</summary>
internal sealed class SubmissionFolder : IDisposable
{
    /// <summary>Its answer is 1, and it cannot be shrunk.</summary>
    public static readonly SolutionTest Tiny = new("tiny", [SolutionTest.Case("0", 1)]);

    private static readonly Dictionary<string, string> Commands = new()
    {
        [".c"] = "gcc",
        [".cpp"] = "g++",
        [".pas"] = "fpc",
        [".rs"] = "rustc",
        [".go"] = "go",
        [".java"] = "javac",
        [".cs"] = "dotnet",
        [".py"] = Platform.IsWindows ? "python" : "python3",
        [".js"] = "node",
    };

    public static TheoryData<string> Extensions => [.. Commands.Keys];

    public string Root { get; } = Directory.CreateTempSubdirectory("submissions").FullName;

    public TesterOptions Options { get; set; } = new([Tiny], () => ["pwsh"]) { TimeoutSeconds = 600 };

    public List<string> Log { get; } = [];

    /// <summary>Skips the test if the language of this file is not installed.</summary>
    public static void Require(string name)
    {
        string command = Commands[Path.GetExtension(name).ToLowerInvariant()];
        Assert.SkipUnless(Platform.FindCommands(command).Any(), $"{command} is not installed");
    }

    /// <summary>Skips the test unless GCC is installed with its address checks.</summary>
    public static void RequireChecks()
    {
        Require(".cpp");
        var question = new Command(Platform.FindCommands("g++").First(), "-print-file-name=libasan.so");
        string library = new ProcessRunner(question, Path.GetTempPath(), new Limits(600), default).Run().Output.Trim();
        Assert.SkipUnless(File.Exists(library), "the library for GCC's address checks is not installed");
    }

    /// <summary>A correct solution. Its line 4 ends in the comment "marker", and it picks a window with "cost &lt; best".</summary>
    public static string RightSource(string extension) =>
        File.ReadAllText(Path.Combine(Checkout.Root, "tests/Module/Data/Solutions/right" + extension));

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        string path = Path.GetFullPath(Path.Combine(Root, name));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, content);
        return path;
    }

    /// <summary>Writes files, which are given as "name: text".</summary>
    public void WriteAll(params string[] files)
    {
        foreach (string[] parts in files.Select(file => file.Split(": ", 2)))
        {
            Write(parts[0], parts.ElementAtOrDefault(1) ?? "");
        }
    }

    public SolutionResult Grade(string path)
    {
        var feedback = new TesterFeedback(warning => Assert.Fail(warning), Log.Add, (_, _) => { }, CancellationToken.None);
        return new Tester(Options, feedback).Grade(path, Root);
    }

    /// <summary>Writes a source file and grades it, or skips the test if its language is not installed.</summary>
    public SolutionResult GradeSource(string name, string text)
    {
        Require(name);
        return Grade(Write(name, text));
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

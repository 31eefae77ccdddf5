using System.Diagnostics;
using System.Text;
using BufferManager.Building;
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
        string command = Commands[Languages.Of(name).Extensions[0]];
        Assert.SkipUnless(Platform.FindCommands(command).Any(), $"{command} is not installed");
    }

    /// <summary>Skips the test unless GCC is installed with its address checks.</summary>
    public static void RequireChecks()
    {
        Require(".cpp");
        string library = RunIn(Path.GetTempPath(), "g++", "-print-file-name=libasan.so").Trim();
        Assert.SkipUnless(File.Exists(library), "the library for GCC's address checks is not installed");
    }

    /// <summary>A correct solution. Its line 4 ends in the comment "marker", and it picks a window with "cost &lt; best".</summary>
    public static string RightSource(string extension) =>
        File.ReadAllText(Path.Combine(Checkout.Root, "tests/Module/Data/Solutions/right" + extension));

    public static string CasePath(string name) => Path.GetFullPath(Path.Combine(Checkout.Root, "tests/Module/Data/Cases", name));

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] content)
    {
        string path = Path.GetFullPath(Path.Combine(Root, name));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, content);
        return path;
    }

    public string WriteExecutable(string name, string text)
    {
        string path = Write(name, text);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return path;
    }

    /// <summary>Runs a tool in this folder, or skips the test if it is not installed.</summary>
    public void RunTool(string tool, params string[] arguments) => RunIn(Root, tool, arguments);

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
        using var tester = new Tester(Options, feedback);
        return tester.Grade(path);
    }

    /// <summary>Writes a source file and grades it, or skips the test if its language is not installed.</summary>
    public SolutionResult GradeSource(string name, string text)
    {
        Require(name);
        return Grade(Write(name, text));
    }

    /// <summary>Grades a file of Data/Cases, or skips the test if its language is not installed.</summary>
    public SolutionResult GradeCase(string name)
    {
        Require(name);
        return Grade(CasePath(name));
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string RunIn(string folder, string tool, params string[] arguments)
    {
        string path = Platform.FindCommands(tool).FirstOrDefault();
        Assert.SkipWhen(path is null, $"{tool} is not installed");
        using Process process =
            Process.Start(new ProcessStartInfo(path, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }
}

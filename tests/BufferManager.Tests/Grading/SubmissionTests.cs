using BufferManager.Building;
using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>Which program a file or folder holds. No compiler is needed. Files are given as "name: text".</summary>
public sealed class SubmissionTests : IDisposable
{
    private const string Main = "int main() {}";

    private readonly SubmissionFolder _folder = new();

    public static bool IsLinux => Platform.IsLinux;

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("C++: a/b/task.CPP", "a/b/task.CPP", "report.pdf", ".hidden.c", ".git/x.py", "__MACOSX/task.cpp", "cmake-build-debug/x.c")]
    [InlineData("Python: task.py", "task.py", "venv/a.py", "node_modules/a.js", "bin/a.c", "obj/a.cs", "build/a.c", "target/a.rs")]
    [InlineData("C: z.c a.c", "a.c: // int main() {}\nchar *s = \"main()\";", $"z.c: {Main}")]
    [InlineData("C++: a.cpp", $"a.cpp: #include \"b.c\"\n{Main}", "b.c")]
    [InlineData("Python: Main.py b.py c.py", "Main.py: from b import x", "b.py: import os, c", "c.py", "unused.py")]
    [InlineData("Pascal: task.pas", "a.pas: { program } unit a;", "task.pas: begin end.")]
    [InlineData("C#: Top.cs A.cs", "A.cs: using System;\n[Obsolete] public class A {}", "Top.cs: using System;\nConsole.Write(1);")]
    [InlineData("Java: Main.java", "Main.java: void main() {}", "Main.jar", "run.ps1")]
    [InlineData("Java: src/main/java/App.java", "src/main/java/App.java", "src/test/java/AppTest.java", "pom.xml")]
    [InlineData("Java: src/test/Main.java", "src/test/Main.java")]
    [InlineData("Java: task.jar", "task.jar", "notes.txt", "old.dll")]
    [InlineData("C: a.c", $"a.c: {Main}", $"Backup/a.c: {Main}", "doc/element-list", "doc/a.js", "env/pyvenv.cfg", "env/a.py")]
    [InlineData("C: backup/a.c", $"backup/a.c: {Main}")]
    [InlineData("Python: b.py", "a_test.py: import b", "b.py")]
    [InlineData("Python: main.py a.py p/__init__.py",
        "main.py: from a import b\nimport p", "a.py", "b.py", "old/a.py", "p/__init__.py: #")]
    [InlineData("Python: main.py", "a.py", "main.py: import unittest")]
    [InlineData("C++: a.cpp", $"a.cpp: #include \"doctest.h\"\n{Main}", "run.ps1")]
    [InlineData("C#: A.cs", "A.cs: Console.Write(1);", "Tests/B.cs: using Xunit;\nclass Tests {}")]
    [InlineData("Go: a.go", "a.go: func main() {}", "a_test.go: func TestA(t *testing.T) {}")]
    public void The_program_of_a_folder_is_found(string expected, params string[] files)
    {
        _folder.WriteAll(files);

        SourceProgram program = Find(_folder.Root);

        Assert.Equal(expected, $"{program.Language.Name}: {string.Join(" ", program.Inputs.Select(file => file.Name))}");
    }

    [Theory]
    [InlineData("The folder has no source file, only task.zip. It is an archive", "task.zip")]
    [InlineData("The folder has no source file, only a.out, task.pdf. task.pdf is a document", "a.out", "task.pdf")]
    [InlineData("The folder has no source file, only 1, 2, 3, 4, 5 and 1 more file.", "1", "2", "3", "4", "5", "6")]
    [InlineData("The folder has no source file, only 1, 2, 3, 4, 5.", "1", "2", "3", "4", "5")]
    [InlineData("The folder is empty")]
    public void A_folder_without_a_program_cannot_be_run(string reason, params string[] files)
    {
        _folder.WriteAll(files);

        SolutionResult result = _folder.Grade(_folder.Root);

        Assert.Equal((Verdict.CannotRun, _folder.Root), (result.Verdict, result.Path));
        Assert.StartsWith(reason, result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void The_extension_decides_the_language_of_a_script_that_the_system_could_start()
    {
        Language language = Find(_folder.WriteExecutable("task.py", "#!/bin/sh\n")).Language;

        Assert.Equal(("Python", 5.0), (language.Name, language.DefaultLimits.Seconds));
    }

    [Theory]
    [InlineData("=1+1.pdf", "./=1+1.pdf")]
    [InlineData("+a", "./+a")]
    [InlineData("-a", "./-a")]
    [InlineData("@a", "./@a")]
    [InlineData(" =a", "./ =a")]
    [InlineData("a\u202Eb", @"a\u202Eb")]
    [InlineData("a-b", "a-b")]
    public void A_name_is_safe_in_a_terminal_and_a_spreadsheet(string file, string name)
    {
        SolutionResult alone = _folder.Grade(_folder.Write(file, ""));

        Assert.Equal((name, ""), (alone.Name, alone.Program));
    }

    [Theory]
    [InlineData("a.zip", "The file is an archive")]
    [InlineData("a.pdf", "The file is a document")]
    [InlineData("a.txt", "The file is a text file")]
    public void The_reason_begins_with_what_a_file_is(string file, string reason) =>
        Assert.StartsWith(reason, _folder.Grade(_folder.Write(file, "")).Reason, StringComparison.Ordinal);

    // Assert.Skip throws, which makes Wine hang in a later test.
    [Fact(Skip = "only Linux has such names", SkipUnless = nameof(IsLinux))]
    public void A_name_that_is_not_UTF8_is_given_as_the_reason()
    {
        _folder.RunTool("sh", "-c", @"echo > ""$(printf '\347.c')""");

        SolutionResult result = _folder.Grade(_folder.Root);

        _folder.RunTool("sh", "-c", "rm ./*.c");
        Assert.Contains("is not valid UTF-8", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_compiler_is_reported_each_time_with_one_warning()
    {
        List<string> warnings = [];
        using var toolbox = new Toolbox(warnings.Add, null) { FindCommands = _ => [] };

        SubmissionException[] refusals =
        [
            .. new[] { "a.go", "b.go" }.Select(name => Assert.Throws<SubmissionException>(() => toolbox.Require(Languages.Of(name), null))),
        ];

        Assert.Equal(["Go programs need the command go, which was not found or does not work. Install Go."], warnings);
        Assert.All(refusals, refusal => Assert.Equal((Verdict.CannotRun, warnings[0]), (refusal.Verdict, refusal.Message)));
    }

    [Fact]
    public void The_placeholder_of_the_Microsoft_Store_is_not_taken_for_Python()
    {
        using var toolbox = new Toolbox(Assert.Fail, null) { FindCommands = name => [name] };

        InstalledTool tool = toolbox.Require(Languages.Of("a.py"), probe => new ProgramRun("", probe.Words[0] == "python3" ? 9009 : 0));

        Assert.Equal("python", tool.Path);
    }

    [Theory]
    [InlineData(nameof(StopCause.Time), 60, "The build was stopped after 60 s. Look for an #include")]
    [InlineData(nameof(StopCause.Memory), 768 << 20, "The build was stopped, because it used more than 768 MB of memory.")]
    [InlineData(nameof(StopCause.Files), 512 << 20, "The build was stopped, because it wrote more than 512 MB to files.")]
    [InlineData(nameof(StopCause.Output), 1, "The build was stopped, because the compiler printed too many messages.")]
    public void A_build_that_is_stopped_is_a_compilation_error(string cause, double limit, string reason)
    {
        var build = new ProgramRun("") { Stop = new Stop(Enum.Parse<StopCause>(cause), limit) };
        var messages = new CompilerMessages(build, Languages.Of("a.cpp"), new SourceNames("", [], null));

        SubmissionException failure = messages.ToFailure();

        Assert.Equal(Verdict.CompilationError, failure.Verdict);
        Assert.StartsWith(reason, failure.Message, StringComparison.Ordinal);
    }

    /// <summary>The program that a folder's rule would try first.</summary>
    private static SourceProgram Find(string path) =>
        Submission.CandidatesIn(path, interpreter: null, program: null, CancellationToken.None)
            .OrderBy(candidate => candidate.IsSetAside)
            .ThenByDescending(candidate => candidate.File.IsCalledMain)
            .First().Program;
}

using BufferManager.Building;
using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>Which program a file or folder holds. No compiler is needed. Files are given as "name: text".</summary>
public sealed class SubmissionTests : IDisposable
{
    private const string Main = "int main() {}";

    private readonly SubmissionFolder _folder = new();

    public static bool IsWindows => OperatingSystem.IsWindows();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("C++: a/b/task.CPP", "a/b/task.CPP", "report.pdf", ".hidden.c", ".git/x.py", "__MACOSX/task.cpp", "cmake-build-debug/x.c")]
    [InlineData("Python: task.py", "task.py", "venv/a.py", "node_modules/a.js", "bin/a.c", "obj/a.cs", "build/a.c", "target/a.rs")]
    [InlineData("C: z.c a.c", "a.c: // int main() {}\nchar *s = \"main()\";", $"z.c: {Main}")]
    [InlineData("C++: a.cpp", $"a.cpp: #include \"b.c\"\n{Main}", "b.c")]
    [InlineData("Python: Main.py b.py c.py", "Main.py: from b import x", "b.py: import os, c", "c.py", "unused.py")]
    [InlineData("Pascal: task.pas", "a.pas: { program } unit a;", "task.pas: begin end.")]
    [InlineData("C#: Top.cs A.cs", "A.cs: using System;\n[Obsolete] public class A {}", "Top.cs: using System;\nConsole.Write(1);")]
    [InlineData("Java: Main.java", "Main.java", "Main.jar", "run.ps1")]
    [InlineData("Java: src/main/java/App.java", "src/main/java/App.java", "src/test/java/AppTest.java", "pom.xml")]
    [InlineData("Java: src/test/Main.java", "src/test/Main.java")]
    [InlineData("Java: task.jar", "task.jar", "notes.txt")]
    public void The_program_of_a_folder_is_found(string expected, params string[] files)
    {
        _folder.WriteAll(files);

        Submission submission = Find(_folder.Root);

        Assert.Equal(expected, $"{submission.Language}: {string.Join(" ", submission.Source.Inputs.Select(file => file.Name))}");
    }

    [Theory]
    [InlineData("The folder has source files in C++ and Python: a.cpp, b.py. Give the one", "a.cpp", "b.py")]
    [InlineData("The folder has several programs: ann/a.c, bob/a.c. Give the one", $"ann/a.c: {Main}", $"bob/a.c: {Main}")]
    [InlineData("The folder has several Python files, and no single file called main", "a.py", "b.py")]
    [InlineData("The folder has several Python files, and no single file called main", "ann/main.py", "bob/task.py")]
    [InlineData("The folder has several programs: a.jar, b.ps1.", "a.jar", "b.ps1")]
    [InlineData("The folder has no source file, only task.zip. It is an archive", "task.zip")]
    [InlineData("The folder has no source file, only a.out, task.pdf. See task.pdf. It is a document", "a.out", "task.pdf")]
    [InlineData("The folder has no source file, only 1, 2, 3, 4, 5 and 1 more file.", "1", "2", "3", "4", "5", "6")]
    [InlineData("The folder has no source file, only 1, 2, 3, 4, 5.", "1", "2", "3", "4", "5")]
    [InlineData("The folder is empty")]
    public void A_folder_without_exactly_one_program_cannot_be_run(string reason, params string[] files)
    {
        _folder.WriteAll(files);

        SolutionResult result = _folder.Grade(_folder.Root);

        Assert.Equal((Verdict.CannotRun, _folder.Root), (result.Verdict, result.Path));
        Assert.StartsWith(reason, result.Reason, StringComparison.Ordinal);
    }

    [Theory(Skip = "Windows does not read #! lines", SkipWhen = nameof(IsWindows))]
    [InlineData("#!/bin/sh\n", true, false)]
    [InlineData("#!/usr/bin/env sh\n", true, false)]
    [InlineData("#!/bin/sh\n", false, true)]
    [InlineData("#!/bin/sh\r\n", true, true)]
    [InlineData("#!/no/such/python\n", true, true)]
    [InlineData("#!/usr/bin/env no-such-python\n", true, true)]
    [InlineData("print(1)\n", true, true)]
    public void A_script_is_source_only_if_the_system_cannot_start_it(string text, bool isExecutable, bool isSource)
    {
        string path = _folder.Write("task.py", text);
        if (isExecutable && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        Submission submission = Find(path);

        Assert.Equal((isSource, isSource), (submission.Source is not null, submission.NeedsWorkspace));
    }

    [Theory]
    [InlineData("=1+1.pdf", "./=1+1.pdf")]
    [InlineData("+a", "./+a")]
    [InlineData("-a", "./-a")]
    [InlineData("@a", "./@a")]
    [InlineData("a-b", "a-b")]
    public void A_name_is_never_a_formula(string file, string name) => Assert.Equal(name, _folder.Grade(_folder.Write(file, "")).Name);

    [Fact]
    public void A_missing_compiler_is_reported_each_time_with_one_warning()
    {
        List<string> warnings = [];
        var toolbox = new Toolbox(warnings.Add) { FindCommands = _ => [] };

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
        var toolbox = new Toolbox(Assert.Fail) { FindCommands = name => [name] };

        InstalledTool tool = toolbox.Require(Languages.Of("a.py"), probe => new ProgramRun("", probe.Words[0] == "python3" ? 9009 : 0));

        Assert.Equal("python", tool.Path);
    }

    [Theory]
    [InlineData(nameof(StopCause.Time), "The build was stopped after 60 s. Look for an #include")]
    [InlineData(nameof(StopCause.Memory), "The build was stopped, because it used more than 768 MB of memory.")]
    [InlineData(nameof(StopCause.Output), "The build was stopped, because the compiler printed too many messages.")]
    public void A_build_that_is_stopped_is_a_compilation_error(string cause, string reason)
    {
        var build = new ProgramRun("") { Stop = new Stop(Enum.Parse<StopCause>(cause), "") };
        var messages = new CompilerMessages(build, Languages.Of("a.cpp"), new SourceNames("", [], null));

        SubmissionException failure = messages.ToFailure(Builder.DefaultLimits);

        Assert.Equal(Verdict.CompilationError, failure.Verdict);
        Assert.StartsWith(reason, failure.Message, StringComparison.Ordinal);
    }

    private static Submission Find(string path) => Submission.Of(path, interpreter: null, () => ["pwsh"], CancellationToken.None);
}

using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>Submissions that try the tester hard. A temporary folder that stays gives a warning, which fails the test.</summary>
public sealed class MisbehaviourTests : IDisposable
{
    private const string OnlyLinux = "the programs use calls of Linux";

    private readonly SubmissionFolder _folder = new();

    public static bool IsLinux => Platform.IsLinux;

    public void Dispose() => _folder.Dispose();

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData("for _ in range(1400): os.mkdir('dd'); os.chdir('dd')")]
    [InlineData("os.mkdir('d'); os.chdir('d')\nfor _ in range(1400): os.mkdir('dd'); os.chdir('dd')")]
    [InlineData("os.mkdir('ddd'); os.chdir('ddd')\nfor _ in range(1400): os.mkdir('dd'); os.chdir('dd')")]
    [InlineData(@"open(b'\xe7.txt', 'w')")]
    [InlineData(@"os.mkdir(b'\xe7'); open(b'\xe7/a', 'w')")]
    [InlineData("os.mkdir('hidden', 0o300); open('hidden/a', 'w')")]
    public void A_correct_program_may_leave_anything_in_its_folder(string code)
    {
        _folder.Options = _folder.Options with { Tests = [SubmissionFolder.Tiny, SubmissionFolder.Tiny] };

        SolutionResult result = _folder.GradeSource("mess.py", $"import os\n{code}\nprint(1)");

        Assert.Equal((Verdict.Accepted, "", 2), (result.Verdict, result.Reason, result.Passed));
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData(63, "")]
    [InlineData(64, "The program had more than 64 processes at once. Look for a loop that starts processes.")]
    public void A_run_may_have_64_processes(int children, string reason)
    {
        string source = $"int main(void) {{ for (int i = 0; i < {children}; i++) if (fork() == 0) return sleep(600); puts(\"1\"); }}";

        SolutionResult result = _folder.GradeSource("children.c", source);

        Assert.Equal((reason.Length == 0 ? Verdict.Accepted : Verdict.RuntimeError, reason), (result.Verdict, result.Reason));
    }

    [Fact(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    public void Children_that_have_ended_do_not_count()
    {
        string source = "int main(void) { for (int i = 0; i < 100; i++) { if (fork() == 0) return 0; wait(0); } puts(\"1\"); }";

        Assert.Equal(Verdict.Accepted, _folder.GradeSource("children.c", source).Verdict);
    }

    [Fact(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    public void Only_the_user_can_enter_the_temporary_folder() =>
        Assert.Equal(Verdict.Accepted, _folder.GradeSource("mode.py", "import os\nprint(int(os.stat('..').st_mode & 0o77 == 0))").Verdict);

    [Fact]
    public void Source_that_speaks_of_a_full_disk_does_not_blame_the_machine() =>
        Assert.Equal(Verdict.CompilationError, _folder.GradeCase("verdicts/disk-full.py").Verdict);

    [Fact]
    public void A_program_cannot_imitate_a_failure_to_start()
    {
        string source = "import sys\nsys.exit('BufferManager-start: 1: exec: not found')";

        Assert.Equal(Verdict.RuntimeError, _folder.GradeSource("imitator.py", source).Verdict);
    }

    [Fact]
    public void A_library_does_not_blame_the_machine() =>
        Assert.Equal(Verdict.CompilationError, _folder.GradeSource("library.rs", "#![crate_type = \"lib\"]").Verdict);

    [Fact]
    public void A_file_error_that_the_submission_causes_does_not_blame_the_temporary_folder()
    {
        SolutionResult result = _folder.GradeSource("long.java", $"public class {new string('A', 300)} {{}}");

        Assert.Equal(Verdict.CannotRun, result.Verdict);
        Assert.StartsWith("Look at this submission yourself", result.Reason, StringComparison.Ordinal);
    }
}

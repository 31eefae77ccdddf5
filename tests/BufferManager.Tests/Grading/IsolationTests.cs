using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>What every run gets, with real programs. No result depends on how fast or busy the machine is.</summary>
public sealed class IsolationTests : IDisposable
{
    private const string Headers =
        "#include <stdio.h>\n#include <time.h>\n#include <unistd.h>\n#include <sys/mman.h>\n#include <sys/wait.h>\n";

    private readonly SubmissionFolder _folder = new();

    public static bool IsLinux => Platform.IsLinux;

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("fstat.py")]
    [InlineData("one-read.cpp")]
    [InlineData("stdin-fd.js")]
    public void A_program_that_reads_a_large_input_at_once_is_accepted(string name)
    {
        _folder.Options = _folder.Options with { Tests = [BuiltInTests.Create(1)[^2]], AnyForm = true };

        SolutionResult result = _folder.GradeCase("input/" + name);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
    }

    [Theory(Skip = "the programs use calls of Linux", SkipUnless = nameof(IsLinux))]
    [InlineData("char *text = mmap(0, 1, PROT_READ, MAP_PRIVATE, 0, 0); putchar(text[0]);")]
    [InlineData("if (fseek(stdin, 3, SEEK_SET) == 0) putchar(getchar());")]
    [InlineData("putchar(fgetc(fopen(\"/dev/stdin\", \"r\")));")]
    public void Standard_input_is_a_file(string code) =>
        Assert.Equal(Verdict.Accepted, _folder.GradeSource("file.c", $"{Headers}int main(void) {{ {code} }}").Verdict);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_run_sees_what_an_earlier_one_wrote(bool isUnconfined)
    {
        _folder.Options = _folder.Options with { Tests = [SubmissionFolder.Tiny, SubmissionFolder.Tiny], IsUnconfined = isUnconfined };
        const string Source = """
            import os, sys
            is_fresh = not os.path.exists("locked") and sys.stdin.read(1) == "1"
            os.mkdir("locked", 0o300)
            os.mkdir("locked/below")
            open(__file__, "w").write("print(0)")
            try:
                open("../input", "w").write("0")
            except OSError:
                pass
            print(int(is_fresh))
            """;

        SolutionResult result = _folder.GradeSource("writer.py", Source);

        Assert.Equal((Verdict.Accepted, 2), (result.Verdict, result.Passed));
    }

    [Theory]
    [InlineData("open('log', 'wb').write(bytes(63 << 20)); print(1)", Verdict.Accepted)]
    [InlineData("for name in 'ab': open(name, 'wb').write(bytes(33 << 20))\nprint(1)", Verdict.OutputLimitExceeded)]
    [InlineData("import time\nlog = open('log', 'wb')\nlog.write(bytes(65 << 20))\ntime.sleep(3600)", Verdict.OutputLimitExceeded)]
    public void Files_may_grow_by_64_MB_in_all(string source, Verdict verdict)
    {
        SolutionResult result = _folder.GradeSource("logger.py", source);

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(verdict != Verdict.Accepted, result.Reason.StartsWith("The program wrote more than 64 MB", StringComparison.Ordinal));
    }

    [Fact(Skip = "only Linux and Windows count processor time", SkipUnless = nameof(IsLinux))]
    public void Time_spent_waiting_does_not_count()
    {
        SolutionResult result = _folder.GradeSource("nap.c", Headers + "int main(void) { sleep(1); puts(\"1\"); }");

        Assert.Equal(Verdict.Accepted, result.Verdict);
        Assert.InRange(result.MaxSeconds, 0, 0.5);
    }

    [Theory(Skip = "the programs use calls of Linux", SkipUnless = nameof(IsLinux))]
    [InlineData("", "wait(0);")]
    [InlineData("pause();", "char done; read(ends[0], &done, 1);")]
    public void The_processor_time_of_a_child_counts_whether_it_has_ended_or_not(string end, string waiting)
    {
        string source = Headers + "int main(void) { int ends[2]; pipe(ends);\n"
            + "if (fork() == 0) { while (clock() < CLOCKS_PER_SEC / 2); write(ends[1], \"\", 1); " + end + " return 0; }\n"
            + waiting + " puts(\"1\"); }";

        SolutionResult result = _folder.GradeSource("parent.c", source);

        Assert.Equal(Verdict.Accepted, result.Verdict);
        Assert.InRange(result.MaxSeconds, 0.2, 0.9);
    }

    [Fact(Skip = "only Linux and Windows count processor time", SkipUnless = nameof(IsLinux))]
    public void A_program_that_sleeps_for_ever_is_stopped_after_three_times_the_limit()
    {
        // Under qemu, a new process starts as a copy of the emulator, which can cost it 0.1 s of processor time.
        _folder.Options = _folder.Options with { TimeoutSeconds = 0.5, Interpreter = ["/bin/sh"] };

        SolutionResult result = _folder.Grade(_folder.Write("sleeper", "exec sleep 3600"));

        Assert.Equal(Verdict.TimeLimitExceeded, result.Verdict);
        Assert.Matches(@"^The program was stopped after 1\.5 s .* waiting .* busy\.$", result.Reason);
    }

    [Fact]
    public void An_endless_loop_is_stopped_under_the_default_limit()
    {
        _folder.Options = _folder.Options with { TimeoutSeconds = null };
        string source = "int main(void) {\n#ifdef __OPTIMIZE__\nfor (;;);\n#endif\n}";

        SolutionResult result = _folder.GradeSource("loop.c", source);

        // A busy machine may let the clock stop it first.
        Assert.Equal(Verdict.TimeLimitExceeded, result.Verdict);
        Assert.Matches("time limit of 1 s|stopped after 3 s", result.Reason);
    }

    [Fact(Skip = "Windows has no execute permission", SkipUnless = nameof(IsLinux))]
    public void An_executable_has_the_memory_limit_of_the_contest()
    {
        _folder.Write(
            "large.c", "volatile char data[48 << 20]; int main(void) { for (;;) for (int i = 0; i < 48 << 20; i++) data[i] = 1; }");
        _folder.RunTool("gcc", "large.c", "-o", "large");

        SolutionResult result = _folder.Grade(Path.Combine(_folder.Root, "large"));

        Assert.Equal(Verdict.MemoryLimitExceeded, result.Verdict);
        Assert.Matches("limit of 32 MB.*-MemoryLimit", result.Reason);
    }

    [Theory(Skip = "Windows does not read #! lines", SkipUnless = nameof(IsLinux))]
    [InlineData("#!/no/such/shell\n", "The file could not be started (")]
    [InlineData("#!/bin/sh\r\necho 1\r\n", "The file could not be started (")]
    [InlineData("echo 1\n", "The file is in no known language")]
    public void A_script_that_the_system_cannot_start_is_not_blamed(string text, string reason)
    {
        SolutionResult result = _folder.Grade(_folder.WriteExecutable("script", text));

        Assert.Equal(Verdict.CannotRun, result.Verdict);
        Assert.StartsWith(reason, result.Reason, StringComparison.Ordinal);
    }
}

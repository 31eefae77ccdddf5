using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>
/// Real programs under the memory limit. One that must be stopped holds its memory until then, so timing does not matter.
/// </summary>
public sealed class MemoryTests : IDisposable
{
    private const string Headers = "#include <cstdio>\n";

    private readonly SubmissionFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The checked build is not optimised and is not under the limit, so the C++ program ends at once there.
    [Theory]
    [InlineData("large.cpp", 32, "volatile char data[48 << 20]; int main() {\n#ifdef __OPTIMIZE__\n"
        + "for (;;) for (int i = 0; i < 48 << 20; i++) data[i] = 1;\n#endif\n}")]
    [InlineData("large.cs", 256, "var data = new byte[300 << 20]; while (true) Array.Fill(data, (byte)1);")]
    public void A_source_that_holds_too_much_memory_is_stopped(string name, int limit, string source)
    {
        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal((Verdict.MemoryLimitExceeded, 0), (result.Verdict, result.Passed));
        Assert.StartsWith($"The program used more than the memory limit of {limit} MB.", result.Reason, StringComparison.Ordinal);
        Assert.InRange(result.MaxMemoryMB.Value, limit, limit + 150);
    }

    [Theory]
    [InlineData("volatile char data[24 << 20]; int main() { for (int i = 0; i < 24 << 20; i++) data[i] = 1; puts(\"1\"); }")]
    [InlineData("volatile char data[200 << 20]; int main() { data[0] = 1; puts(\"1\"); }")]
    [InlineData("int main() { volatile char data[16 << 20]; for (int i = 0; i < 16 << 20; i++) data[i] = 1; puts(\"1\"); }")]
    [InlineData("int down(int n) { volatile int frame[40]; frame[0] = n; return n ? down(n - 1) + frame[0] - n : 1; }\n"
        + "int main() { printf(\"%d\", down(100000)); }")]
    public void A_source_within_the_limit_is_accepted_without_a_note(string source)
    {
        SolutionResult result = _folder.GradeSource("fits.cpp", Headers + source);

        Assert.Equal((Verdict.Accepted, "", ""), (result.Verdict, result.Reason, result.Note));
    }

    [Fact]
    public void Memory_within_the_limit_is_measured()
    {
        // The program holds its memory until its time is up, so the meter cannot miss it.
        _folder.Options = _folder.Options with { TimeoutSeconds = 1 };
        string source = "volatile char data[24 << 20]; int main() {\n#ifdef __OPTIMIZE__\n"
            + "for (;;) for (int i = 0; i < 24 << 20; i++) data[i] = 1;\n#endif\n}";

        SolutionResult result = _folder.GradeSource("holds.cpp", source);

        Assert.Equal(Verdict.TimeLimitExceeded, result.Verdict);
        Assert.InRange(result.MaxMemoryMB.Value, 24, Limits.ContestMegabytes);
    }

    [Theory]
    [InlineData("stack.pas", "procedure Fill; var data: array[1..16 shl 20] of byte; "
        + "begin FillChar(data, SizeOf(data), 1); writeln(data[1]) end; begin Fill end.")]
    [InlineData("stack.java", "class A { static int down(int n) { return n == 0 ? 1 : down(n - 1); } "
        + "public static void main(String[] a) { System.out.print(down(100000)); } }")]
    [InlineData("stack.js", "const down = n => n == 0 ? 1 : down(n - 1) + 0; console.log(down(300000));")]
    public void Pascal_Java_and_JavaScript_get_the_large_stack_too(string name, string source)
    {
        Assert.SkipWhen(Platform.IsWindows && name == "stack.js", "on Windows, node.exe states its own stack");

        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
    }

    [Fact]
    public void The_user_can_raise_the_limit()
    {
        _folder.Options = _folder.Options with { MemoryBytes = 64 * Limits.Megabyte };
        string source = "volatile char data[48 << 20]; int main() { for (int i = 0; i < 48 << 20; i++) data[i] = 1; puts(\"1\"); }";

        SolutionResult result = _folder.GradeSource("large.cpp", Headers + source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Note));
    }

    [Theory]
    [InlineData("garbage.cs", "for (int i = 0; i < 20000; i++) GC.KeepAlive(new byte[50000]); Console.Write(1);")]
    [InlineData("garbage.java", "class A { static byte[] last; public static void main(String[] a) { "
        + "for (int i = 0; i < 20000; i++) last = new byte[50000]; System.out.print(1); } }")]
    [InlineData("garbage.js", "for (let i = 0; i < 20000; i++) globalThis.last = new Array(6000).fill(i); console.log(1);")]
    [InlineData("garbage.go", "package main\nimport \"fmt\"\nvar last []byte\n"
        + "func main() { for i := 0; i < 20000; i++ { last = make([]byte, 50000) }; fmt.Print(1) }")]
    public void Garbage_does_not_push_a_program_over_the_limit(string name, string source)
    {
        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
    }

    [Fact]
    public void A_short_peak_is_seen_every_time()
    {
        // A process that has inherited a filter may have inherited its listener too, and can then have no other.
        bool hasListener = Confinement.IsEnforced && File.ReadAllText("/proc/self/status").Contains("Seccomp:\t0");
        Assert.SkipUnless(hasListener, "the system may not announce the end of a process");
        _folder.Options = _folder.Options with { Tests = [.. Enumerable.Repeat(SubmissionFolder.Tiny, 30)] };

        SolutionResult result = _folder.GradeCase("verdicts/short-peak.cpp");

        Assert.Equal((Verdict.MemoryLimitExceeded, 0), (result.Verdict, result.Passed));
    }
}

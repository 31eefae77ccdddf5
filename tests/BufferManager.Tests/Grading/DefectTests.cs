using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>The note that names the line of a mistake, with the real compilers. In each source, the mistake is on line 2.</summary>
public sealed class DefectTests : IDisposable
{
    private const string Name = "моя задача";

    /// <summary>This is line 1. The variable one is 1, which the compiler cannot know.</summary>
    private const string Start = "#include \"headers.h\"\n";

    private const string Headers =
        "#include <cstdio>\n#include <cstring>\n#include <deque>\n#include <numeric>\n#include <vector>\nvolatile int one = 1;\n";

    private readonly SubmissionFolder _folder = new();

    public DefectTests() => _folder.Write("headers.h", Headers);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("writes outside an array.", "int a[4]; int main() { a[3 + one] = 1; puts(\"1\"); }")]
    [InlineData("reads outside an array.", "int main() { int a[4] = {}; one = a[3 + one]; puts(\"1\"); }")]
    [InlineData("outside an array.", "int a[4]; int main() { one = a[-one]; puts(\"1\"); }")]
    [InlineData("reads outside an array.", "int main() { int *a = new int[4](); one = a[-one]; puts(\"1\"); }")]
    [InlineData("outside an array.", "int main() { std::vector<int> v; v.reserve(9); v.push_back(1); one = v[v.size()]; puts(\"1\"); }")]
    [InlineData("writes outside an array.", "char a[4]; int main() { char *volatile p = a; memset(p, 0, 4 + one); puts(\"1\"); }")]
    [InlineData("overflows a signed integer.", "int main() { one = one + 2147483647; puts(\"1\"); }")]
    [InlineData(
        "overflows a signed integer.",
        "int a[] = { 2147483647, 1 }; int main() { one = std::accumulate(a, a + 2, 0); puts(\"1\"); }")]
    [InlineData("divides by zero.", "int main() { printf(\"%d\", 7 / (one - 1)); }")]
    [InlineData(
        "overflows the stack.",
        "int down(int n) { int below = down(n + 1); one = below; return below; }\nint main() { printf(\"%d\", down(0)); }")]
    public void The_line_of_a_mistake_in_CPlusPlus_is_named(string action, string source)
    {
        SubmissionFolder.RequireChecks();

        SolutionResult result = _folder.GradeSource(Name + ".cpp", Start + source);

        Assert.StartsWith($"Line 2 of {Name}.cpp ", result.Note, StringComparison.Ordinal);
        Assert.Contains(action, result.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void The_line_of_a_mistake_in_Pascal_is_named()
    {
        string source = "var a: array[1..4] of integer; spare, i: integer; begin read(i); spare := 0;\na[4 + i] := 1;\nwriteln(1) end.";

        SolutionResult result = _folder.GradeSource(Name + ".pas", source);

        Assert.StartsWith($"Line 2 of {Name}.pas uses an index outside an array", result.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mistake_in_the_header_of_the_user_is_named_there()
    {
        SubmissionFolder.RequireChecks();
        _folder.Write("add.h", "\n\nstatic int add(int a, int b) { return a + b; }");

        SolutionResult result = _folder.GradeSource("mine.c", "#include \"add.h\"\nint main(void) { add(2147483647, 1); puts(\"1\"); }");

        Assert.Equal((Verdict.Accepted, "Line 3 of add.h overflows a signed integer."), (result.Verdict, result.Note));
    }

    [Fact]
    public void An_array_that_is_too_small_only_for_the_largest_tests_is_found()
    {
        SubmissionFolder.RequireChecks();
        _folder.Options = _folder.Options with { Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed) };

        SolutionResult result = _folder.GradeSource("small.c", SubmissionFolder.RightSource(".c").Replace("100001", "99999"));

        Assert.StartsWith("Line 8 of small.c writes outside an array.", result.Note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("int main() { for (int i = 0; i < 9; i++) one = *new int(1); puts(\"1\"); }")]
    [InlineData("int down(int n) { int a[1] = {}, b[1] = {}, c[1] = {}; return n ? down(n - 1) + *a + *b + *c : 1; }\n"
        + "int main() { printf(\"%d\", down(1000000 * one)); }")]
    public void A_leak_and_recursion_that_only_the_checks_make_too_deep_get_no_note(string source)
    {
        SubmissionFolder.RequireChecks();
        _folder.Options = _folder.Options with { MemoryBytes = 128 << 20 };

        SolutionResult result = _folder.GradeSource("right.cpp", Start + source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Note));
    }

    [Fact]
    public void A_checked_build_that_cannot_be_made_is_only_logged()
    {
        string source = "#ifndef __OPTIMIZE__\n#error no checks here\n#endif\nint main(void) { puts(\"1\"); }";

        SolutionResult result = _folder.GradeSource("mine.c", source);

        Assert.Equal((Verdict.Accepted, 1, ""), (result.Verdict, result.Passed, result.Note));
        Assert.Contains(_folder.Log, line => line.Contains("The checked build could not be made") && line.Contains("no checks here"));
    }
}

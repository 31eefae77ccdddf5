using System.Text;
using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Reasons that must name the cause of a failure, from what programs really print.</summary>
public class ReasonTests
{
    private static readonly string DebugLines = string.Concat(Enumerable.Range(0, 2000).Select(step => $"debug: step {step}\n"));

    [Theory]
    [InlineData(
        "Traceback (most recent call last):\n  File \"a.py\", line 9, in <module>\n    f()\n  File \"a.py\", line 4, in f\n"
        + "    print([][0])\n          ~~^^^\nIndexError: list index out of range\n",
        "File \"a.py\", line 4: IndexError: list index out of range")]
    [InlineData(
        "  File \"a.py\", line 2, in f\r\n    f()\r\n  [Previous line repeated 996 more times]\r\nRecursionError: too deep\r\n",
        "File \"a.py\", line 2: RecursionError: too deep")]
    [InlineData("solution: a.c:5: main: Assertion `n > 1' failed.\n", "solution: a.c:5: main: Assertion `n > 1' failed.")]
    [InlineData("terminate called after throwing an instance of 'std::bad_alloc'\n", "terminate called after throwing an instance of")]
    [InlineData(
        "Exception in thread \"main\" java.lang.StackOverflowError\n\tat A.f(A.java:3)\n",
        "Exception in thread \"main\" java.lang")]
    [InlineData(
        "Exception in thread \"main\" java.util.NoSuchElementException\n\tat java.base/java.util.Scanner.next(Scanner.java:1478)\n"
        + "\tat A.read(A.java:7)\n\tat A.main(A.java:3)\n",
        "Exception in thread \"main\" java.util.NoSuchElementException: A.java:7")]
    [InlineData(
        "Unhandled exception. System.FormatException: Bad.\n   at System.Int32.Parse(String s)\n   at Program.Main() in a.cs:line 5\n",
        "Unhandled exception. System.FormatException: Bad.: a.cs:line 5")]
    [InlineData("Unhandled exception. System.FormatException: Bad.\n", "Unhandled exception. System.FormatException: Bad.")]
    [InlineData("thread 'main' panicked at a.rs:2:5:\nindex out of bounds\n", "thread 'main' panicked at a.rs:2:5: index out of bounds")]
    [InlineData("panic: runtime error: index out of range\n", "panic: runtime error: index out of range")]
    [InlineData("a.js:1\nnull.x\n     ^\n\nTypeError: Cannot read properties of null\n", "TypeError: Cannot read properties of null")]
    [InlineData("Runtime error 216 at $0000000000401090\n", "Runtime error 216 at")]
    [InlineData(
        "\e[31;1mException: \e[0m/home/a.ps1:3\e[0m\n\e[36;1mLine |\e[0m\n\e[36;1m   3 | \e[0m throw \"boom\"\n"
        + "     | \e[31;1m ~~~~~~~~~~~~\e[0m\n     | \e[31;1mboom\e[0m\n",
        "Line 3: boom")]
    [InlineData("boom\r\nAt C:\\a.ps1:3 char:1\r\n+ throw \"boom\"\r\n+ ~~~~~~~~~~~~\r\n", "Line 3: boom")]
    public void An_error_is_quoted_wherever_it_is_in_standard_error(string error, string quote)
    {
        foreach (string errors in new[] { error, DebugLines + error, DebugLines + error + DebugLines })
        {
            string reason = ReasonFor(new ProgramRun("", ExitCode: 1, errors));

            Assert.StartsWith("The program ended with exit code 1. Standard error: " + quote, reason, StringComparison.Ordinal);
            Assert.InRange(reason.Length, 0, 400);
        }
    }

    [Fact]
    public void An_error_is_found_at_the_end_of_a_long_line_of_debugging_text()
    {
        string errors = DebugLines.Replace('\n', ' ') + "a.c:5: main: Assertion `n > 1' failed.\n";

        Assert.EndsWith("step 1999 a.c:5: main: Assertion `n > 1' failed.", ReasonFor(new("", 134, errors)), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_known_error_the_end_of_standard_error_is_quoted()
    {
        string reason = ReasonFor(new ProgramRun("", ExitCode: 3, DebugLines + "giving up\a\n"));

        Assert.Matches(@"^The program ended with exit code 3\. Standard error: \.\.\..{280,300} giving up\\u0007$", reason);
    }

    [Theory]
    [InlineData(300, "")]
    [InlineData(301, "...")]
    public void Up_to_300_characters_of_standard_error_are_quoted_whole(int length, string cut)
    {
        string reason = ReasonFor(new ProgramRun("", ExitCode: 3, new string('x', length)));

        Assert.EndsWith($"Standard error: {cut}{new string('x', 300)}", reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(132, "132 (illegal instruction")]
    [InlineData(135, "135 (bus error")]
    [InlineData(137, "137 (killed")]
    [InlineData(139, "139 (invalid memory access, such as an index outside an array, or a stack overflow)")]
    [InlineData(unchecked((int)0xC0000409), "0xC0000409 (aborted")]
    [InlineData(unchecked((int)0xC0000135), "0xC0000135 (a DLL that it needs was not found")]
    [InlineData(-1, "-1.")]
    public void An_exit_code_is_explained(int exitCode, string text) =>
        Assert.StartsWith("The program ended with exit code " + text, ReasonFor(new ProgramRun("", exitCode)), StringComparison.Ordinal);

    [Theory]
    [InlineData(2, "", "exit code 2. The exit code must be 0: in C and C++, main must return 0.")]
    [InlineData(134, "", "exit code 134 (aborted).")]
    [InlineData(1, "TypeError: late", "exit code 1. Standard error: TypeError: late")]
    public void A_crash_after_the_right_output_says_that_it_was_right(int exitCode, string errors, string end) =>
        Assert.Equal("The output was right, but the program ended with " + end, ReasonFor(new ProgramRun("1\n", exitCode, errors)));

    [Theory]
    [InlineData("", "It must read standard input and print to standard output, instead of using files such as input.txt.")]
    [InlineData("Write-Error: no", "Standard error: Write-Error: no")]
    public void A_program_that_never_prints_is_told_the_likely_cause(string errors, string cause) =>
        Assert.Equal("The program printed nothing. " + cause, ReasonFor(new ProgramRun("", Errors: errors)));

    [Fact]
    public void A_program_that_is_silent_only_sometimes_is_not_told_about_files()
    {
        SolutionTest[] tests = [new("locked", [SolutionTest.Case("*", 1)]), SubmissionFolder.Tiny];

        Grade grade = new Grader(tests, singleCase: false).Grade(input => new ProgramRun(input.Contains((byte)'*') ? "" : "1"), 0);

        Assert.Equal("The program printed nothing.", grade.Reason);
    }

    [Theory]
    [InlineData("debug: 1", "The best window starts at 1.")]
    [InlineData("Write-Error: no", "Standard error: Write-Error: no")]
    public void A_wrong_number_quotes_standard_error_only_if_that_has_an_error(string errors, string end) =>
        Assert.EndsWith(end, ReasonFor(new ProgramRun("0", Errors: errors)), StringComparison.Ordinal);

    [Theory]
    [InlineData("utf-8", "\uFEFF1\n", "The output begins with the byte-order mark of UTF-8.")]
    [InlineData("utf-16", "\uFEFF1", "The output is in UTF-16.")]
    [InlineData("utf-16", "1\n", "The output is in UTF-16.")]
    [InlineData("utf-16BE", "\uFEFF1\n", "The output is in UTF-16.")]
    [InlineData("utf-16BE", "1\n", "The output is in UTF-16.")]
    [InlineData("utf-8", "1\0\n", @"The output contains the text '1\u0000'.")]
    public void The_encoding_of_the_output_is_named(string encoding, string text, string reason)
    {
        string output = Encoding.UTF8.GetString(Encoding.GetEncoding(encoding).GetBytes(text));

        Assert.StartsWith(reason, ReasonFor(new ProgramRun(output)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, "a.ps1 is not digitally signed. For more information, see about_Execu\r\ntion_Policies", true)]
    [InlineData(1, "boom", false)]
    [InlineData(0, "see about_Execution_Policies", false)]
    public void A_refusal_of_the_execution_policy_is_recognised(int exitCode, string errors, bool isRefusal) =>
        Assert.Equal(isRefusal, Languages.Of("a.ps1").RefusalIn(new ProgramRun("", exitCode, errors)) is not null);

    [Theory]
    [InlineData("1\n", 1, "EOFError: EOF when reading a line", true)]
    [InlineData("1\nDone: ", 1, "EOFError: EOF when reading a line", true)]
    [InlineData("1\n", 134, "Unhandled exception. System.InvalidOperationException: Cannot read keys when", true)]
    [InlineData("1\nPress any key to continue . . . ", 0, "", true)]
    [InlineData("", 1, "EOFError: EOF when reading a line", false)]
    [InlineData("2\n", 1, "EOFError: EOF when reading a line", false)]
    [InlineData("Enter N and K: 1\n", 0, "", false)]
    [InlineData("1\ncost 0", 0, "", false)]
    public void A_final_pause_is_named_only_after_the_right_answers(string output, int exitCode, string errors, bool isNamed) =>
        Assert.Equal(isNamed, ReasonFor(new ProgramRun(output, exitCode, errors)).Contains(FinalPause.Advice));

    [Theory]
    [InlineData(1, true)]
    [InlineData(5000, false)]
    public void A_timeout_after_the_right_answer_suggests_a_pause_only_on_a_tiny_input(int bufferCount, bool isNamed)
    {
        SolutionTest test = new("free", [SolutionTest.Case(new string('0', bufferCount), 1)]);
        var run = new ProgramRun("1\n") { Stop = new Stop(StopCause.Time, 1) };

        Assert.Equal(isNamed, Reasons.For(OutputChecker.Check(test, run)).Contains(FinalPause.Advice));
    }

    private static string ReasonFor(ProgramRun run) => new Grader([SubmissionFolder.Tiny], singleCase: false).Grade(_ => run, 0).Reason;
}

using System.Text;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Checking, explaining and shrinking, with a plain function as the program. In the inputs, '|' is a line end.</summary>
public class GraderTests
{
    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);
    private static readonly SolutionTest TwoCases = new("two", [SolutionTest.Case("31*00400", 2), SolutionTest.Case("*", 1)]);

    public static TheoryData<Bug> Bugs => BuiltInTestsTests.Bugs;

    [Theory]
    [InlineData("4\n\n0\n", Verdict.Accepted, "")]
    [InlineData("4 \r\n\t\r\n0\r\n\r\n\r\n", Verdict.Accepted, "")]
    [InlineData("4\r\r0", Verdict.Accepted, "")]
    [InlineData("4\n0\n", Verdict.PresentationError, "The numbers are right")]
    [InlineData("\n4\n\n0\n", Verdict.PresentationError, "The numbers are right")]
    [InlineData("4 0", Verdict.PresentationError, "The numbers are right")]
    [InlineData("2\n\n0", Verdict.WrongAnswer, "Case 1: The window at 2 contains the locked buffer 3. The best window starts at 4.")]
    [InlineData(
        "4\n\n1",
        Verdict.WrongAnswer,
        "Case 2: The window at 1 contains the locked buffer 1. There is no window, so the answer is 0.")]
    [InlineData("8\n\n0", Verdict.WrongAnswer, "Case 1: A window of 2 buffers at 8 runs past the end, since N is 8.")]
    [InlineData("9223372036854775807\n\n0", Verdict.WrongAnswer, "Case 1: A window of 2 buffers at 9223372036854775807 runs past")]
    [InlineData("1\n\n0", Verdict.WrongAnswer, "Case 1: The window at 1 costs 4, but the window at 4 costs only 0.")]
    [InlineData("7\n\n0", Verdict.WrongAnswer, "Case 1: The windows at 4 and 7 both cost 0.")]
    [InlineData("0\n\n0", Verdict.WrongAnswer, "Case 1: The program printed 0, although a window exists.")]
    [InlineData("4\n\n-1", Verdict.WrongAnswer, "Case 2: The program printed -1, but buffers are numbered from 1.")]
    [InlineData(" \n", Verdict.WrongAnswer, "The program printed nothing.")]
    [InlineData("4", Verdict.WrongAnswer, "The program printed 1 number for 2 cases, which is too few.")]
    [InlineData("4 0 0", Verdict.WrongAnswer, "The program printed 3 numbers for 2 cases, which is too many.")]
    [InlineData("4\n\n\e[2J0", Verdict.WrongAnswer, @"The output contains the text '\u001B[2J0'.")]
    [InlineData("04\n\n0", Verdict.WrongAnswer, "The output contains the text '04'.")]
    public void Output_gets_its_verdict_and_reason(string output, Verdict verdict, string reason)
    {
        Outcome outcome = OutputChecker.Check(TwoCases, new ProgramRun(output));

        Assert.Equal(verdict, outcome.Verdict);
        Assert.StartsWith(reason, Reasons.For(outcome), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Bug.LastTieWins, "1||2 1|00|", "1", "2")]
    [InlineData(Bug.LockCostsTen, "1||1 1|*|", "0", "1")]
    [InlineData(Bug.AnswerNotReset, "2||1 1|0||1 1|*|", "1||0", "1||1")]
    public void A_failure_is_shrunk_to_a_tiny_input(Bug bug, string input, string expected, string output)
    {
        SolutionResult result = Grade(ContestantProgram.With(bug));

        Assert.Equal(
            [input, expected, output],
            new[] { result.Input, result.Expected, result.Output }.Select(text => text.Replace('\n', '|')));
    }

    [Theory]
    [InlineData(Bug.ArrayOf10000, "10001 1")]
    [InlineData(Bug.BestStartsAt90000, "10000 10000")]
    public void A_failure_that_needs_a_large_input_is_shrunk_to_its_threshold(Bug bug, string header) =>
        Assert.Equal(header, Grade(ContestantProgram.With(bug)).Input.Split('\n')[2]);

    [Theory]
    [MemberData(nameof(Bugs))]
    public void The_reported_input_is_one_on_which_the_program_failed(Bug bug)
    {
        RunProgram program = ContestantProgram.With(bug);
        int runs = 0;

        SolutionResult result = Grade(input =>
        {
            runs++;
            return program(input);
        });

        ProgramRun again = program(Encoding.ASCII.GetBytes(result.Input));
        Assert.Equal(
            string.Join("\n\n", BufferInput.Read(new StringReader(result.Input)).Select(request => request.FindWindow())),
            result.Expected);
        Assert.Equal(again.Output.TrimEnd(), result.Output);
        Assert.Equal(again.ExitCode == 0 ? Verdict.WrongAnswer : Verdict.RuntimeError, result.Verdict);
        Assert.NotEqual(result.Expected, result.Output);
        Assert.Equal(bug == Bug.CountsFromZero, result.Reason == Reasons.CountsFromZero);

        // Each of three changes to the layout is tried on two controls in both layouts, and on the failed test.
        const int LayoutRuns = 15;
        Assert.InRange(runs, Tests.Length, Tests.Length + (3 * InputForm.ProbeCount) + Shrinker.MaxRuns + LayoutRuns);
    }

    [Fact]
    public void Shrinking_keeps_the_kind_of_failure()
    {
        RunProgram wrong = ContestantProgram.With(Bug.LastTieWins);
        SolutionTest test = new("ties", [SolutionTest.Case("55555555", 1)]);

        SolutionResult result =
            Grade(input => input.Count < "1\n\n4 1\n5555\n".Length ? new ProgramRun("", ExitCode: 1) : wrong(input), tests: [test]);

        Assert.Equal((Verdict.WrongAnswer, "1\n\n4 1\n5555\n"), (result.Verdict, result.Input));
    }

    [Fact]
    public void Shrinking_repeats_a_step_that_has_worked_before_it_tries_another()
    {
        SolutionTest test = new("nine", [SolutionTest.Case("123459", 1)]);
        var crash = new ProgramRun("", ExitCode: 1);
        List<string> tried = [];
        ProgramRun CrashesOnNine(ArraySegment<byte> input)
        {
            string states = Encoding.ASCII.GetString(input).Split('\n')[3];
            tried.Add(states);
            return states.Contains('9') ? crash : new ProgramRun("1");
        }

        new Shrinker(CrashesOnNine, OutputChecker.Check(test, crash), double.PositiveInfinity).Shrink();

        Assert.Equal(["459", "59", "9"], tried);
    }

    [Theory]
    [InlineData(Verdict.TimeLimitExceeded, double.PositiveInfinity)]
    [InlineData(Verdict.RuntimeError, 0)]
    public void A_timeout_is_not_shrunk_and_neither_is_anything_once_time_is_up(Verdict verdict, double seconds)
    {
        ProgramRun run = verdict == Verdict.RuntimeError ? new("", ExitCode: 1) : new("") { Stop = new(StopCause.Time, 1) };

        SolutionResult result = new Grader([TwoCases], singleCase: false).Grade(_ => run, seconds).ToResult("", "", "", 1);

        Assert.Equal((verdict, Encoding.ASCII.GetString(TwoCases.Input)), (result.Verdict, result.Input));
    }

    [Theory]
    [InlineData(Bug.None, Verdict.PresentationError, 30, "01-one-or-two-buffers")]
    [InlineData(Bug.BestStartsAt90000, Verdict.WrongAnswer, 28, "19-large-all-nines")]
    public void A_bad_layout_counts_as_passed_and_is_the_verdict_only_if_nothing_else_fails(
        Bug bug, Verdict verdict, int passed, string test)
    {
        SolutionResult result =
            Grade(input => new ProgramRun(ContestantProgram.With(bug)(input).Output.Replace("\n\n", "\n"), Seconds: input.Count));

        Assert.Equal((verdict, passed, 30, test), (result.Verdict, result.Passed, result.Total, result.FailedTest));
        Assert.Equal(Tests.Max(one => one.Input.Count), result.MaxSeconds);
    }

    [Fact]
    public void In_the_single_case_form_a_test_fails_if_any_of_its_cases_does()
    {
        SolutionResult result = Grade(_ => new ProgramRun("0"), singleCase: true, [TwoCases, new("locked", [SolutionTest.Case("*", 1)])]);

        Assert.Equal((Verdict.WrongAnswer, 1, "two", "1 1\n0\n"), (result.Verdict, result.Passed, result.FailedTest, result.Input));
    }

    private static SolutionResult Grade(RunProgram program, bool singleCase = false, SolutionTest[] tests = null) =>
        new Grader(tests ?? Tests, singleCase).Grade(program, double.PositiveInfinity).ToResult("", "", "", (tests ?? Tests).Length);
}

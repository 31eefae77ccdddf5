using System.Text;
using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Which programs are told that they misread the layout. The programs are functions.</summary>
public class InputLayoutTests
{
    public const string SeveralLines = "The program fails when the states are on several lines";
    public const string BlankLine = "A blank line comes before each case";
    public const string UnreadStates = "The program does not read the states of a case with K > N";

    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);
    private static readonly ProgramRun Crash = new("", ExitCode: 139);

    public static TheoryData<Bug> OtherBugs =>
        [.. Enum.GetValues<Bug>().Except([Bug.None, Bug.ReadsOneLineOfStates, Bug.ExpectsNoBlankLine, Bug.LeavesStatesUnreadIfKAboveN])];

    [Theory]
    [InlineData(Bug.ReadsOneLineOfStates, false, SeveralLines)]
    [InlineData(Bug.ReadsOneLineOfStates, true, SeveralLines)]
    [InlineData(Bug.ExpectsNoBlankLine, false, BlankLine)]
    [InlineData(Bug.LeavesStatesUnreadIfKAboveN, false, UnreadStates)]
    public void A_mistake_in_reading_is_the_reason(Bug bug, bool singleCase, string reason) =>
        Assert.StartsWith(reason, Grade(ContestantProgram.With(bug, singleCase), singleCase).Reason, StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(OtherBugs))]
    public void No_other_mistake_gets_a_reason_about_the_layout(Bug bug) => AssertNotAboutLayout(Grade(ContestantProgram.With(bug)));

    [Theory]
    [InlineData(nameof(StopCause.Time))]
    [InlineData(nameof(StopCause.Output))]
    public void A_program_that_misreads_and_then_loops_gets_the_reason_too(string cause)
    {
        RunProgram misreads = ContestantProgram.With(Bug.ExpectsNoBlankLine);
        var loop = new ProgramRun("") { Stop = new Stop(Enum.Parse<StopCause>(cause), 1) };

        Grade grade = Grade(input => misreads(input) is { ExitCode: 0 } run ? run : loop);

        Assert.StartsWith(BlankLine, grade.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_that_reads_the_judges_layout_is_given_no_other()
    {
        RunProgram wrong = ContestantProgram.With(Bug.LastTieWins);
        List<string> inputs = [];

        Grade(input =>
        {
            inputs.Add(Encoding.ASCII.GetString(input));
            return wrong(input);
        });

        Assert.All(inputs, input => Assert.Matches(@"\A\d+\n\n", input));
    }

    [Fact]
    public void A_buffer_that_has_no_room_for_the_line_ends_is_not_a_mistake_in_the_layout()
    {
        RunProgram right = ContestantProgram.With(Bug.None);

        AssertNotAboutLayout(Grade(input => input.Count > 100_100 ? Crash : right(input)));
    }

    [Fact]
    public void A_program_with_two_mistakes_is_told_of_the_one_that_its_failing_input_shows()
    {
        RunProgram oneLine = ContestantProgram.With(Bug.ReadsOneLineOfStates);
        SolutionTest locked = new("locked", [SolutionTest.Case("*" + new string('1', 99), 1)]);
        ProgramRun Program(ArraySegment<byte> input) => input.Contains((byte)'*') ? Crash : oneLine(input);

        AssertNotAboutLayout(new Grader([locked], singleCase: false).Grade(Program, 0));
    }

    [Fact]
    public void The_extra_runs_change_neither_the_verdict_nor_the_score_nor_the_input_that_is_shown()
    {
        RunProgram program = ContestantProgram.With(Bug.ReadsOneLineOfStates);

        Grade grade = Grade(program);

        int passed = Tests.Count(test => OutputChecker.RunAndCheck(program, test).HasPassed);
        Assert.Equal((passed, Tests.Length), (grade.Passed, grade.Measurements.Count));
        Assert.Equal(grade.Verdict, OutputChecker.Check(grade.Example, program(Encoding.ASCII.GetBytes(grade.Example.InputText))).Verdict);
    }

    private static Grade Grade(RunProgram program, bool singleCase = false) =>
        new Grader(Tests, singleCase).Grade(program, double.PositiveInfinity);

    private static void AssertNotAboutLayout(Grade grade)
    {
        Assert.NotEqual(Verdict.Accepted, grade.Verdict);
        Assert.DoesNotMatch($"{SeveralLines}|{BlankLine}|{UnreadStates}", grade.Reason);
    }
}

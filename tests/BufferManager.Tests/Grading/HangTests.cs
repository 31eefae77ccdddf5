using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>When testing stops early. The programs are functions that say when they run out of time.</summary>
public class HangTests
{
    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);
    private static readonly ProgramRun Hang = new("") { Stop = new Stop(StopCause.Time, 1) };

    [Theory]
    [InlineData(nameof(StopCause.Time))]
    [InlineData(nameof(StopCause.Waiting))]
    public void A_program_that_hangs_on_everything_gets_three_tests_and_one_probe(string cause)
    {
        int runs = 0;
        ProgramRun Program(ArraySegment<byte> input)
        {
            runs++;
            return Hang with { Stop = new Stop(Enum.Parse<StopCause>(cause), 1) };
        }

        Grade grade = new Grader(Tests, singleCase: false).Grade(Program, 0);

        // The first timeout gets a second try, the probe is run in both forms, and a control in both layouts.
        Assert.Equal((Verdict.TimeLimitExceeded, 0, 3 + 1 + 2 + 2), (grade.Verdict, grade.Passed, runs));
    }

    [Fact]
    public void A_program_that_hangs_only_when_there_is_no_window_keeps_its_marks()
    {
        RunProgram right = ContestantProgram.With(Bug.None);
        ProgramRun Program(ArraySegment<byte> input) => OutputChecker.Words(right(input).Output).Contains("0") ? Hang : right(input);

        Grade grade = new Grader(Tests, singleCase: false).Grade(Program, 0);

        Assert.All(Tests.Take(3), test => Assert.Contains(0, test.Answers));
        Assert.Equal(Tests.Count(test => !test.Answers.Contains(0)), grade.Passed);
    }

    [Fact]
    public void A_program_that_passes_one_of_the_first_three_tests_gets_all_of_them()
    {
        RunProgram right = ContestantProgram.With(Bug.None);
        ProgramRun Program(ArraySegment<byte> input) => input == Tests[1].Input || input == Tests[^1].Input ? right(input) : Hang;

        Assert.Equal(2, new Grader(Tests, singleCase: false).Grade(Program, 0).Passed);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(4, false)]
    public void The_search_for_the_input_form_ends_if_the_first_two_probes_hang(int hangingRuns, bool isFound)
    {
        RunProgram right = ContestantProgram.With(Bug.None, singleCase: true);
        int runs = 0;

        Assert.Equal(isFound, InputForm.ReadsOtherForm(input => ++runs <= hangingRuns ? Hang : right(input), singleCase: false));
    }
}

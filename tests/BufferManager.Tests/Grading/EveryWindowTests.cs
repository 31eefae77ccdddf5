using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>The check for N × K steps. The programs are functions that say how long each case takes them.</summary>
public class EveryWindowTests
{
    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);
    private static readonly EveryWindowCheck Native = new(EveryWindowCheck.NativeCases, TimeLimit: 1);
    private static readonly EveryWindowCheck Runtime = new(EveryWindowCheck.RuntimeCases, TimeLimit: 5);

    private readonly List<ProgramRun> _runs = [];

    [Theory]
    [InlineData(true, 0.25)]
    [InlineData(true, 0.99)]
    [InlineData(true, 3)]
    [InlineData(false, 0.3)]
    [InlineData(false, 4)]
    [InlineData(false, 90)]
    public void Adding_up_every_window_gets_one_score_at_any_speed(bool isNative, double largestCase)
    {
        EveryWindowCheck check = isNative ? Native : Runtime;
        RunProgram program = Program(check, request => 0.002 + (largestCase * Share(request)));

        Grade grade = GraderFor(check).Grade(program, 0);

        Assert.Equal((Verdict.TimeLimitExceeded, 21, check.TimeLimit), (grade.Verdict, grade.Passed, grade.MaxSeconds));
        Assert.Matches(@"^Time grows with K: a large case takes .* s at K = 10,000, but only [\d.]+ s at K = 100?\.", grade.Reason);
        Assert.True(program(grade.Example.Input).IsOutOfTime);
        Assert.False(GraderFor(check).IsAccepted(program));
    }

    [Fact]
    public void A_program_that_is_too_slow_for_all_cases_even_at_a_small_K_does_not_escape()
    {
        RunProgram program = Program(Runtime, request => (0.3 * request.BufferCount / 100_000) + (4 * Share(request)));

        Assert.Equal(21, GraderFor(Runtime).Grade(program, 0).Passed);
    }

    [Fact]
    public void A_slow_program_waits_for_three_timeouts_only()
    {
        GraderFor(Runtime).Grade(Program(Runtime, request => 90 * Share(request)), 0);

        Assert.Equal(3, _runs.Count(run => run.IsOutOfTime));
    }

    [Theory]
    [InlineData(0.02, 0.0)]
    [InlineData(0.9, 0.05)]
    [InlineData(0.02, 0.15)]
    public void A_program_that_cannot_fail_the_check_gets_no_extra_run(double linear, double growing)
    {
        RunProgram program = Program(Runtime, request => (linear * request.BufferCount / 100_000) + (growing * Share(request)));

        Assert.Equal((Verdict.Accepted, 30), (GraderFor(Runtime).Grade(program, 0).Verdict, _runs.Count));
    }

    [Theory]
    [InlineData(0.025, Verdict.TimeLimitExceeded)]
    [InlineData(0.035, Verdict.Accepted)]
    public void A_case_must_be_ten_times_as_slow_at_the_largest_K(double atSmallK, Verdict verdict)
    {
        RunProgram program = Program(Runtime, request => (request.BlockCount == 10_000 ? 0.3 : atSmallK) * request.BufferCount / 100_000);

        Assert.Equal(verdict, GraderFor(Runtime).Grade(program, 0).Verdict);
    }

    [Theory]
    [InlineData(nameof(StopCause.Memory))]
    [InlineData(nameof(StopCause.Waiting))]
    public void A_program_that_is_stopped_for_another_cause_escapes(string cause)
    {
        RunProgram slow = Program(Runtime, request => Share(request));
        var stopped = new ProgramRun("") { Stop = new Stop(Enum.Parse<StopCause>(cause)) };

        Assert.True(GraderFor(Runtime).IsAccepted(input => slow(input) is { Stop: null } run ? run : stopped));
    }

    [Fact]
    public void A_program_that_fails_the_many_cases_at_a_small_K_too_escapes()
    {
        RunProgram slow = Program(Runtime, request => Share(request));

        Assert.True(GraderFor(Runtime).IsAccepted(input => input.Count > 1_000_000 ? slow(input) with { Output = "" } : slow(input)));
    }

    [Fact]
    public void An_earlier_mistake_keeps_its_verdict_and_the_heavy_tests_still_fail()
    {
        Grade grade = GraderFor(Native).Grade(Program(Native, request => 0.5 * Share(request), Bug.AnswersOneIfKAboveN), 0);

        int wrong = Tests.Count(test => test.ReadCases().Any(request => request.BlockCount > request.BufferCount));
        Assert.Equal((Verdict.WrongAnswer, 21 - wrong), (grade.Verdict, grade.Passed));
    }

    [Fact]
    public void A_longer_time_limit_allows_a_slow_program()
    {
        EveryWindowCheck check = Native with { TimeLimit = 3 };

        Assert.True(GraderFor(check).IsAccepted(Program(check, request => 0.5 * Share(request))));
    }

    [Fact]
    public void The_single_case_form_has_no_check()
    {
        RunProgram program = Program(Native, request => 0.5 * Share(request), singleCase: true);

        Assert.True(new Grader(Tests, singleCase: true) { EveryWindow = Native }.IsAccepted(program));
    }

    private static Grader GraderFor(EveryWindowCheck check) => new(Tests, singleCase: false) { EveryWindow = check };

    /// <summary>The steps of a case, as a share of those of the largest one.</summary>
    private static double Share(BufferRequest request) => TimeGrowth.StepsFor(request) / 900_010_000.0;

    private RunProgram Program(
        EveryWindowCheck check, Func<BufferRequest, double> secondsFor, Bug bug = Bug.None, bool singleCase = false) =>
        input =>
        {
            double seconds = 0.01 + ContestantProgram.ValidCasesIn(input).Sum(secondsFor);
            _runs.Add(seconds > check.TimeLimit
                ? new ProgramRun("", Seconds: check.TimeLimit) { Stop = new Stop(StopCause.Time, check.TimeLimit) }
                : ContestantProgram.With(bug, singleCase)(input) with { Seconds = seconds });
            return _runs[^1];
        };
}

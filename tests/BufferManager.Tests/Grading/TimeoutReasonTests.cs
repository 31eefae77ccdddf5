using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Which timeouts are put down to K. The programs are functions that say how long each case takes them.</summary>
public class TimeoutReasonTests
{
    private const string Plain = "The program did not finish within the time limit of 1 s. It may be too slow, or stuck in a loop.";
    private const double ForEver = double.PositiveInfinity;

    private static readonly SolutionTest[] Tests = BuiltInTests.Create(BuiltInTests.DefaultSeed);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_program_that_adds_up_each_window_is_told_so(bool singleCase) =>
        Assert.Equal(
            "Time grows with K: stopped after 1.000 s at K = 10,000, but only 0.010 s at K = 1. "
            + "Keep the window's sum as it slides: add the buffer that enters, and subtract the one that leaves.",
            ReasonFor(Naive, singleCase));

    [Fact]
    public void One_large_case_among_small_ones_is_enough()
    {
        SolutionTest mixed = new("mixed", [SolutionTest.Case("1", 1), SolutionTest.Case(new string('9', 20_000), 10_000)]);

        Assert.StartsWith("Time grows with K", ReasonFor(Naive, tests: [mixed]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_that_loops_on_small_inputs_is_not_even_if_it_also_adds_up_each_window() =>
        Assert.Equal(Plain, ReasonFor(request => request.BlockCount > request.BufferCount ? ForEver : Naive(request)));

    [Fact]
    public void A_program_that_loops_when_N_is_large_is_not() =>
        Assert.Equal(Plain, ReasonFor(request => request.BufferCount > short.MaxValue ? ForEver : 0.001));

    [Fact]
    public void A_program_that_loops_on_something_else_in_a_test_with_a_large_K_is_not() =>
        Assert.Equal(Plain, ReasonFor(request => request.BlockCount == 10_000 && request.Map.LockedCount > 0 ? ForEver : 0.001));

    private static double Naive(BufferRequest request) => 1e-7 * request.BufferCount * Math.Min(request.BlockCount, request.BufferCount);

    private static string ReasonFor(Func<BufferRequest, double> secondsFor, bool singleCase = false, SolutionTest[] tests = null)
    {
        RunProgram right = ContestantProgram.With(Bug.None, singleCase);
        ProgramRun Program(ArraySegment<byte> input)
        {
            double seconds = ContestantProgram.ValidCasesIn(input).Sum(secondsFor);
            return seconds > 1 ? new ProgramRun("", Seconds: 1) { Stop = new(StopCause.Time, 1) } : right(input) with { Seconds = seconds };
        }

        return new Grader(tests ?? Tests, singleCase) { IsFormKnown = true }.Grade(Program, 0).Reason;
    }
}

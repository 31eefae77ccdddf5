using BufferManager.Judging;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>The notes about time and memory, from given measurements.</summary>
public class UsageNoteTests
{
    private static readonly SolutionTest SmallK = new("small K", [SolutionTest.Case(new string('9', 100_000), 1)]);
    private static readonly SolutionTest LargeK = new("large K", [SolutionTest.Case(new string('9', 100_000), 10_000)]);
    private static readonly Footprint EmptyJava = new(Seconds: 0.05, Megabytes: 37);

    [Theory]
    [InlineData(1.0, 32, "")]
    [InlineData(1.25, 32, "Time reached 1.25 s, but the contest allows 1 s.")]
    [InlineData(1.0, 33, "Memory reached 33 MB, but the contest allows 32 MB.")]
    public void Going_over_a_limit_of_the_contest_is_noted(double seconds, int megabytes, string note) =>
        Assert.Equal(note, NotesFor(new UsageNotes(default), seconds, megabytes));

    [Theory]
    [InlineData(60, "")]
    [InlineData(200, "Memory reached 200 MB, but the contest allows 32 MB.")]
    public void Memory_that_the_language_needs_is_not_noted(int megabytes, string note) =>
        Assert.Equal(note, NotesFor(new UsageNotes(EmptyJava), seconds: 0.3, megabytes));

    [Fact]
    public void Time_that_the_language_needs_is_not_noted() =>
        Assert.Equal("", NotesFor(new UsageNotes(new Footprint(Seconds: 1, Megabytes: 0)), seconds: 2, megabytes: 1));

    [Fact]
    public void A_limit_that_the_user_chose_replaces_that_of_the_contest()
    {
        Assert.StartsWith("Memory", NotesFor(new UsageNotes(default) { IsTimeLimitChosen = true }, 3, 200), StringComparison.Ordinal);
        Assert.EndsWith("1 s.", NotesFor(new UsageNotes(default) { IsMemoryLimitChosen = true }, 3, 200), StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_that_is_slow_only_at_a_large_K_is_noted()
    {
        string note = TimeGrowth.NoteFor([Busy(SmallK, 0.008), Busy(LargeK, 0.33), Busy(LargeK, 0.77)]);

        Assert.StartsWith("Time grows with K: 0.770 s at K = 10,000, but 0.008 s at K = 1.", note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.008, 0.008, 0.008)]
    [InlineData(0.002, 0.03, 0.03)]
    [InlineData(0.3, 0.6, 0.6)]
    [InlineData(0.008, 0.008, 0.77)]
    public void Small_differences_and_one_slow_run_are_not_noted(double small, double large, double otherLarge) =>
        Assert.Null(TimeGrowth.NoteFor([Busy(SmallK, small), Busy(LargeK, large), Busy(LargeK, otherLarge)]));

    [Fact]
    public void The_slowest_run_with_a_small_K_is_the_one_to_compare_with() =>
        Assert.Null(TimeGrowth.NoteFor([Busy(SmallK, 0.008), Busy(SmallK, 0.3), Busy(LargeK, 0.33), Busy(LargeK, 0.33)]));

    [Theory]
    [InlineData('9', 100)]
    [InlineData('*', 100_000)]
    [InlineData('0', 100_000)]
    public void A_run_that_needs_less_work_is_not_compared(char state, int bufferCount)
    {
        SolutionTest easy = new("easy", [SolutionTest.Case(new string(state, bufferCount), 1)]);

        Assert.Null(TimeGrowth.NoteFor([Busy(easy, 0.002), Busy(LargeK, 0.5), Busy(LargeK, 0.5)]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_built_in_tests_tell_N_times_K_steps_from_N_steps(bool singleCase)
    {
        SolutionTest[] runs = [.. BuiltInTests.Create(BuiltInTests.DefaultSeed).SelectMany(test => test.Runs(singleCase))];
        string NoteFor(Func<BufferRequest, double> seconds) =>
            TimeGrowth.NoteFor([.. runs.Select(run => Busy(run, run.ReadCases().Sum(seconds)))]);

        Assert.Null(NoteFor(request => request.BufferCount * 5e-6));
        Assert.NotNull(NoteFor(request => (double)request.BufferCount * request.BlockCount * 3e-10));
    }

    private static Measurement Busy(SolutionTest test, double seconds) => new(test, seconds);

    private static string NotesFor(UsageNotes notes, double seconds, int megabytes)
    {
        var run = new Measurement(SmallK, seconds, MemoryBytes: megabytes * Limits.Megabyte);
        return string.Join(" ", notes.For(new Grade(Verdict.Accepted, SingleCase: false) { Measurements = [run] }));
    }
}

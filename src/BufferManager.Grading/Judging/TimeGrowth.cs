using BufferManager.Contest;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.TestSets;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>
/// Notices a program that takes N × K steps, by comparing it with itself at a large and a small K. A linear program must never
/// be blamed, so every doubt counts in the program's favour.
/// </summary>
internal static class TimeGrowth
{
    public const string Advice =
        "Keep the window's sum as it slides: add the buffer that enters, and subtract the one that leaves.";

    /// <summary>With fewer steps than this, adding up each window cannot be why a program ran out of time.</summary>
    private const long ManySteps = 100_000;

    private const int SmallBlockCount = 100;
    private const int LargeBlockCount = 1000;

    private const double SlowFactor = 2.5;

    /// <summary>Start-up times differ by this much from run to run.</summary>
    private const double NoiseSeconds = 0.04;

    /// <summary>One slow run could be an accident.</summary>
    private const int SlowRunsNeeded = 2;

    /// <summary>A run with a small K is compared only if it has at least this share of the other run's buffers.</summary>
    private const double ComparableShare = 0.8;

    /// <summary>Returns null unless the time clearly grows with K.</summary>
    public static string? NoteFor(IReadOnlyList<Measurement> measurements)
    {
        SizedRun[] runs = [.. measurements.Select(Size)];
        List<(SizedRun Large, SizedRun Small)> slowPairs = [];
        foreach (SizedRun run in runs.Where(static run => run.LargestBlockCount >= LargeBlockCount))
        {
            SizedRun? baseline = SlowestComparable(runs, run);
            if (baseline is not null && IsMuchSlower(run.Seconds, baseline.Seconds))
            {
                slowPairs.Add((run, baseline));
            }
        }

        if (slowPairs.Count < SlowRunsNeeded)
        {
            return null;
        }

        (SizedRun large, SizedRun small) = slowPairs.OrderByDescending(static pair => pair.Large.Seconds).First();
        return $"Time grows with K: {At(large.Seconds, large.LargestBlockCount)}, but {At(small.Seconds, small.LargestBlockCount)}. "
            + Advice;
    }

    /// <summary>
    /// Explains a timeout, or returns null. The failed test is not one of the two runs that are compared, since the program may
    /// loop on something else in it.
    /// </summary>
    public static string? ReasonFor(RunProgram program, SolutionTest failed)
    {
        if (!failed.ReadCases().Any(static request => StepsFor(request) >= ManySteps))
        {
            return null;
        }

        Outcome small = Probe(program, 1, failed.IsSingleCase);
        if (!small.HasPassed)
        {
            return null;
        }

        ProgramRun large = Probe(program, ContestFormat.MaxBlockCount, failed.IsSingleCase).Run;
        if (!IsMuchSlower(large.Seconds, small.Run.Seconds))
        {
            return null;
        }

        string stopped = large.IsOutOfTime ? "stopped after " : "";
        return $"Time grows with K: {stopped}{At(large.Seconds, ContestFormat.MaxBlockCount)}, but only {At(small.Run.Seconds, 1)}. "
            + Advice;
    }

    /// <summary>The number of additions that it takes to add up every window.</summary>
    public static long StepsFor(BufferRequest request) => Math.Max(request.BufferCount - request.BlockCount + 1L, 0) * request.BlockCount;

    /// <summary>The best window is the last one, so that no program can skip a buffer.</summary>
    public static BufferRequest LargestCase(int blockCount) =>
        SolutionTest.Case(new string('9', ContestFormat.MaxBufferCount - 1) + "8", blockCount);

    public static string At(double seconds, int blockCount) => Invariant($"{seconds:F3} s at K = {Wording.Number(blockCount)}");

    private static Outcome Probe(RunProgram program, int blockCount, bool singleCase) =>
        OutputChecker.RunAndCheck(program, new SolutionTest("probe", [LargestCase(blockCount)]).InForm(singleCase));

    private static bool IsMuchSlower(double seconds, double baseline) => seconds > (SlowFactor * baseline) + NoiseSeconds;

    private static SizedRun? SlowestComparable(SizedRun[] runs, SizedRun large) => runs
        .Where(run => run.LargestBlockCount <= SmallBlockCount && run.SearchedBuffers >= ComparableShare * large.Buffers)
        .OrderByDescending(static run => run.Seconds)
        .FirstOrDefault();

    private static SizedRun Size(Measurement run)
    {
        int largestBlockCount = 0;
        long buffers = 0;
        long searchedBuffers = 0;
        foreach (BufferRequest request in run.Test.ReadCases())
        {
            largestBlockCount = Math.Max(largestBlockCount, request.BlockCount);
            buffers += request.BufferCount;

            // A program may skip locked buffers, and may stop at a window that costs nothing.
            if (request.FindWindow().Cost > 0)
            {
                searchedBuffers += request.BufferCount - request.Map.LockedCount;
            }
        }

        return new SizedRun(run.Seconds, largestBlockCount, buffers, searchedBuffers);
    }

    /// <summary>The time of a run, and the size of its input. The searched buffers are those that any program must work on.</summary>
    private sealed record SizedRun(double Seconds, int LargestBlockCount, long Buffers, long SearchedBuffers);
}

using BufferManager.Messages;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>
/// Notices a program that takes N × K steps, by comparing it with itself at a large and a small K. A linear program must never
/// be blamed, so every doubt counts in the program's favour.
/// </summary>
internal static class TimeGrowth
{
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
            if (baseline is not null && run.Seconds > (SlowFactor * baseline.Seconds) + NoiseSeconds)
            {
                slowPairs.Add((run, baseline));
            }
        }

        if (slowPairs.Count < SlowRunsNeeded)
        {
            return null;
        }

        (SizedRun large, SizedRun small) = slowPairs.OrderByDescending(static pair => pair.Large.Seconds).First();
        return $"Time grows with K: {Describe(large)}, but {Describe(small)}. "
            + "To make it faster, update the cost as the window moves, instead of adding up each window.";
    }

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

    private static string Describe(SizedRun run) => Invariant($"{run.Seconds:F3} s at K = {Wording.Number(run.LargestBlockCount)}");

    /// <summary>The time of a run, and the size of its input. The searched buffers are those that any program must work on.</summary>
    private sealed record SizedRun(double Seconds, int LargestBlockCount, long Buffers, long SearchedBuffers);
}

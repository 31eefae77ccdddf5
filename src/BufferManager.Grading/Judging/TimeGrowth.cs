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
    public static string? NoteFor(IReadOnlyList<Measurement> runs)
    {
        Measurement[] smallRuns = [.. runs.Where(static run => LargestBlockCount(run) <= SmallBlockCount)];
        List<(Measurement Large, Measurement Small)> slowPairs = [];
        foreach (Measurement run in runs.Where(static run => LargestBlockCount(run) >= LargeBlockCount))
        {
            Measurement? baseline = SlowestComparable(smallRuns, run);
            if (baseline is not null && BusySeconds(run) > (SlowFactor * baseline.Seconds) + NoiseSeconds)
            {
                slowPairs.Add((run, baseline));
            }
        }

        if (slowPairs.Count < SlowRunsNeeded)
        {
            return null;
        }

        (Measurement large, Measurement small) = slowPairs.OrderByDescending(static pair => pair.Large.Seconds).First();
        return $"Time grows with K: {Describe(large)}, but {Describe(small)}. "
            + "To make it faster, update the cost as the window moves, instead of adding up each window.";
    }

    private static Measurement? SlowestComparable(Measurement[] smallRuns, Measurement large)
    {
        long buffers = large.Test.Cases.Sum(static request => (long)request.BufferCount);
        return smallRuns
            .Where(run => SearchedBuffers(run) >= ComparableShare * buffers)
            .OrderByDescending(static run => run.Seconds)
            .FirstOrDefault();
    }

    /// <summary>Other processes add to the wall-clock time, and a runtime's helper threads add to the processor time.</summary>
    private static double BusySeconds(Measurement run) => Math.Min(run.Seconds, run.ProcessorSeconds);

    /// <summary>The buffers that any program must work on. It may skip locked ones, and may stop at a window that costs nothing.</summary>
    private static long SearchedBuffers(Measurement run) => run.Test.Cases
        .Where(static request => request.FindWindow().Cost > 0)
        .Sum(static request => (long)request.BufferCount - request.Map.LockedCount);

    private static int LargestBlockCount(Measurement run) => run.Test.Cases.Max(static request => request.BlockCount);

    private static string Describe(Measurement run) => Invariant($"{run.Seconds:F3} s at K = {Wording.Number(LargestBlockCount(run))}");
}

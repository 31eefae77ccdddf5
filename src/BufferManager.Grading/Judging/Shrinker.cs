using System.Diagnostics;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Judging;

/// <summary>Makes a failing input smaller, one step at a time, as long as the program still fails in the same way.</summary>
/// <param name="program">The program.</param>
/// <param name="failure">The failure to start from.</param>
/// <param name="seconds">No run is started after this time.</param>
internal sealed class Shrinker(RunProgram program, Outcome failure, double seconds)
{
    public const int MaxRuns = 300;

    private const double MinSeconds = 1;
    private const double MaxSeconds = 5;

    /// <summary>A long list is cut only at its ends. Trying every place would use up the runs.</summary>
    private const int MaxPlaces = 16;

    /// <summary>A larger input is only cut down to the case that failed. Each further step would need a copy of it.</summary>
    private const int MaxInputBytes = 16 << 20;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private Outcome _smallest = failure;
    private int _runs;

    /// <summary>The cases of the smallest input so far.</summary>
    private BufferRequest[] Cases { get; set; } = [];

    private bool CanGoOn => _runs < MaxRuns && _clock.Elapsed.TotalSeconds < seconds;

    /// <summary>The time for shrinking. A program with a longer time limit starts slowly, and needs more for as many runs.</summary>
    public static double SecondsFor(double timeLimit) => Math.Min(Math.Max(timeLimit, MinSeconds), MaxSeconds);

    /// <summary>Returns the outcome of a real run on the smallest failing input that was found.</summary>
    public Outcome Shrink()
    {
        // Usually the case with the first wrong answer fails on its own.
        int caseCount = _smallest.Test.Answers.Count;
        if (caseCount > 1)
        {
            Try([_smallest.WrongCase ?? _smallest.Test.ReadCase(Math.Min(_smallest.Index, caseCount - 1))]);
        }

        if (_smallest.Test.Input.Count > MaxInputBytes)
        {
            return _smallest;
        }

        Cases = [.. _smallest.Test.ReadCases()];
        Outcome before;
        do
        {
            before = _smallest;
            RemoveRuns(() => Cases.Length, (start, count) => Try([.. Cases.Take(start), .. Cases.Skip(start + count)]));
            for (int index = 0; index < Cases.Length && CanGoOn; index++)
            {
                LowerBlockCount(index);
                RemoveRuns(() => Cases[index].BufferCount, (start, count) => TryWithoutBuffers(index, start, count));
            }
        }
        while (!ReferenceEquals(before, _smallest));

        return _smallest;
    }

    /// <summary>Tries to remove half of a list, then a quarter, and so on down to single items. One item always stays.</summary>
    private void RemoveRuns(Func<int> length, Func<int, int, bool> tryRemove)
    {
        for (int count = length() / 2; count > 0; count /= 2)
        {
            int start = 0;
            while (start < length() && count < length() && CanGoOn)
            {
                int lastStart = length() - count;
                if (tryRemove(Math.Min(start, lastStart), count))
                {
                    // Other items have moved to this place, so it is tried again.
                    continue;
                }

                start += count;
                bool hasTooManyPlaces = length() / count > MaxPlaces;
                if (hasTooManyPlaces && start < lastStart)
                {
                    start = lastStart;
                }
            }
        }
    }

    /// <summary>Lowers K by a step for as long as that works, and then halves the step.</summary>
    private void LowerBlockCount(int index)
    {
        int step = Cases[index].BlockCount - 1;
        while (step > 0)
        {
            BufferRequest request = Cases[index];
            bool isLowered = step < request.BlockCount && TryCase(index, request.Map, request.BlockCount - step);
            if (!isLowered)
            {
                step /= 2;
            }
        }
    }

    /// <summary>If the buffers are inside the window that matters, K must go down with them.</summary>
    private bool TryWithoutBuffers(int index, int start, int count)
    {
        BufferMap map = BufferMap.Parse(Cases[index].Map.State.Remove(start, count));
        int blockCount = Cases[index].BlockCount;
        if (TryCase(index, map, blockCount))
        {
            return true;
        }

        return blockCount > count && TryCase(index, map, blockCount - count);
    }

    private bool TryCase(int index, BufferMap map, int blockCount) =>
        Try([.. Cases.Take(index), SolutionTest.Case(map, blockCount), .. Cases.Skip(index + 1)]);

    private bool Try(BufferRequest[] cases)
    {
        if (!CanGoOn)
        {
            return false;
        }

        _runs++;
        Outcome outcome = OutputChecker.RunAndCheck(program, _smallest.Test.WithCases(cases));
        if (!outcome.FailsLike(_smallest))
        {
            return false;
        }

        _smallest = outcome;
        Cases = cases;
        return true;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>
/// The runs with no lock in a range of buffers: the one at its start, the longest, and the one at its end.
/// </summary>
internal readonly record struct UnlockedRuns(int Count, int Leading, int Longest, int Trailing)
{
    [MethodImpl(Jit.Hot)]
    public static UnlockedRuns Of(ulong[] cells, int start, int end)
    {
        int leading = -1;
        int longest = 0;
        int runStart = start;
        for (int index = start; index < end; index = Cells.NextWord(index))
        {
            ulong locks = Cells.LockBits(cells[index >> 4]) & Cells.Mask(index, end);
            while (locks != 0)
            {
                int position = (index & -Cells.PerWord) + (BitOperations.TrailingZeroCount(locks) >> 2);
                if (leading < 0)
                {
                    leading = position - start;
                }

                longest = Math.Max(longest, position - runStart);

                // Once a run spans a word, no run between two locks of one word can beat it.
                if (longest >= Cells.PerWord)
                {
                    runStart = Cells.NextWord(index) - (BitOperations.LeadingZeroCount(locks) >> 2);
                    break;
                }

                runStart = position + 1;
                locks &= locks - 1;
            }
        }

        int trailing = end - runStart;
        return new UnlockedRuns(end - start, leading < 0 ? end - start : leading, Math.Max(longest, trailing), trailing);
    }

    /// <summary>The runs of this range and the one right after it, together.</summary>
    public UnlockedRuns Then(UnlockedRuns next) => new(
        Count + next.Count,
        Leading == Count ? Count + next.Leading : Leading,
        Math.Max(Math.Max(Longest, next.Longest), Trailing + next.Leading),
        next.Trailing == next.Count ? Trailing + next.Count : next.Trailing);
}

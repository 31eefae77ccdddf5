using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

internal static class UnlockedRuns
{
    /// <summary>The length of the longest run of buffers with no lock in it.</summary>
    [MethodImpl(Jit.Hot)]
    public static int Longest(ulong[] cells, int count)
    {
        int longest = 0;
        int runStart = 0;
        for (int first = 0; first < count; first += Cells.PerWord)
        {
            ulong locks = Cells.LockBits(cells[first >> 4]) & Cells.Mask(first, count);
            while (locks != 0)
            {
                int position = first + (BitOperations.TrailingZeroCount(locks) >> 2);
                longest = Math.Max(longest, position - runStart);

                // Once a run spans a word, no run between two locks of one word can beat it.
                if (longest >= Cells.PerWord)
                {
                    runStart = first + Cells.PerWord - (BitOperations.LeadingZeroCount(locks) >> 2);
                    break;
                }

                runStart = position + 1;
                locks &= locks - 1;
            }
        }

        return Math.Max(longest, count - runStart);
    }
}

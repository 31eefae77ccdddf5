using System.Numerics;
using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// The sliding sum where there are no vectors. It tests sixteen starts at once in a 64-bit word, passes
/// over them if none can win, and leaves the rest to <see cref="ScalarKernel"/>.
/// </summary>
internal static class WordKernel
{
    private const ulong EachByte = 0x0101010101010101;
    private const ulong TopBits = EachByte * 0x80;

    /// <summary>A larger lead is taken as this one, which leaves a byte as much room to rise as to fall.</summary>
    private const int MaxLead = 64;

    /// <summary>Moves the slide as near to <paramref name="last"/> as whole words go.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Advance(ref Slide slide, int last, int alignment)
    {
        int lastWord = Math.Min(last, ((slide.Cells.Length - 1) * Cells.PerWord) - slide.Length) - Cells.PerWord;
        while (slide.Start <= lastWord && slide.BestCost > 0)
        {
            if (slide.Start % Cells.PerWord == 0)
            {
                Skip(ref slide, lastWord);
            }

            ScalarKernel.Advance(ref slide, Math.Min(last, Cells.NextWord(slide.Start)), alignment);
        }
    }

    /// <summary>Moves the slide, which is at the start of a word, to the first word where a window may win.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Skip(ref Slide slide, int lastWord)
    {
        ulong[] cells = slide.Cells;
        int ahead = slide.Length / Cells.PerWord;
        int shift = 4 * (slide.Length % Cells.PerWord);

        // Here a lock adds its cell, 10, to the sum, and is counted besides. The lead is that sum less the best cost.
        int locks = (int)(slide.Weight >> Slide.LockBits);
        long lead = (uint)slide.Weight + ((long)locks * Cells.Locked) - slide.BestCost;
        int word = slide.Start / Cells.PerWord;
        for (int end = lastWord / Cells.PerWord; word <= end; word++)
        {
            ulong leaving = cells[word];
            ulong entering = (cells[word + ahead] >> shift) | (cells[word + ahead + 1] << 1 << (63 - shift));
            ulong secondOut = (leaving >> 4) & Cells.LowCells;
            ulong secondIn = (entering >> 4) & Cells.LowCells;

            // Multiplying by EachByte gives prefix sums: byte n is all that has left, or entered, in pairs 0 to n.
            ulong left = ((leaving & Cells.LowCells) + secondOut) * EachByte;
            ulong entered = ((entering & Cells.LowCells) + secondIn) * EachByte;

            // A byte keeps its top bit while the lead is from 0 to 127. The first to lose it has had no carry from below.
            ulong atSecond = ((ulong)Math.Min(lead, MaxLead) * EachByte) + TopBits + entered - left;
            bool mayWin = lead < 0 || (atSecond & (atSecond - secondIn + secondOut) & TopBits) != TopBits;
            ulong locksOut = Cells.LockBits(leaving);
            ulong locksIn = Cells.LockBits(entering);
            if ((locksOut | locksIn) != 0)
            {
                int staying = locks - BitOperations.PopCount(locksOut);
                if (mayWin && staying <= 0)
                {
                    break;
                }

                locks = staying + BitOperations.PopCount(locksIn);
            }
            else if (mayWin && locks == 0)
            {
                break;
            }

            lead += (long)(entered >> 56) - (long)(left >> 56);
        }

        slide.Start = word * Cells.PerWord;
        slide.Weight = lead + slide.BestCost + (locks * (Slide.LockWeight - Cells.Locked));
    }
}

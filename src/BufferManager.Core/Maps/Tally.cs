using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>What a range of buffers holds. Locked buffers add nothing to the worthiness.</summary>
internal readonly record struct Tally(long Worthiness, int Occupied, int Locked)
{
    [MethodImpl(Jit.Hot)]
    public static Tally Of(ulong[] cells, int start, int count)
    {
        const ulong LowCells = 0x0F0F0F0F0F0F0F0F;
        const ulong AddBytesIntoTop = 0x0101010101010101;

        long sum = 0;
        int used = 0;
        int locked = 0;
        for (int end = start + count; start < end; start = Cells.NextWord(start))
        {
            ulong word = cells[start >> 4] & Cells.Mask(start, end);
            ulong folded = word | (word >> 2);
            sum += (long)((((word & LowCells) + ((word >> 4) & LowCells)) * AddBytesIntoTop) >> 56);
            used += BitOperations.PopCount((folded | (folded >> 1)) & Cells.Ones);
            locked += BitOperations.PopCount(Cells.LockBits(word));
        }

        return new Tally(sum - ((long)Cells.Locked * locked), used - locked, locked);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>What a range of buffers holds. Locked buffers add nothing to the worthiness.</summary>
internal readonly partial record struct Tally(long Worthiness, int Occupied, int Locked)
{
    /// <summary>Below this, setting up vectors costs more than they save.</summary>
    private const int LongRange = 256;

    [MethodImpl(Jit.Hot)]
    public static Tally Of(ulong[] cells, int start, int count)
    {
        if (count < LongRange)
        {
            return ByWord(cells, start, count);
        }

        int index = Cells.NextWord(start);
        Tally tally = ByWord(cells, start, index - start);
        AddByVector(cells, ref index, start + count, ref tally);
        return tally.Plus(ByWord(cells, index, start + count - index));
    }

    /// <summary>A tally without the occupied count, which a search does not need. It is faster on a short range.</summary>
    [MethodImpl(Jit.Inline)]
    public static (long Worthiness, int Locked) Weigh(ulong[] cells, int start, int count)
    {
        if (count >= LongRange)
        {
            Tally tally = Of(cells, start, count);
            return (tally.Worthiness, tally.Locked);
        }

        // Each 16 bits gain at most 40 from a word, so they cannot overflow.
        const ulong LowBytes = 0x00FF00FF00FF00FF;
        ulong sums = 0;
        int locked = 0;
        for (int end = start + count; start < end; start = Cells.NextWord(start))
        {
            ulong word = cells[start >> 4] & Cells.Mask(start, end);
            ulong pairs = (word & Cells.LowCells) + ((word >> 4) & Cells.LowCells);
            sums += (pairs + (pairs >> 8)) & LowBytes;
            locked += BitOperations.PopCount(Cells.LockBits(word));
        }

        return ((long)((sums * 0x0001000100010001) >> 48) - ((long)Cells.Locked * locked), locked);
    }

    private Tally Plus(Tally other) => new(Worthiness + other.Worthiness, Occupied + other.Occupied, Locked + other.Locked);

    /// <summary>Adds whole vectors from <paramref name="index"/>, the start of a word, and moves it past them.</summary>
    static partial void AddByVector(ulong[] cells, ref int index, int end, ref Tally tally);

    [MethodImpl(Jit.Hot)]
    private static Tally ByWord(ulong[] cells, int start, int count)
    {
        const ulong AddBytesIntoTop = 0x0101010101010101;

        long sum = 0;
        int used = 0;
        int locked = 0;
        for (int end = start + count; start < end; start = Cells.NextWord(start))
        {
            ulong word = cells[start >> 4] & Cells.Mask(start, end);
            ulong folded = word | (word >> 2);
            sum += (long)((((word & Cells.LowCells) + ((word >> 4) & Cells.LowCells)) * AddBytesIntoTop) >> 56);
            used += BitOperations.PopCount((folded | (folded >> 1)) & Cells.Ones);
            locked += BitOperations.PopCount(Cells.LockBits(word));
        }

        return new Tally(sum - ((long)Cells.Locked * locked), used - locked, locked);
    }
}

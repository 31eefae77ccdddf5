using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>
/// The packed form of a pool: four bits a buffer, sixteen to a word, the first in the lowest bits.
/// A cell is the low half of its state character, so '0' to '9' are 0 to 9 and '*' is 10.
/// </summary>
/// <remarks>
/// Packing keeps the largest contest case at 50 kB, off the large object heap. At a byte a buffer,
/// full garbage collections take more time than reading and solving together.
/// </remarks>
internal static class Cells
{
    public const int Free = 0;
    public const int MaxWorthiness = 9;
    public const int Locked = '*' & 15;
    public const int PerWord = 16;

    /// <summary>The lowest bit of every cell.</summary>
    public const ulong Ones = 0x1111111111111111;

    /// <summary>The first cell of every byte.</summary>
    public const ulong LowCells = 0x0F0F0F0F0F0F0F0F;

    public static int WordsFor(int count) => (count + PerWord - 1) / PerWord;

    [MethodImpl(Jit.Inline)]
    public static bool IsState(int character) => (uint)(character - '0') <= 9 || character == '*';

    [MethodImpl(Jit.Inline)]
    public static int FromState(int character) => character & 15;

    public static char ToState(int cell) => cell == Locked ? '*' : (char)('0' + cell);

    // A shift of a ulong uses the low six bits of its count, which is the cell's place in its word.
    [MethodImpl(Jit.Inline)]
    public static int Get(ulong[] cells, int index) => (int)(cells[index >> 4] >> (index << 2)) & 15;

    [MethodImpl(Jit.Inline)]
    public static void Set(ulong[] cells, int index, int cell)
    {
        ref ulong word = ref cells[index >> 4];
        word = (word & ~(15UL << (index << 2))) | ((ulong)cell << (index << 2));
    }

    [MethodImpl(Jit.Hot)]
    public static void Fill(ulong[] cells, int start, int count, int cell)
    {
        for (int end = start + count; start < end; start = NextWord(start))
        {
            ulong mask = Mask(start, end);
            cells[start >> 4] = (cells[start >> 4] & ~mask) | (Ones * (ulong)cell & mask);
        }
    }

    /// <summary>Whether any cell of a range is above <paramref name="cell"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AnyAbove(ulong[] cells, int start, int count, int cell) =>
        AnyAbove(cells, start, count, cell, flip: 0);

    /// <summary>Whether any is below it. Flipping a cell's bits turns the order round.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AnyBelow(ulong[] cells, int start, int count, int cell) =>
        AnyAbove(cells, start, count, 15 - cell, flip: ulong.MaxValue);

    /// <summary>The first index in the word after the one that holds <paramref name="index"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static int NextWord(int index) => (index | 15) + 1;

    /// <summary>The bits of a range's cells in the word that holds <paramref name="start"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong Mask(int start, int end)
    {
        ulong fromStart = ulong.MaxValue << (start << 2);
        return end >= NextWord(start) ? fromStart : fromStart & ~(ulong.MaxValue << (end << 2));
    }

    /// <summary>The lowest bit of each locked cell. Of 0 to 10, only 10 has both the 8 and the 2 bit.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong LockBits(ulong word) => (word >> 3) & (word >> 1) & Ones;

    [MethodImpl(Jit.Inline)]
    private static bool AnyAbove(ulong[] cells, int start, int count, int cell, ulong flip)
    {
        // With a byte to itself, a cell that is above carries into the byte's high half.
        ulong toCarry = (LowCells & Ones) * (ulong)(15 - cell);
        for (int end = start + count; start < end; start = NextWord(start))
        {
            ulong word = (cells[start >> 4] ^ flip) & Mask(start, end);
            if (((((word & LowCells) + toCarry) | (((word >> 4) & LowCells) + toCarry)) & ~LowCells) != 0)
            {
                return true;
            }
        }

        return false;
    }
}

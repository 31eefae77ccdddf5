using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>A sliding window, and the best position that it has passed. Starts count from 0.</summary>
internal struct Slide
{
    /// <summary>More than any window can cost, so that one comparison rules out both costly and locked windows.</summary>
    public const long LockWeight = 1L << LockBits;

    public const int LockBits = 32;

    public readonly ulong[] Cells;
    public readonly int Length;

    public int Start;

    /// <summary>
    /// The worthiness of the window at <see cref="Start"/>, plus <see cref="LockWeight"/> for each lock in it.
    /// </summary>
    public long Weight;

    public int BestStart;
    public long BestCost;

    [MethodImpl(Jit.Inline)]
    public Slide(ulong[] cells, int length, int start, long below)
    {
        (long worthiness, int locked) = Tally.Weigh(cells, start, length);
        Cells = cells;
        Length = length;
        Start = start;
        Weight = worthiness + (locked * LockWeight);
        BestStart = -1;
        BestCost = below;
    }
}

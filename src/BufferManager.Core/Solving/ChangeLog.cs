using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Solving;

/// <summary>
/// A ring buffer of the latest edits that made a buffer cheaper or unlocked it, numbered from 0. Other edits are not
/// logged, since they cannot make a window better.
/// </summary>
internal sealed class ChangeLog(int bufferCount)
{
    /// <summary>Replaying one entry costs about as much as searching this many buffers, which bounds a useful log.</summary>
    private const int BuffersPerEntry = 32;

    private const int MaxEntries = 1 << 16;

    private Entry[]? _ring;

    /// <summary>How many entries have ever been added.</summary>
    public long Count { get; private set; }

    public Entry this[long number]
    {
        [MethodImpl(Jit.Inline)]
        get => _ring![number & (_ring.Length - 1)];
    }

    /// <summary>Whether no entry from this number on has been overwritten.</summary>
    [MethodImpl(Jit.Inline)]
    public bool ReachesBackTo(long number) => Count - number <= (_ring?.Length ?? 0);

    [MethodImpl(Jit.Inline)]
    public void Add(int start, int end, int oldMax)
    {
        _ring ??= new Entry[Capacity()];
        _ring[Count++ & (_ring.Length - 1)] = new Entry(start, end, oldMax);
    }

    /// <summary>A power of two from 8 to <see cref="MaxEntries"/>.</summary>
    private int Capacity()
    {
        int wanted = Math.Min((bufferCount / BuffersPerEntry) | 7, MaxEntries - 1);
        return 1 << (64 - BitOperations.LeadingZeroCount((ulong)wanted));
    }

    /// <summary>An edited range. Before the edit, none of its cells was above <paramref name="OldMax"/>.</summary>
    public readonly record struct Entry(int Start, int End, int OldMax);
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace BufferManager.Solving;

/// <summary>The latest ranges in which a buffer became cheaper or was unlocked, numbered from 0. No cell of one was above Was.</summary>
internal sealed class Lowerings(int bufferCount)
{
    /// <summary>Looking at one range costs about as much as searching this many buffers, so a longer list would save nothing.</summary>
    private const int BuffersPerRange = 32;

    private const int MaxRanges = 1 << 16;

    private (int Start, int End, int Was)[]? _ring;

    /// <summary>How many there have ever been.</summary>
    public long Count { get; private set; }

    public (int Start, int End, int Was) this[long number]
    {
        [MethodImpl(Jit.Inline)]
        get => _ring![number & (_ring.Length - 1)];
    }

    /// <summary>Whether all from this number on are still kept.</summary>
    [MethodImpl(Jit.Inline)]
    public bool ReachBackTo(long number) => Count - number <= (_ring?.Length ?? 0);

    [MethodImpl(Jit.Inline)]
    public void Add(int start, int end, int was)
    {
        _ring ??= new (int, int, int)[1 << (64 - BitOperations.LeadingZeroCount((ulong)Math.Min((bufferCount / BuffersPerRange) | 7, MaxRanges - 1)))];
        _ring[Count++ & (_ring.Length - 1)] = (start, end, was);
    }
}

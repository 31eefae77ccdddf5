using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Solving;

namespace BufferManager;

/// <summary>
/// A pool that can be changed, for serving one request after another. It remembers what it has searched, so a
/// request costs about what changed since the last one. Its answers are those of a map in the same state.
/// </summary>
/// <remarks>Searching updates what it remembers, so a pool is for one thread at a time, even if that only reads.</remarks>
public sealed class BufferPool
{
    internal BufferPool(BufferMap map) => Index = new PoolIndex(map.Packed, map.BufferCount);

    /// <summary>The number of buffers, N.</summary>
    public int BufferCount => Index.BufferCount;

    /// <summary>The number of buffers in state 0, counted on every call.</summary>
    public int FreeCount => View.FreeCount;

    /// <summary>The number of buffers in a state from 1 to 9, counted on every call.</summary>
    public int OccupiedCount => View.OccupiedCount;

    /// <summary>The number of buffers in state *, counted on every call.</summary>
    public int LockedCount => View.LockedCount;

    /// <summary>One character for each buffer. The text is made on every call and is not kept.</summary>
    public string State => View.State;

    internal PoolIndex Index { get; }

    /// <summary>The pool as a map, with no copy. It must not be kept past the next change.</summary>
    internal BufferMap View => new(Index.Packed, BufferCount);

    /// <summary>The state of one buffer: '0' to '9', or '*'.</summary>
    /// <param name="buffer">Its number, from 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The pool has no such buffer.</exception>
    public char GetState(int buffer) => Cells.ToState(Cells.Get(Index.Packed, Arguments.IndexOf(buffer, BufferCount)));

    /// <summary>Sets a range of buffers to one state.</summary>
    /// <param name="start">The first buffer, from 1.</param>
    /// <param name="count">The number of buffers.</param>
    /// <param name="state">'0' to '9', or '*'.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The range is empty or leaves the pool, or the character is no state. Nothing was changed.
    /// </exception>
    public void Set(int start, int count, char state)
    {
        if (Arguments.RangeFault(start, count, BufferCount) is { } fault)
        {
            throw new ArgumentOutOfRangeException(start < 1 || start > BufferCount ? nameof(start) : nameof(count), fault);
        }

        if (!Cells.IsState(state))
        {
            throw new ArgumentOutOfRangeException(
                nameof(state), $"Found {Wording.Character(state)}; expected a character in quotes, {Wording.AState}.");
        }

        Index.Fill(start - 1, count, Cells.FromState(state));
    }

    /// <inheritdoc cref="BufferMap.FindWindow"/>
    public FlushWindow FindWindow(int blockCount, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        new WindowFinder(Index, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer)).Best();

    /// <inheritdoc cref="BufferMap.FindWindows"/>
    /// <remarks>All are found before the call returns, so the pool may be changed while they are enumerated.</remarks>
    public IEnumerable<FlushWindow> FindWindows(
        int blockCount, int count, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        [.. new WindowFinder(Index, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer)).Top(count)];

    /// <summary>Makes a map of the pool as it is now. Later changes do not reach it.</summary>
    public BufferMap ToMap() => new(Index.Share(), BufferCount);

    /// <summary>Returns <see cref="State"/>.</summary>
    public override string ToString() => State;
}

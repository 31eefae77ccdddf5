using BufferManager.Messages;
using BufferManager.Solving;

namespace BufferManager;

/// <summary>One case: a pool, and the number of consecutive blocks to read into it.</summary>
public sealed class BufferRequest
{
    internal BufferRequest(Origin origin, BufferMap map, int blockCount)
    {
        Origin = origin;
        Map = map;
        BlockCount = blockCount;
    }

    /// <summary>The full path of the file that held the case, or null.</summary>
    public string? Source => Origin.Source;

    /// <summary>The number of the case in its source, from 1.</summary>
    public int Case => Origin.Case;

    /// <summary>The number of buffers, N.</summary>
    public int BufferCount => Map.BufferCount;

    /// <summary>The number of blocks, K.</summary>
    public int BlockCount { get; }

    /// <summary>The pool.</summary>
    public BufferMap Map { get; }

    internal Origin Origin { get; }

    /// <summary>Answers the request: finds the cheapest run of <see cref="BlockCount"/> unlocked buffers.</summary>
    public FlushWindow FindWindow() => FindWindow(BlockCount);

    /// <summary>Finds the cheapest run of unlocked buffers, the first of them on a tie. If there is none, the result says why.</summary>
    /// <param name="blockCount">K, the number of buffers in a window.</param>
    /// <param name="alignment">Admits only the starts 1, a+1, 2a+1 and so on, whatever the range.</param>
    /// <param name="firstBuffer">The first buffer that a window may cover.</param>
    /// <param name="lastBuffer">The last buffer that a window may cover. It may lie past the end of the pool.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is below 1, or the range ends before it begins.</exception>
    public FlushWindow FindWindow(int blockCount, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        new WindowFinder(Map.Packed, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer, Origin)).Best();

    /// <summary>Finds the best window, then the best that does not overlap it, and so on. If there is none, one result says why.</summary>
    /// <param name="blockCount">K, the number of buffers in a window.</param>
    /// <param name="count">The most windows to give.</param>
    /// <param name="alignment">Admits only the starts 1, a+1, 2a+1 and so on, whatever the range.</param>
    /// <param name="firstBuffer">The first buffer that a window may cover.</param>
    /// <param name="lastBuffer">The last buffer that a window may cover. It may lie past the end of the pool.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is below 1, or the range ends before it begins.</exception>
    public IEnumerable<FlushWindow> FindWindows(int blockCount, int count, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        new WindowFinder(Map.Packed, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer, Origin)).Top(count);

    /// <summary>Returns a short summary.</summary>
    public override string ToString() =>
        $"Case {Case}: {Wording.Count(BlockCount, "block")} into {Wording.Count(BufferCount, "buffer")}";
}

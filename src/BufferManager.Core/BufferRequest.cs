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

    /// <inheritdoc cref="BufferMap.FindWindow"/>
    public FlushWindow FindWindow(int blockCount, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        Finder(blockCount, alignment, firstBuffer, lastBuffer).Best();

    /// <inheritdoc cref="BufferMap.FindWindows"/>
    public IEnumerable<FlushWindow> FindWindows(
        int blockCount, int count, int alignment = 1, int firstBuffer = 1, int lastBuffer = int.MaxValue) =>
        Finder(blockCount, alignment, firstBuffer, lastBuffer).Top(count);

    /// <summary>Returns a short summary.</summary>
    public override string ToString() =>
        $"Case {Case}: {Wording.Count(BlockCount, "block")} into {Wording.Count(BufferCount, "buffer")}";

    internal BufferRequest After(BufferInputException invalidCase) => new(Origin with { InvalidBefore = invalidCase }, Map, BlockCount);

    private WindowFinder Finder(int blockCount, int alignment, int firstBuffer, int lastBuffer) =>
        new(Map.Packed, new WindowQuery(BufferCount, blockCount, alignment, firstBuffer, lastBuffer, Origin));
}

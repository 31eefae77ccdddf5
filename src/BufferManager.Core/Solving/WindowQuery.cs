using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>What a caller asks of a pool, checked. Indexes and starts count from 0.</summary>
internal readonly struct WindowQuery(
    int bufferCount, int blockCount, int alignment, int firstBuffer, int lastBuffer, Origin origin = default)
{
    public Origin Origin { get; } = origin;

    public int BufferCount { get; } = bufferCount;

    public int BlockCount { get; } = Arguments.AtLeast(1, blockCount, nameof(blockCount));

    public int Alignment { get; } = Arguments.AtLeast(1, alignment, nameof(alignment));

    public int FirstStart { get; } = Arguments.AtLeast(1, firstBuffer, nameof(firstBuffer)) - 1;

    /// <summary>The index after the last buffer that a window may cover.</summary>
    public int End { get; } = Math.Min(Arguments.AtLeast(firstBuffer, lastBuffer, nameof(lastBuffer)), bufferCount);

    public int LastStart => End - BlockCount;
}

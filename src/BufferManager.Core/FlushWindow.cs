using System.Globalization;
using BufferManager.Solving;

namespace BufferManager;

/// <summary>The answer to a request: the cheapest run of unlocked buffers, or why there is none.</summary>
public sealed class FlushWindow
{
    internal FlushWindow(in WindowQuery query, int start, long cost, int flushCount)
        : this(query, reason: null)
    {
        Start = start;
        Cost = cost;
        FlushCount = flushCount;
    }

    internal FlushWindow(in WindowQuery query, string? reason)
    {
        Origin = query.Origin;
        BufferCount = query.BufferCount;
        BlockCount = query.BlockCount;
        Reason = reason;
    }

    /// <summary>The full path of the file that held the case, or null.</summary>
    public string? Source => Origin.Source;

    /// <summary>The number of the case in its source, from 1. A map on its own is case 1.</summary>
    public int Case => Origin.Case;

    /// <summary>The number of buffers in the pool, N.</summary>
    public int BufferCount { get; }

    /// <summary>The number of blocks to read, K.</summary>
    public int BlockCount { get; }

    /// <summary>Whether a window exists.</summary>
    public bool Found => Start > 0;

    /// <summary>The first buffer of the window, L, from 1; 0 when there is none.</summary>
    public int Start { get; }

    /// <summary>The last buffer of the window; 0 when there is none.</summary>
    public int End => Found ? Start + BlockCount - 1 : 0;

    /// <summary>The total worthiness of the window; null when there is none.</summary>
    public long? Cost { get; }

    /// <summary>The number of occupied buffers in the window.</summary>
    public int FlushCount { get; }

    /// <summary>Why there is no window, in a sentence; null when there is one.</summary>
    public string? Reason { get; }

    internal Origin Origin { get; }

    /// <summary>Returns <see cref="Start"/>, the judge's answer.</summary>
    public override string ToString() => Start.ToString(CultureInfo.InvariantCulture);
}

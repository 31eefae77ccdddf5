using BufferManager.Messages;

namespace BufferManager;

/// <summary>One case: a pool, and the number of consecutive blocks to read into it.</summary>
public sealed class BufferRequest
{
    internal BufferRequest(string? source, int caseNumber, BufferMap map, int blockCount)
    {
        Source = source;
        Case = caseNumber;
        Map = map;
        BlockCount = blockCount;
    }

    /// <summary>The full path of the file that held the case, or null.</summary>
    public string? Source { get; }

    /// <summary>The number of the case in its source, from 1.</summary>
    public int Case { get; }

    /// <summary>The number of buffers, N.</summary>
    public int BufferCount => Map.BufferCount;

    /// <summary>The number of blocks, K.</summary>
    public int BlockCount { get; }

    /// <summary>The pool.</summary>
    public BufferMap Map { get; }

    /// <summary>Returns a short summary.</summary>
    public override string ToString() =>
        $"Case {Case}: {Wording.Count(BlockCount, "block")} into {Wording.Count(BufferCount, "buffer")}";
}

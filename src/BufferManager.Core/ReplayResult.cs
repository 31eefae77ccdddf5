using BufferManager.Messages;

namespace BufferManager;

/// <summary>What one policy made of one trace with one size of pool.</summary>
public sealed class ReplayResult
{
    private readonly WriteCounts? _writes;

    internal ReplayResult(string? source, string format, string policy, int bufferCount, ReplayCounts counts, string winsOn)
    {
        Source = source;
        Format = format;
        Policy = policy;
        BufferCount = bufferCount;
        (Requests, Blocks, Hits, Reads, Transfers, _writes) = counts;
        WinsOn = winsOn;
    }

    /// <summary>The full path of the trace, or null for piped requests.</summary>
    public string? Source { get; }

    /// <summary>The name of the policy, such as Lru or S3FifoWindow.</summary>
    public string Policy { get; }

    /// <summary>The number of buffers in the pool.</summary>
    public int BufferCount { get; }

    /// <summary>The number of requests in the trace, less those of the warm-up.</summary>
    public long Requests { get; }

    /// <summary>The number of blocks that the requests asked for.</summary>
    public long Blocks { get; }

    /// <summary>The number of blocks that were already in the pool.</summary>
    public long Hits { get; }

    /// <summary>Hits as a share of blocks, from 0 to 1.</summary>
    public double HitRatio => (double)Hits / Blocks;

    /// <summary>The number of maximal runs of missing blocks.</summary>
    public long Reads { get; }

    /// <summary>The number of parts of reads that landed in consecutive buffers.</summary>
    public long Transfers { get; }

    /// <summary>
    /// How the trace was read: a format's name, Header for columns named by their roles, or Custom for -Column.
    /// </summary>
    public string Format { get; }

    /// <summary>
    /// On what it was the best of the policies replayed with it at its size: "hits", "transfers",
    /// "hits, transfers", "(tie)" or "".
    /// </summary>
    public string WinsOn { get; }

    /// <summary>The number of dirty blocks that lost their buffer. Null for a trace with no operations, and for Belady.</summary>
    public long? WriteBacks => _writes?.WriteBacks;

    /// <summary>The number of runs of write-backs: of consecutive blocks, from consecutive buffers, in one request.</summary>
    public long? WriteTransfers => _writes?.WriteTransfers;

    /// <summary>The number of dirty blocks that were left in the pool.</summary>
    public long? DirtyAtEnd => _writes?.DirtyAtEnd;

    /// <summary>Which column had which role, as in "StartByte = 1 'Offset'; ByteCount = 2". Null if the format has no roles.</summary>
    public string? Columns { get; internal init; }

    /// <summary>The number of bytes in a block. Null for a trace that counts in blocks of its own.</summary>
    public int? BlockSize { get; internal init; }

    /// <summary>Returns a short summary.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Policy} with {Wording.Count(BufferCount, "buffer")}: {HitRatio:0.00%} hits, {Wording.Count(Transfers, "transfer")}");
}

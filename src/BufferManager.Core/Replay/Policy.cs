namespace BufferManager.Replay;

/// <summary>A pool under one replacement policy, with the counts of what it has served.</summary>
internal abstract class Policy(string name, int bufferCount)
{
    public const string FlushWindow = nameof(FlushWindow);
    public const string Lru = nameof(Lru);

    public string Name => name;

    public int BufferCount { get; } = bufferCount;

    public long Hits { get; protected set; }

    public long Reads { get; protected set; }

    public long Transfers { get; protected set; }

    protected BlockIndex Resident { get; } = new(bufferCount);

    /// <summary>Serves a request that is no longer than the pool.</summary>
    public abstract void Serve(ulong firstBlock, int count);
}

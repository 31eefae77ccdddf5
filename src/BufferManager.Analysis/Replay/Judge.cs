namespace BufferManager.Replay;

/// <summary>
/// Keeps a cache of the pool's size with no buffers: it says which blocks to keep, and a placement says where.
/// Each block that it knows has an entry, a small number by which a placement can keep its own facts on the block.
/// </summary>
/// <param name="entryCount">The most blocks that it knows at a time, cached or only remembered.</param>
internal abstract class Judge(int entryCount)
{
    public const int NoEntry = -1;

    // The worthiness that it gives a block.
    public const byte Unwanted = 1;
    public const byte OnProbation = 5;
    public const byte Protected = 9;

    public int EntryCount => entryCount;

    /// <summary>Whether the block shown last was in the cache.</summary>
    public bool WasHit { get; protected set; }

    /// <summary>
    /// The entry of the block that was evicted for it, or <see cref="NoEntry"/>. The new block may have that entry now.
    /// </summary>
    public int Evicted { get; protected set; }

    public ulong EvictedBlock { get; protected set; }

    /// <summary>Shows it a block, which is then in the cache, and returns the block's entry.</summary>
    public abstract int Show(ulong block);

    /// <summary>The worthiness of a block that had this entry when it was shown. Another block may have it by now.</summary>
    public abstract byte Rate(ulong block, int entry);
}

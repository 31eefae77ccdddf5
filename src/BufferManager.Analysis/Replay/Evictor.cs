using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Keeps a cache of the pool's size with no buffers: it says which blocks to keep, and a placement says where.
/// Each block that it knows has an entry, a small number by which a placement can keep its own facts on the block.
/// </summary>
/// <param name="entryCount">The most blocks that it knows at a time, cached or only remembered.</param>
internal abstract class Evictor(int entryCount)
{
    public const int NoEntry = -1;

    // The worthiness that it gives a block.
    public const byte Unwanted = 1;
    public const byte OnProbation = 5;
    public const byte Protected = 9;

    private readonly BlockIndex _known = new(entryCount);
    private int _bucket;

    public int EntryCount => entryCount;

    /// <summary>Whether the block shown last was in the cache.</summary>
    public bool WasHit { get; protected set; }

    /// <summary>
    /// The entry of the block that was evicted for it, or <see cref="NoEntry"/>. The new block may have that entry now.
    /// </summary>
    public int Evicted { get; private set; }

    public ulong EvictedBlock { get; private set; }

    /// <summary>Shows it a block, which is then in the cache, and returns the block's entry.</summary>
    public abstract int Show(ulong block);

    /// <summary>The worthiness of a block that had this entry when it was shown. Another block may have it by now.</summary>
    [MethodImpl(Jit.Inline)]
    public byte Rate(ulong block, int entry) => _known.BlockIn(entry) == block ? Rate(entry) : Unwanted;

    protected abstract byte Rate(int entry);

    /// <summary>Begins to show a block. Returns its entry, or <see cref="NoEntry"/>.</summary>
    [MethodImpl(Jit.Inline)]
    protected int Find(ulong block)
    {
        Evicted = NoEntry;
        _bucket = _known.BucketOf(block);
        return _known.Find(block, _bucket);
    }

    /// <summary>Gives an entry to the block that was not found.</summary>
    [MethodImpl(Jit.Inline)]
    protected void Remember(ulong block, int entry) => _known.Load(block, _bucket, entry);

    [MethodImpl(Jit.Inline)]
    protected void NoteEvicted(int entry)
    {
        Evicted = entry;
        EvictedBlock = _known.BlockIn(entry);
    }
}

using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Which buffer, or which entry of an evictor, holds which block. It is a chained hash table with a node for each,
/// so it never grows. It keeps neighbouring blocks in neighbouring buckets, which suits requests for runs.
/// </summary>
internal readonly struct BlockIndex
{
    private readonly int[] _buckets;
    private readonly Entry[] _entries;
    private readonly int _shift;

    public BlockIndex(int bufferCount)
    {
        // Short chains pay while the table fits the cache, and a small table pays after that.
        long bucketsPerBuffer = bufferCount <= 1 << 16 ? 4 : 2;
        int bits = 1;
        while (1L << bits < Math.Min(bucketsPerBuffer * bufferCount, BufferMap.MaxBufferCount))
        {
            bits++;
        }

        _shift = 64 - bits;
        _buckets = new int[1 << bits];
        _entries = new Entry[bufferCount];
    }

    [MethodImpl(Jit.Inline)]
    public ulong BlockIn(int buffer) => _entries[buffer].Block;

    [MethodImpl(Jit.Inline)]
    public bool Holds(int buffer, ulong block) =>
        (uint)buffer < (uint)_entries.Length && _entries[buffer].Block == block && _entries[buffer].Bucket != 0;

    /// <summary>The buffer that holds the block, or a negative number.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(ulong block) => Find(block, BucketOf(block));

    [MethodImpl(Jit.Inline)]
    public int Find(ulong block, int bucket)
    {
        Entry[] entries = _entries;
        int buffer = _buckets[bucket] - 1;
        while ((uint)buffer < (uint)entries.Length && entries[buffer].Block != block)
        {
            buffer = entries[buffer].Next - 1;
        }

        return buffer;
    }

    /// <summary>The same, trying first the next buffer: blocks that were read together often lie together.</summary>
    [MethodImpl(Jit.Inline)]
    public int FindAfter(int previous, ulong block, int bucket) =>
        previous >= 0 && Holds(previous + 1, block) ? previous + 1 : Find(block, bucket);

    /// <summary>Puts a block that is not resident into a buffer, and returns the one that it replaces.</summary>
    [MethodImpl(Jit.Inline)]
    public ulong Load(ulong block, int bucket, int buffer)
    {
        int[] buckets = _buckets;
        Entry[] entries = _entries;
        ref Entry entry = ref entries[buffer];
        if ((uint)(entry.Bucket - 1) < (uint)buckets.Length)
        {
            ref int link = ref buckets[entry.Bucket - 1];
            while (link != buffer + 1)
            {
                link = ref entries[link - 1].Next;
            }

            link = entry.Next;
        }

        ulong replaced = entry.Block;
        entry.Block = block;
        entry.Next = buckets[bucket];
        entry.Bucket = bucket + 1;
        buckets[bucket] = buffer + 1;
        return replaced;
    }

    /// <summary>Fibonacci hashing scatters groups of 1,024 blocks; within a group the buckets are consecutive.</summary>
    [MethodImpl(Jit.Inline)]
    public int BucketOf(ulong block) =>
        (int)((((block >> 10) * 0x9E3779B97F4A7C15) >> _shift) + block) & (_buckets.Length - 1);

    /// <summary>Links and buckets count from 1, so that new arrays, all zeros, mean an empty pool.</summary>
    private struct Entry
    {
        public ulong Block;
        public int Next;
        public int Bucket;
    }
}

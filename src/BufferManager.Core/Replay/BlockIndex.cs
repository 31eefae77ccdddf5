using System.Runtime.CompilerServices;

namespace BufferManager.Replay;

/// <summary>
/// Which buffer holds which block. It is a chained hash table whose entries are the buffers themselves,
/// so it never grows, and it keeps neighbouring blocks in neighbouring buckets, which suits requests for runs.
/// </summary>
internal sealed class BlockIndex
{
    // Links are buffer indexes plus one, so that new arrays, all zeros, mean an empty pool.
    private const int Empty = 0;
    private const int EndOfChain = -1;

    private readonly int[] _buckets;
    private readonly int[] _next;
    private readonly ulong[] _blocks;
    private readonly int _shift;

    public BlockIndex(int bufferCount)
    {
        int bits = 1;
        while (1L << bits < Math.Min(4L * bufferCount, BufferMap.MaxBufferCount))
        {
            bits++;
        }

        _shift = 64 - bits;
        _buckets = new int[1 << bits];
        _next = new int[bufferCount];
        _blocks = new ulong[bufferCount];
    }

    [MethodImpl(Jit.Inline)]
    public ulong BlockIn(int buffer) => _blocks[buffer];

    /// <summary>The buffer that holds the block, or a negative number.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(ulong block)
    {
        int link = Bucket(block);
        while (link > 0 && _blocks[link - 1] != block)
        {
            link = _next[link - 1];
        }

        return link - 1;
    }

    /// <summary>Puts a block that is not resident into a buffer, in place of what it held.</summary>
    [MethodImpl(Jit.Inline)]
    public void Load(ulong block, int buffer)
    {
        if (_next[buffer] != Empty)
        {
            ref int link = ref Bucket(_blocks[buffer]);
            while (link != buffer + 1)
            {
                link = ref _next[link - 1];
            }

            link = _next[buffer];
        }

        ref int head = ref Bucket(block);
        _blocks[buffer] = block;
        _next[buffer] = head == Empty ? EndOfChain : head;
        head = buffer + 1;
    }

    // Fibonacci hashing scatters groups of 64 blocks; within a group the buckets are consecutive.
    [MethodImpl(Jit.Inline)]
    private ref int Bucket(ulong block) => ref _buckets[(int)((((block >> 6) * 0x9E3779B97F4A7C15) >> _shift) + block) & (_buckets.Length - 1)];
}

using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Solving;

namespace BufferManager.Replay;

/// <summary>Puts each read into the solver's window. Its kinds differ only in what they think a block is worth.</summary>
internal abstract class WindowPolicy(int bufferCount) : Policy(bufferCount)
{
    private readonly BufferPool _pool = BufferMap.AllFree(bufferCount).ToPool();
    private readonly List<(int Offset, int Length)> _reads = [];

    // For each block of the request: its buffer, negative while it has none, and what it will be worth afterwards.
    private int[] _buffers = [];
    private byte[] _worth = [];
    private ulong _firstBlock;
    private int _count;
    private int _lastLoaded;
    private bool _hasLocks;

    protected BlockIndex Resident { get; } = new(bufferCount);

    protected PoolIndex Pool => _pool.Index;

    [MethodImpl(Jit.Hot)]
    public sealed override void Serve(ulong firstBlock, int count)
    {
        int missed = FindBuffers(firstBlock, count);
        Hits += count - missed;
        Judge(firstBlock, count, _buffers, _worth);

        (_count, _hasLocks) = (count, false);
        if (missed < count)
        {
            SetRuns(0, count, locked: false);
        }

        foreach ((int offset, int length) in _reads)
        {
            _lastLoaded = NoRead;
            Place(offset, length);
        }

        if (_hasLocks)
        {
            SetRuns(0, count, locked: false);
        }

        AfterRequest(missed);
    }

    /// <summary>Says what each block of a request will be worth once it is served. It may also change the worth of other buffers.</summary>
    protected abstract void Judge(ulong firstBlock, int count, int[] buffers, byte[] worth);

    protected virtual void AfterRequest(int missed)
    {
    }

    /// <summary>Lists the reads, and returns the number of blocks in them.</summary>
    [MethodImpl(Jit.Hot)]
    private int FindBuffers(ulong firstBlock, int count)
    {
        if (count > _buffers.Length)
        {
            int room = Math.Min(BufferCount, Math.Max(count, 2 * _buffers.Length));
            (_buffers, _worth) = (new int[room], new byte[room]);
        }

        _firstBlock = firstBlock;
        _reads.Clear();
        (BlockIndex resident, int[] buffers) = (Resident, _buffers);
        int missed = 0;
        int buffer = -1;
        for (int offset = 0; offset < count; offset++)
        {
            ulong block = firstBlock + (ulong)offset;
            buffer = resident.FindAfter(buffer, block, resident.BucketOf(block));
            int first = offset;
            while ((buffers[offset] = buffer) < 0 && ++offset < count)
            {
                buffer = resident.Find(firstBlock + (ulong)offset);
            }

            if (offset > first)
            {
                _reads.Add((first, offset - first));
                missed += offset - first;
            }
        }

        return missed;
    }

    [MethodImpl(Jit.Hot)]
    private void Place(int offset, int length)
    {
        Cancellation.ThrowIfCancellationRequested();
        Candidate? window = Pool.Search(length, 1, 0, BufferCount - length);

        // Locks only rule windows out, and releasing them costs the pool's index work. So they are set once one would have mattered.
        if (!_hasLocks && length < _count && window is { } best && HoldsPartOfRequest(best.Start, length))
        {
            _hasLocks = true;
            SetRuns(0, _count, locked: true);
            window = Pool.Search(length, 1, 0, BufferCount - length);
        }

        if (window is not { Start: int start })
        {
            // A request fits the pool, so a single block always finds a buffer and the halving ends.
            int half = (length + 1) / 2;
            Place(offset, half);
            Place(offset + half, length - half);
            return;
        }

        CountLoad(start, _lastLoaded);
        _lastLoaded = start + length - 1;
        (BlockIndex resident, int[] buffers) = (Resident, _buffers);
        for (int i = 0; i < length; i++)
        {
            ulong block = _firstBlock + (ulong)(offset + i);
            resident.Load(block, resident.BucketOf(block), buffers[offset + i] = start + i);
        }

        SetRuns(offset, offset + length, _hasLocks);
    }

    [MethodImpl(Jit.Inline)]
    private bool HoldsPartOfRequest(int start, int length)
    {
        BlockIndex resident = Resident;
        for (int buffer = start; buffer < start + length; buffer++)
        {
            if (resident.BlockIn(buffer) - _firstBlock is var offset && offset < (ulong)_count && _buffers[offset] == buffer)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Locks the buffers that a part of the request has so far, or gives them their worth, a run at a time.</summary>
    [MethodImpl(Jit.Hot)]
    private void SetRuns(int first, int limit, bool locked)
    {
        (int[] buffers, byte[] worth) = (_buffers, _worth);
        for (int end = first + 1; first < limit; first = end++)
        {
            if (buffers[first] >= 0)
            {
                while (end < limit && buffers[end] == buffers[end - 1] + 1 && (locked || worth[end] == worth[first]))
                {
                    end++;
                }

                Pool.Fill(buffers[first], end - first, locked ? Cells.Locked : worth[first]);
            }
        }
    }
}

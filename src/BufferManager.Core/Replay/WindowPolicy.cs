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
    private int _lastLoaded;

    protected BlockIndex Resident { get; } = new(bufferCount);

    protected PoolIndex Pool => _pool.Index;

    [MethodImpl(Jit.Hot)]
    public sealed override void Serve(ulong firstBlock, int count)
    {
        int missed = FindBuffers(firstBlock, count);
        Hits += count - missed;
        Judge(firstBlock, count, _buffers, _worth);

        // A lock matters only to a later search, and each one that is released costs the pool's index some work.
        if (missed > 0 && missed < count)
        {
            SetRuns(count, locked: true);
        }

        for (int read = 0; read < _reads.Count; read++)
        {
            _lastLoaded = NoRead;
            Place(_reads[read].Offset, _reads[read].Length, isLast: read == _reads.Count - 1);
        }

        SetRuns(count, locked: false);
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
        int missed = 0;
        for (int offset = 0; offset < count; offset++)
        {
            int first = offset;
            while (offset < count && (_buffers[offset] = Resident.Find(firstBlock + (ulong)offset)) < 0)
            {
                offset++;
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
    private void Place(int offset, int length, bool isLast)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Pool.Search(length, 1, 0, BufferCount - length) is not { Start: int start })
        {
            // A request fits the pool, so a single block always finds a buffer and the halving ends.
            int half = (length + 1) / 2;
            Place(offset, half, isLast: false);
            Place(offset + half, length - half, isLast);
            return;
        }

        CountLoad(start, _lastLoaded);
        _lastLoaded = start + length - 1;
        for (int i = 0; i < length; i++)
        {
            Resident.Load(_firstBlock + (ulong)(offset + i), _buffers[offset + i] = start + i);
        }

        if (!isLast)
        {
            Pool.Fill(start, length, Cells.Locked);
        }
    }

    /// <summary>Locks the buffers that the request has so far, or gives them their worth, a run at a time.</summary>
    [MethodImpl(Jit.Hot)]
    private void SetRuns(int count, bool locked)
    {
        (int[] buffers, byte[] worth) = (_buffers, _worth);
        for (int first = 0, end = 1; first < count; first = end++)
        {
            if (buffers[first] >= 0)
            {
                while (end < count && buffers[end] == buffers[end - 1] + 1 && (locked || worth[end] == worth[first]))
                {
                    end++;
                }

                Pool.Fill(buffers[first], end - first, locked ? Cells.Locked : worth[first]);
            }
        }
    }
}

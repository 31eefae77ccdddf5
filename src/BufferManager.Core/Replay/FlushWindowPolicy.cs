using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Solving;

namespace BufferManager.Replay;

/// <summary>Puts each read into the solver's window. docs/replay.md states the model.</summary>
/// <param name="bufferCount">The size of the pool.</param>
/// <param name="worthiness">How buffers are valued.</param>
/// <param name="heartbeat">Called before each search; it may throw to stop the replay.</param>
internal sealed class FlushWindowPolicy(int bufferCount, Worthiness worthiness, Action heartbeat) : Policy(FlushWindow, bufferCount)
{
    private readonly ulong[] _cells = new ulong[Cells.WordsFor(bufferCount)];
    private readonly List<(ulong FirstBlock, int Length)> _reads = [];

    // A locked cell has no room for its worthiness, which waits here until the request ends.
    private readonly List<(int Start, int Length, int Worthiness)> _locks = [];
    private int _hand;

    [MethodImpl(Jit.Hot)]
    public override void Serve(ulong firstBlock, int count)
    {
        int missed = LockHitsAndListReads(firstBlock, count);
        Hits += count - missed;
        Reads += _reads.Count;
        foreach ((ulong block, int length) in _reads)
        {
            Place(block, length);
        }

        foreach ((int start, int length, int worth) in _locks)
        {
            Cells.Fill(_cells, start, length, worth);
        }

        _reads.Clear();
        _locks.Clear();
        Age((long)missed * worthiness.AgingRate);
    }

    /// <summary>Returns the number of blocks that are missing.</summary>
    [MethodImpl(Jit.Hot)]
    private int LockHitsAndListReads(ulong firstBlock, int count)
    {
        int missed = 0;
        for (int i = 0; i < count; i++)
        {
            int runStart = i;
            int buffer = -1;
            while (i < count && (buffer = Resident.Find(firstBlock + (ulong)i)) < 0)
            {
                i++;
            }

            if (i > runStart)
            {
                _reads.Add((firstBlock + (ulong)runStart, i - runStart));
                missed += i - runStart;
            }

            if (buffer >= 0)
            {
                Lock(buffer, 1, Math.Min(Cells.MaxWorthiness, Cells.Get(_cells, buffer) + worthiness.HitBonus));
            }
        }

        return missed;
    }

    [MethodImpl(Jit.Hot)]
    private void Place(ulong firstBlock, int length)
    {
        heartbeat();

        // Every occupied buffer is worth at least 1, so the search can end at the first window this cheap.
        int floor = Math.Max(0, length - Resident.FreeCount);
        if (new Solver(_cells, length, Floor: floor).Search(0, BufferCount - length) is not { Start: int start })
        {
            // A request fits the pool, so a single block always finds a buffer and the halving ends.
            int half = (length + 1) / 2;
            Place(firstBlock, half);
            Place(firstBlock + (ulong)half, length - half);
            return;
        }

        Transfers++;
        Lock(start, length, worthiness.Initial);
        for (int i = 0; i < length; i++)
        {
            Resident.Load(firstBlock + (ulong)i, start + i);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Lock(int start, int length, int worthAfterwards)
    {
        Cells.Fill(_cells, start, length, Cells.Locked);
        _locks.Add((start, length, worthAfterwards));
    }

    [MethodImpl(Jit.Hot)]
    private void Age(long steps)
    {
        // After eight laps no worthiness is above 1, so further whole laps change nothing.
        long enough = (Cells.MaxWorthiness - 1L) * BufferCount;
        steps = steps > enough ? enough + (steps % BufferCount) : steps;
        while (steps > 0)
        {
            int end = (int)Math.Min(_hand + steps, BufferCount);
            for (int index = _hand; index < end; index = Cells.NextWord(index))
            {
                ref ulong word = ref _cells[index >> 4];
                ulong aboveOne = ((word >> 1) | (word >> 2) | (word >> 3)) & Cells.Ones;
                word -= aboveOne & Cells.Mask(index, end);
            }

            steps -= end - _hand;
            _hand = end == BufferCount ? 0 : end;
        }
    }
}

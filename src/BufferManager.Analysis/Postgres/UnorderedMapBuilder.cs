using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Postgres;

/// <summary>Builds a map from the rows of PostgreSQL's pg_buffercache view, in any order, and keeps none of them.</summary>
internal sealed class UnorderedMapBuilder
{
    /// <summary>A cell that no state has: all bits set.</summary>
    private const int Unseen = 15;

    private ulong[] _cells = [];
    private int _bufferCount;

    public int RowCount { get; private set; }

    /// <summary>Sets a buffer, unless it has had its row.</summary>
    public bool TryAdd(int index, int cell)
    {
        MakeRoom(index + 1);
        if (Cells.Get(_cells, index) != Unseen)
        {
            return false;
        }

        Cells.Set(_cells, index, cell);
        _bufferCount = Math.Max(_bufferCount, index + 1);
        RowCount++;
        return true;
    }

    /// <summary>The map. Buffers that had no row are locked, and <paramref name="warning"/> says so.</summary>
    public BufferMap Build(out string? warning)
    {
        warning = null;
        for (int index = 0, missing = _bufferCount - RowCount; missing > 0; index++)
        {
            if (Cells.Get(_cells, index) == Unseen)
            {
                warning ??= $"No row for {Wording.Count(missing, "buffer")} of {Wording.Number(_bufferCount)}, "
                    + $"the first being {PgSnapshot.BufferId} {index + 1}. A buffer with no row is treated as locked.";
                Cells.Set(_cells, index, Cells.Locked);
                missing--;
            }
        }

        Array.Resize(ref _cells, Cells.WordsFor(_bufferCount));
        return new BufferMap(_cells, _bufferCount);
    }

    private void MakeRoom(int bufferCount)
    {
        int words = _cells.Length;
        if (Cells.WordsFor(bufferCount) > words)
        {
            int capacity = (int)Math.Min(Math.Max(bufferCount, 2L * words * Cells.PerWord), BufferMap.MaxBufferCount);
            Array.Resize(ref _cells, Cells.WordsFor(capacity));
            Cells.Fill(_cells, words * Cells.PerWord, (_cells.Length - words) * Cells.PerWord, Unseen);
        }
    }
}

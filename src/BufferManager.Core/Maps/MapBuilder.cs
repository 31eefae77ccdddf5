using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>Packs state characters into a map as they arrive. It can be reused.</summary>
internal sealed class MapBuilder
{
    /// <summary>Enough for the largest contest case, and below the threshold of the large object heap.</summary>
    private const int FirstCapacity = 128 * 1024;

    /// <summary>Padding after the last buffer, so that the vector kernel can read whole blocks up to the end.</summary>
    private const int SpareWords = 4;

    /// <summary>Null if memory has run out. States are then only counted, so that the end of the case can still be found.</summary>
    private ulong[]? _cells = [];
    private int _limit = BufferMap.MaxBufferCount;

    public int Count { get; private set; }

    /// <summary>How many more states fit.</summary>
    public int Room => _limit - Count;

    /// <summary>Starts a map of at most <paramref name="limit"/> buffers. Memory is taken only as states arrive.</summary>
    public void Reset(int limit)
    {
        _cells = [];
        Count = 0;
        _limit = limit;
    }

    [MethodImpl(Jit.Inline)]
    public void Append(byte state)
    {
        if (Reserve(1) is { } cells)
        {
            Cells.Set(cells, Count, Cells.FromState(state));
        }

        Count++;
    }

    /// <summary>Appends characters that are known to be states.</summary>
    [MethodImpl(Jit.Inline)]
    public void Append(byte[] states, int start, int count)
    {
        if (Reserve(count) is { } cells)
        {
            RowPacker.PackOne(states, start, count, cells, Count);
        }

        Count += count;
    }

    /// <summary>Appends rows as <see cref="RowPacker.PackAlike"/> does, and returns how many.</summary>
    [MethodImpl(Jit.Inline)]
    public int AppendRows(byte[] text, int start, int width, int stride, int most)
    {
        ulong[]? cells = Reserve(most * width);
        int rows = cells is null ? 0 : RowPacker.PackAlike(text, start, width, stride, most, cells, Count);
        Count += rows * width;
        return rows;
    }

    /// <summary>The map, or null if memory ran out on the way.</summary>
    [MethodImpl(Jit.Inline)]
    public BufferMap? TryBuild()
    {
        int words = Cells.WordsFor(Count);
        if (_cells?.Length > words + SpareWords)
        {
            Resize(words);
        }

        BufferMap? map = _cells is null ? null : new BufferMap(_cells, Count);
        Reset(BufferMap.MaxBufferCount);
        return map;
    }

    [MethodImpl(Jit.Inline)]
    private ulong[]? Reserve(int count)
    {
        if (Cells.WordsFor(Count + count) > _cells?.Length)
        {
            Grow(Cells.WordsFor(Count + count));
        }

        return _cells;
    }

    [MethodImpl(Jit.Inline)]
    private void Grow(int needed)
    {
        // Each size is a quarter of the next, down from the limit, so the last copy needs only a quarter more than the map.
        int words = Cells.WordsFor(_limit);
        while (words / 4 >= Math.Max(FirstCapacity / Cells.PerWord / 4, needed) && words > FirstCapacity / Cells.PerWord)
        {
            words /= 4;
        }

        Resize(Math.Max(words, needed));
    }

    [MethodImpl(Jit.Hot)]
    private void Resize(int words)
    {
        try
        {
            // The cells past the last buffer may hold anything.
            ulong[] resized = GC.AllocateUninitializedArray<ulong>(words + SpareWords);
            if (Count > 0)
            {
                Array.Copy(_cells!, resized, Cells.WordsFor(Count));
            }

            _cells = resized;
        }
        catch (OutOfMemoryException)
        {
            _cells = null;
        }
    }
}

using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>Collects state characters, already checked, and packs them into a map. It can be reused.</summary>
internal sealed partial class MapBuilder
{
    private const int StageSize = 16 * 1024;

    /// <summary>Enough for the largest contest case, and below the threshold of the large object heap.</summary>
    private const int FirstCapacity = 128 * 1024;

    // Characters wait here, in the first-level cache, so that they are packed in whole words.
    private readonly byte[] _stage = new byte[StageSize];

    /// <summary>Null once memory has run out. The states are then only counted, so that the reader still finds the end of their case.</summary>
    private ulong[]? _cells = [];
    private int _staged;
    private int _packed;
    private int _limit = BufferMap.MaxBufferCount;

    public int Count => _packed + _staged;

    /// <summary>How many more states fit.</summary>
    public int Room => _limit - Count;

    /// <summary>Starts a map of at most <paramref name="limit"/> buffers. Memory is taken only as states arrive.</summary>
    public void Reset(int limit)
    {
        _cells = [];
        _staged = _packed = 0;
        _limit = limit;
    }

    [MethodImpl(Jit.Inline)]
    public void Append(byte state)
    {
        if (_staged == StageSize)
        {
            Pack(_staged);
        }

        _stage[_staged++] = state;
    }

    public void Append(byte[] states, int start, int count)
    {
        while (count > 0)
        {
            if (_staged == StageSize)
            {
                Pack(_staged);
            }

            int part = Math.Min(count, StageSize - _staged);
            Buffer.BlockCopy(states, start, _stage, _staged, part);
            _staged += part;
            start += part;
            count -= part;
        }
    }

    /// <summary>
    /// Appends up to <paramref name="most"/> rows of states that lie <paramref name="stride"/> apart, and returns how many, which may be
    /// none. It takes a row only if the same bytes follow it as follow the first, and then another state. One more row must be in the text.
    /// </summary>
    public int AppendRows(byte[] text, int start, int width, int stride, int most)
    {
        int rows = 0;
        AppendRowsByVector(text, start, width, stride, most, ref rows);
        return rows;
    }

    /// <summary>The map, or null if memory ran out on the way.</summary>
    public BufferMap? TryBuild()
    {
        int count = _limit = Count;
        while (_staged % Cells.PerWord != 0)
        {
            _stage[_staged++] = (byte)'0';
        }

        Pack(_staged);
        if (_cells?.Length > Cells.WordsFor(count))
        {
            Resize(Cells.WordsFor(count), Cells.WordsFor(count));
        }

        BufferMap? map = _cells is null ? null : new BufferMap(_cells, count);
        Reset(BufferMap.MaxBufferCount);
        return map;
    }

    private void Resize(int words, int kept)
    {
        try
        {
            ulong[] resized = GC.AllocateUninitializedArray<ulong>(words);
            Array.Copy(_cells!, resized, kept);
            _cells = resized;
        }
        catch (OutOfMemoryException)
        {
            _cells = null;
        }
    }

    /// <summary>Packs the first <paramref name="count"/> staged states, a whole number of words.</summary>
    [MethodImpl(Jit.Hot)]
    private void Pack(int count)
    {
        if (Cells.WordsFor(_packed + count) > _cells?.Length)
        {
            // Each size is a quarter of the next, down from the limit, so the last copy needs only a quarter more than the map.
            int words = Cells.WordsFor(_limit);
            while (words / 4 >= Math.Max(FirstCapacity / Cells.PerWord / 4, Cells.WordsFor(_packed + count)) && words > FirstCapacity / Cells.PerWord)
            {
                words /= 4;
            }

            Resize(words, _packed / Cells.PerWord);
        }

        int done = _cells is null ? count : 0;
        if (done < count)
        {
            PackByVector(count, ref done);
        }

        for (; done < count; done += Cells.PerWord)
        {
            ulong word = 0;
            for (int i = Cells.PerWord - 1; i >= 0; i--)
            {
                word = (word << 4) | (uint)Cells.FromState(_stage[done + i]);
            }

            _cells![(_packed + done) / Cells.PerWord] = word;
        }

        _packed += count;
        _staged -= count;
        Buffer.BlockCopy(_stage, count, _stage, 0, _staged);
    }

    partial void AppendRowsByVector(byte[] text, int start, int width, int stride, int most, ref int rows);

    partial void PackByVector(int count, ref int done);
}

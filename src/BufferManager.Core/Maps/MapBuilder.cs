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
    private ulong[] _cells = [];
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
    /// The reader's fast path: appends lines that hold nothing but states, while they fit, and returns
    /// how many. Whatever it leaves, which is everything without vectors, goes through the general scanner.
    /// </summary>
    public int AppendLines(byte[] text, ref int position, int end)
    {
        int lines = 0;
        AppendLinesByVector(text, ref position, end, ref lines);
        return lines;
    }

    public BufferMap Build()
    {
        int count = _limit = Count;
        while (_staged % Cells.PerWord != 0)
        {
            _stage[_staged++] = (byte)'0';
        }

        Pack(_staged);
        Array.Resize(ref _cells, Cells.WordsFor(count));
        var map = new BufferMap(_cells, count);
        Reset(BufferMap.MaxBufferCount);
        return map;
    }

    /// <summary>Packs the first <paramref name="count"/> staged states, a whole number of words.</summary>
    [MethodImpl(Jit.Hot)]
    private void Pack(int count)
    {
        if (Cells.WordsFor(_packed + count) > _cells.Length)
        {
            long capacity = Math.Min(Math.Max(FirstCapacity, 4L * _packed), _limit);
            ulong[] larger = GC.AllocateUninitializedArray<ulong>(Cells.WordsFor((int)capacity));
            Array.Copy(_cells, larger, _packed / Cells.PerWord);
            _cells = larger;
        }

        int done = 0;
        PackByVector(count, ref done);
        for (; done < count; done += Cells.PerWord)
        {
            ulong word = 0;
            for (int i = Cells.PerWord - 1; i >= 0; i--)
            {
                word = (word << 4) | (uint)Cells.FromState(_stage[done + i]);
            }

            _cells[(_packed + done) / Cells.PerWord] = word;
        }

        _packed += count;
        _staged -= count;
        Buffer.BlockCopy(_stage, count, _stage, 0, _staged);
    }

    partial void AppendLinesByVector(byte[] text, ref int position, int end, ref int lines);

    partial void PackByVector(int count, ref int done);
}

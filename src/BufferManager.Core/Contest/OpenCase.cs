using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Contest;

/// <summary>The case being read: its header, and the map of its states so far. It is reused for the next.</summary>
internal sealed class OpenCase
{
    /// <summary>No count of cases has more digits.</summary>
    private const int MaxCountDigits = 9;

    private readonly MapBuilder _map = new();
    private int _lastWidth;

    public int BufferCount { get; private set; }

    public int BlockCount { get; private set; }

    /// <summary>The number of states in its complete lines.</summary>
    public int StateCount { get; private set; }

    public int MissingStates => BufferCount - StateCount;

    public long LastLine { get; private set; }

    [MethodImpl(Jit.Inline)]
    public void Begin(int bufferCount, int blockCount, long line)
    {
        BufferCount = bufferCount;
        BlockCount = blockCount;
        StateCount = 0;
        LastLine = line;
        _map.Reset(bufferCount);
    }

    /// <summary>
    /// Adds the first of these lines to the map, and the following ones of the same shape that fit. Returns how many.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int Append(in StateLines lines)
    {
        if (lines.Width < MissingStates / 3)
        {
            // The packer checks each row against the start of the next one, so one row must be left over in this piece.
            int most = Math.Min(lines.BytesLeft / lines.Stride, MissingStates / lines.Width) - 1;

            // It skips what lies between two rows wherever that is the same as between the first two.
            bool canPack = most > 1 && lines.IsNextIndentedAlike();
            int count = canPack ? _map.AppendRows(lines.Text, lines.Start, lines.Width, lines.Stride, most) : 0;
            if (count > 0)
            {
                return count;
            }
        }

        _map.Append(lines.Text, lines.Start, lines.Width);
        return 1;
    }

    /// <summary>Adds as many of these states to the map as fit.</summary>
    public void Append(ArraySegment<byte> states) =>
        _map.Append(states.Array!, states.Offset, Math.Min(states.Count, _map.Room));

    /// <summary>Counts lines whose states were added.</summary>
    [MethodImpl(Jit.Inline)]
    public void CountLines(int lines, int width, long lastLine)
    {
        StateCount += lines * width;
        _lastWidth = width;
        LastLine = lastLine;
    }

    /// <summary>The map, or null if memory ran out. It is not kept.</summary>
    public BufferMap? TakeMap() => _map.TryBuild();

    /// <summary>
    /// Whether the last line could really be the count of a second file that was appended to a truncated one.
    /// </summary>
    public bool MayEndInCount(BufferMap map, bool hasBlankBelow)
    {
        bool isOneLine = _lastWidth == BufferCount;
        if (_lastWidth > MaxCountDigits || (isOneLine && !hasBlankBelow))
        {
            return false;
        }

        string last = map.GetStates(BufferCount - _lastWidth, _lastWidth);
        return last[0] != '0' && !last.Contains('*');
    }
}

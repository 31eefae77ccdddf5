using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>
/// The line being read, kept as a summary of fixed size, since a line can be as long as the file.
/// It is filled as the text arrives and reused for the next line.
/// </summary>
internal sealed class Line
{
    private readonly char[] _head = new char[Wording.QuoteLength + 1];
    private int _headLength;
    private Token _first;
    private Token _second;
    private bool _inToken;

    public long Number { get; set; } = 1;

    /// <summary>The number of characters so far.</summary>
    public long Length { get; private set; }

    public long TokenCount { get; private set; }

    public ref readonly Token First => ref _first;

    public ref readonly Token Second => ref _second;

    /// <summary>The first character that is not blank.</summary>
    public int Initial { get; private set; }

    public long StateCount { get; private set; }

    public bool HasLock { get; private set; }

    /// <summary>The first character that is neither blank nor a state.</summary>
    public int Stray { get; private set; }

    /// <summary>The column of <see cref="Stray"/>, or 0.</summary>
    public long StrayColumn { get; private set; }

    /// <summary>The first character that only a binary file holds, or -1.</summary>
    public int Binary { get; private set; } = -1;

    /// <summary>The first blank that is not a single plain space after the first token.</summary>
    public int OddBlank { get; private set; }

    /// <summary>The column of <see cref="OddBlank"/>, or 0.</summary>
    public long OddBlankColumn { get; private set; }

    /// <summary>Whether nothing of it has been read, not even a byte-order mark.</summary>
    public bool IsUntouched => Length == 0 && OddBlankColumn == 0;

    public bool IsBlank => TokenCount == 0;

    public bool IsStates => TokenCount == 1 && StrayColumn == 0;

    /// <summary>The start of the line, without the blanks around it.</summary>
    public string Head => new string(_head, 0, _headLength).TrimEnd(' ', '\t');

    /// <summary>The same, ready for a message.</summary>
    public string Quoted => Wording.Quote(Head + (Length - _first.Column >= _head.Length ? "..." : ""));

    /// <summary>Reads up to a line end or <paramref name="end"/>. The states of a first token go to <paramref name="map"/> while they fit.</summary>
    [MethodImpl(Jit.Hot)]
    public int Scan(byte[] text, int position, int end, MapBuilder? map)
    {
        while (position < end && text[position] is not ((byte)'\n' or (byte)'\r'))
        {
            if (_inToken && TokenCount == 1 && _first.IsSettled && _headLength == _head.Length && Cells.IsState(text[position]))
            {
                position = ScanStates(text, position, end, map);
                continue;
            }

            int character = Characters.Next(text, ref position, end);
            Add(character);
            if (map is { Room: > 0 } && _inToken && IsStates)
            {
                map.Append((byte)character);
            }
        }

        return position;
    }

    /// <summary>Moves on to the next line.</summary>
    public void Clear()
    {
        Number++;
        Length = TokenCount = StateCount = StrayColumn = OddBlankColumn = 0;
        _headLength = Initial = 0;
        _first = _second = default;
        _inToken = HasLock = false;
        Binary = -1;
    }

    [MethodImpl(Jit.Inline)]
    private void Add(int character)
    {
        Length++;
        if (Characters.IsBlank(character))
        {
            if (OddBlankColumn == 0 && !(character == ' ' && _inToken && TokenCount == 1))
            {
                (OddBlank, OddBlankColumn) = (character, Length);
            }

            _inToken = false;
        }
        else
        {
            AddToToken(character);
        }

        if (TokenCount > 0 && _headLength < _head.Length)
        {
            _head[_headLength++] = (char)(character > char.MaxValue ? Characters.Undecodable : character);
        }

        // A byte-order mark takes no column in an editor.
        if (character == Characters.ByteOrderMark && TokenCount == 0)
        {
            Length--;
        }
    }

    [MethodImpl(Jit.Inline)]
    private void AddToToken(int character)
    {
        if (!_inToken)
        {
            _inToken = true;
            if (++TokenCount == 1)
            {
                (Initial, _first) = (character, new Token { Column = Length });
            }
            else if (TokenCount == 2)
            {
                _second = new Token { Column = Length };
            }
        }

        if (TokenCount <= 2)
        {
            (TokenCount == 1 ? ref _first : ref _second).Add(character);
        }

        if (Cells.IsState(character))
        {
            StateCount++;
            HasLock |= character == '*';
            return;
        }

        if (StrayColumn == 0)
        {
            (Stray, StrayColumn) = (character, Length);
        }

        if (Binary < 0 && Characters.IsBinary(character))
        {
            Binary = character;
        }
    }

    /// <summary>Takes a run of states at once, when nothing but their number is left to learn of the line.</summary>
    [MethodImpl(Jit.Hot)]
    private int ScanStates(byte[] text, int start, int end, MapBuilder? map)
    {
        int count = StateBytes.CountFrom(text, start, end);
        bool hasLock = HasLock || Array.IndexOf(text, (byte)'*', start, count) >= 0;
        Length += count;
        StateCount += count;
        HasLock |= hasLock;
        _first.AddStates(count, hasLock);
        if (map is not null && IsStates)
        {
            map.Append(text, start, Math.Min(count, map.Room));
        }

        return start + count;
    }
}

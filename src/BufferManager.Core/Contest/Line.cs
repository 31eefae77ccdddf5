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
    /// <summary>One more than a message quotes, which shows whether the quote is cut short.</summary>
    private const int BeginningLength = Wording.QuoteLength + 1;

    private readonly byte[] _beginning = new byte[BeginningLength * Characters.MaxSequenceLength];
    private int _beginningBytes;
    private Token _first;
    private Token _second;
    private bool _isInToken;

    public long Number { get; set; } = 1;

    public LineEnd End { get; set; }

    /// <summary>The number of characters so far.</summary>
    public long Length { get; private set; }

    public long TokenCount { get; private set; }

    public ref readonly Token First => ref _first;

    public ref readonly Token Second => ref _second;

    /// <summary>The first character that is not blank.</summary>
    public int Initial { get; private set; }

    public long StateCount { get; private set; }

    /// <summary>The first character that is neither blank nor a state.</summary>
    public int Stray { get; private set; }

    /// <summary>The column of <see cref="Stray"/>, or 0.</summary>
    public long StrayColumn { get; private set; }

    /// <summary>The first character that only a binary file holds.</summary>
    public int? BinaryCharacter { get; private set; }

    /// <summary>The first blank that is not a single plain space after the first token.</summary>
    public int OddBlank { get; private set; }

    /// <summary>The column of <see cref="OddBlank"/>, or 0.</summary>
    public long OddBlankColumn { get; private set; }

    /// <summary>Whether nothing of it has been read, not even a byte-order mark.</summary>
    public bool IsUntouched => Length == 0 && OddBlankColumn == 0;

    /// <summary>The first characters, without the blanks around them.</summary>
    public string Beginning
    {
        get
        {
            string text = Characters.Decode(_beginning, 0, _beginningBytes);
            return text.Substring(0, Math.Min(text.Length, BeginningLength)).TrimEnd(' ', '\t');
        }
    }

    /// <summary>The same, ready for a message.</summary>
    public string Quoted => Wording.Quote(Beginning + (Length - _first.Column >= BeginningLength ? "..." : ""));

    /// <summary>Adds text up to a line end or <paramref name="end"/>, and returns where it stopped.</summary>
    /// <param name="text">The piece.</param>
    /// <param name="position">Where to begin.</param>
    /// <param name="end">Where the piece ends.</param>
    /// <param name="contentStart">Where the added text begins, less any blanks that indent the line.</param>
    [MethodImpl(Jit.Inline)]
    public int Append(byte[] text, int position, int end, out int contentStart)
    {
        int start = position;
        while (position < end && text[position] is not ((byte)'\n' or (byte)'\r'))
        {
            if (Cells.IsState(text[position]))
            {
                position = AddStates(text, position, end);
            }
            else
            {
                position = AddOther(text, position, end);
                if (TokenCount == 0)
                {
                    start = position;
                }
            }
        }

        KeepBeginning(text, start, position);
        contentStart = start;
        return position;
    }

    [MethodImpl(Jit.Inline)]
    public void MoveToNext()
    {
        Number++;
        End = LineEnd.None;
        Length = TokenCount = StateCount = StrayColumn = OddBlankColumn = 0;
        _beginningBytes = Initial = 0;
        _first = _second = default;
        _isInToken = false;
        BinaryCharacter = null;
    }

    /// <summary>Most lines that come here are headers, too short to pay for a call to copy them.</summary>
    [MethodImpl(Jit.Inline)]
    private void KeepBeginning(byte[] text, int position, int end)
    {
        byte[] beginning = _beginning;
        int length = _beginningBytes;
        while (position < end && length < beginning.Length)
        {
            beginning[length++] = text[position++];
        }

        _beginningBytes = length;
    }

    [MethodImpl(Jit.Inline)]
    private int AddStates(byte[] text, int start, int end)
    {
        int after = EnterToken(text[start]).AddStates(text, start, end);
        Length += after - start;
        StateCount += after - start;
        return after;
    }

    [MethodImpl(Jit.Inline)]
    private int AddOther(byte[] text, int position, int end)
    {
        int character = Characters.Next(text, ref position, end);
        if (Characters.IsBlank(character))
        {
            AddBlank(character);
        }
        else
        {
            AddStray(character);
        }

        return position;
    }

    [MethodImpl(Jit.Inline)]
    private void AddBlank(int character)
    {
        bool isUsual = character == ' ' && _isInToken && TokenCount == 1;
        if (!isUsual && OddBlankColumn == 0)
        {
            OddBlank = character;
            OddBlankColumn = Length + 1;
        }

        // A byte-order mark takes no column in an editor.
        Length += character == Characters.ByteOrderMark && TokenCount == 0 ? 0 : 1;
        _isInToken = false;
    }

    private void AddStray(int character)
    {
        EnterToken(character).AddOther(character);
        Length++;
        if (StrayColumn == 0)
        {
            Stray = character;
            StrayColumn = Length;
        }

        if (Characters.IsBinary(character))
        {
            BinaryCharacter ??= character;
        }
    }

    /// <summary>The token that the next character belongs to. Any after the second are added to the second.</summary>
    [MethodImpl(Jit.Inline)]
    private ref Token EnterToken(int character)
    {
        if (!_isInToken)
        {
            _isInToken = true;
            TokenCount++;
            if (TokenCount == 1)
            {
                Initial = character;
                _first.Column = Length + 1;
            }
            else if (TokenCount == 2)
            {
                _second.Column = Length + 1;
            }
        }

        return ref TokenCount == 1 ? ref _first : ref _second;
    }
}

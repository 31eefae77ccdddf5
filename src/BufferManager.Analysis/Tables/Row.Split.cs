using System.Runtime.CompilerServices;
using BufferManager.Text;

namespace BufferManager.Tables;

internal sealed partial class Row
{
    /// <summary>So many digits cannot overflow.</summary>
    private const int SafeDigits = 19;

    /// <summary>Whether the line ended inside quotes.</summary>
    public bool HasOpenQuote { get; private set; }

    /// <summary>Cuts a line into fields as a spreadsheet would: quotes protect delimiters, and fields are trimmed.</summary>
    [MethodImpl(Jit.Hot)]
    public void Split(byte[] text, int start, int end, char delimiter)
    {
        SetLine(text, start, end, delimiter);
        Count = 0;
        HasOpenQuote = false;

        // A delimiter at the end of the line has an empty field after it, but blanks there have none.
        int last = delimiter == Blanks ? end - 1 : end;
        int position = SkipBlanks(start, end, delimiter);
        while (position <= last)
        {
            position = AddField(position);
            position = SkipBlanks(delimiter == Blanks ? position : position + 1, end, delimiter);
        }
    }

    /// <summary>
    /// The fast path: finds the end of a line, its fields and their numbers in one pass. It takes only printable ASCII with no
    /// quotes and no blanks around a field, and returns where the line end is, or -1. The text must hold a line end.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public int SplitPlain(byte[] text, int start, char delimiter)
    {
        Field[] fields = _fields;
        int position = start;
        for (int count = 0; count < fields.Length; position++)
        {
            int first = position;
            ulong value = 0;
            uint next;
            for (; (next = text[position]) - '0' <= 9; position++)
            {
                value = (value * 10) + (next - '0');
            }

            if (position == first || position - first > SafeDigits)
            {
                value = NotPlain;
            }

            for (; next != delimiter && next - '#' <= '~' - '#'; next = text[++position])
            {
                value = NotPlain;
            }

            ref Field field = ref fields[count];
            field.Outer = field.Start = first;
            field.End = position;
            field.Value = value;
            count += first < position || delimiter != Blanks ? 1 : 0;
            if (next != delimiter)
            {
                SetLine(text, start, position, delimiter);
                Count = count;
                return next is '\n' or '\r' ? position : -1;
            }
        }

        return -1;
    }

    /// <summary>
    /// Cuts the line again, by whatever follows its first field, for a file that mixes delimiters. Using only that one makes
    /// "1,024;8" an error, where taking any delimiter would read 1 and 24.
    /// </summary>
    public void SplitAfterFirstNumber()
    {
        IEnumerable<char> rest = Line
            .SkipWhile(static character => Characters.IsBlank(character))
            .SkipWhile(static character => !Characters.IsBlank(character) && character is not (',' or ';'));
        char next = rest.FirstOrDefault(static character => !char.IsWhiteSpace(character));
        Split(_text, _start, _end, next is ',' or ';' ? next : Blanks);
    }

    [MethodImpl(Jit.Inline)]
    private void SetLine(byte[] text, int start, int end, char delimiter)
    {
        // Storing a reference costs more than comparing it.
        if (_text != text)
        {
            _text = text;
        }

        _start = start;
        _end = end;
        Delimiter = delimiter;
    }

    /// <summary>Adds the field that begins here, and returns where it ends.</summary>
    [MethodImpl(Jit.Inline)]
    private int AddField(int start)
    {
        int closingQuote = start < _end && _text[start] == '"' ? ClosingQuote(start + 1) : -1;
        HasOpenQuote |= closingQuote == _end;
        int afterQuote = closingQuote < 0 ? start : Math.Min(closingQuote + 1, _end);
        int end = afterQuote;
        while (end < _end && (Delimiter == Blanks ? BlankLength(end, _end) == 0 : _text[end] != Delimiter))
        {
            end++;
        }

        bool isQuoted = closingQuote >= 0 && closingQuote < _end && SkipBlanks(afterQuote, end, default) == end;
        AddTrimmed(start, isQuoted ? start + 1 : start, isQuoted ? closingQuote : end);
        return end;
    }

    /// <summary>Where the quotes close, or the end of the line. Two quotes in a row stand for one.</summary>
    [MethodImpl(Jit.Inline)]
    private int ClosingQuote(int position)
    {
        for (; position < _end; position++)
        {
            if (_text[position] == '"' && (++position == _end || _text[position] != '"'))
            {
                return position - 1;
            }
        }

        return _end;
    }

    [MethodImpl(Jit.Inline)]
    private int BlankLength(int position, int end)
    {
        if (_text[position] is > (byte)' ' and < 0x80)
        {
            return 0;
        }

        // A byte that continues a UTF-8 letter is no blank, though alone it may be one in a legacy code page.
        bool continuesLetter = Characters.IsContinuation(_text[position])
            && position > _start && _text[position - 1] >= 0x80 && _text[position - 1] != _text[position];
        int next = position;
        return !continuesLetter && Characters.IsBlank(Characters.Next(_text, ref next, end)) ? next - position : 0;
    }

    /// <summary>Stops at a tab that is the delimiter.</summary>
    [MethodImpl(Jit.Inline)]
    private int SkipBlanks(int position, int end, char delimiter)
    {
        while (position < end && (delimiter == Blanks || _text[position] != delimiter))
        {
            int length = BlankLength(position, end);
            if (length == 0)
            {
                break;
            }

            position += length;
        }

        return position;
    }

    [MethodImpl(Jit.Inline)]
    private void AddTrimmed(int outer, int start, int end)
    {
        start = SkipBlanks(start, end, default);
        int position = start;
        ulong value = 0;
        for (; position < end && (uint)(_text[position] - '0') <= 9; position++)
        {
            value = (value * 10) + (uint)(_text[position] - '0');
        }

        int digits = position - start;
        int trimmedEnd = position;
        while ((position = SkipBlanks(position, end, default)) < end)
        {
            trimmedEnd = ++position;
        }

        if (Count == _fields.Length)
        {
            Array.Resize(ref _fields, 2 * Count);
        }

        bool isDigits = digits == trimmedEnd - start && digits is > 0 and <= SafeDigits;
        _fields[Count++] = new Field(outer, start, trimmedEnd, isDigits ? value : NotPlain);
    }
}

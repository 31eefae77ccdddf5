using System.Runtime.CompilerServices;
using BufferManager.Text;

namespace BufferManager.Tables;

internal sealed partial class Row
{
    /// <summary>So many digits cannot overflow.</summary>
    private const int SafeDigits = 19;

    /// <summary>Whether the line ended inside quotes.</summary>
    public bool HasOpenQuote { get; private set; }

    /// <summary>Cuts a line into fields as a spreadsheet would: quotes group, and blanks around a field go.</summary>
    [MethodImpl(Jit.Hot)]
    public void Split(byte[] text, int start, int end, char delimiter)
    {
        (_text, _start, _end, Delimiter, Count, HasOpenQuote) = (text, start, end, delimiter, 0, false);
        for (int position = SkipBlanks(start, end, delimiter); position < end || (position == end && delimiter != Blanks); position = SkipBlanks(position, end, delimiter))
        {
            int outer = position;
            int closing = position < end && text[position] == '"' ? ClosingQuote(position + 1, end) : -1;
            HasOpenQuote |= closing == end;
            position = closing < 0 ? position : Math.Min(closing + 1, end);
            int after = position;
            while (position < end && (delimiter == Blanks ? BlankLength(position, end) == 0 : text[position] != delimiter))
            {
                position++;
            }

            bool isQuoted = closing >= 0 && closing < end && SkipBlanks(after, position, default) == position;
            AddTrimmed(outer, isQuoted ? outer + 1 : outer, isQuoted ? closing : position);
            position += delimiter == Blanks ? 0 : 1;
        }
    }

    /// <summary>
    /// The fast path: finds the end of a line, its fields and their numbers in one pass. It takes only printable ASCII with no
    /// quotes and no blanks around a field, and returns where the line end is, or -1.
    /// </summary>
    /// <param name="text">Holds a line end at or after <paramref name="start"/>.</param>
    /// <param name="start">Where the line begins.</param>
    /// <param name="delimiter">What parts the fields.</param>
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

            value = (uint)(position - first - 1) < SafeDigits ? value : NotPlain;
            for (; next != delimiter && next - '#' <= '~' - '#'; next = text[++position])
            {
                value = NotPlain;
            }

            ref Field field = ref fields[count];
            (field.Outer, field.Start, field.End, field.Value) = (first, first, position, value);
            count += first < position || delimiter != Blanks ? 1 : 0;
            if (next != delimiter)
            {
                if (_text != text)
                {
                    _text = text;
                }

                (_start, _end, Delimiter, Count) = (start, position, delimiter, count);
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
        if (Delimiter != default)
        {
            string rest = string.Concat(Line.SkipWhile(static first => Characters.IsBlank(first)).SkipWhile(static next => !Characters.IsBlank(next) && next is not (',' or ';')));
            Split(_text, _start, _end, rest.Trim() is [(',' or ';') and char delimiter, ..] ? delimiter : Blanks);
        }
    }

    private int ClosingQuote(int position, int end)
    {
        while (position < end && (_text[position] != '"' || (position + 1 < end && _text[position + 1] == '"' && ++position > 0)))
        {
            position++;
        }

        return position;
    }

    [MethodImpl(Jit.Inline)]
    private int BlankLength(int position, int end)
    {
        if (_text[position] is > (byte)' ' and < 0x80)
        {
            return 0;
        }

        // A byte that continues a UTF-8 letter is no blank, though alone it may be one in a legacy code page.
        int next = position;
        bool continues = Characters.IsContinuation(_text[position]) && position > _start && _text[position - 1] >= 0x80 && _text[position - 1] != _text[position];
        return !continues && Characters.IsBlank(Characters.Next(_text, ref next, end)) ? next - position : 0;
    }

    private int SkipBlanks(int position, int end, char delimiter)
    {
        while (position < end && (delimiter == Blanks || _text[position] != delimiter) && BlankLength(position, end) is > 0 and int length)
        {
            position += length;
        }

        return position;
    }

    private void AddTrimmed(int outer, int start, int end)
    {
        start = SkipBlanks(start, end, default);
        int kept = start;
        ulong value = 0;
        for (int position = start; position < end; kept = ++position, position = SkipBlanks(position, end, default))
        {
            uint digit = (uint)(_text[position] - '0');
            value = value == NotPlain || digit > 9 || position != kept || position - start >= SafeDigits ? NotPlain : (value * 10) + digit;
        }

        if (Count == _fields.Length)
        {
            Array.Resize(ref _fields, 2 * Count);
        }

        _fields[Count++] = new Field(outer, start, kept, kept == start ? NotPlain : value);
    }
}

using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>The fields of one line or piped object. It points into the reader's buffer and is reused for the next.</summary>
/// <param name="source">Where the line is from; null for a piped object.</param>
internal sealed partial class Row(TextSource? source)
{
    /// <summary>As a delimiter, this stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    /// <summary>The value of a field that is anything but up to 19 digits.</summary>
    private const ulong NotPlain = ulong.MaxValue;

    private Field[] _fields = new Field[16];
    private byte[] _text = [];
    private int _start;
    private int _end;

    public int Count { get; private set; }

    /// <summary>The number of its line, or of the piped object.</summary>
    public long Number { get; set; }

    public char Delimiter { get; private set; }

    /// <summary>Whether bare hexadecimal is a number in any field, while it is not yet known which is the start.</summary>
    public bool MayBeHexadecimal { get; init; }

    public Place Place => source is null ? Place.Row(Number) : new(source.Path, Number);

    public bool IsObject => source is null;

    public bool BeginsWithDigit => !IsEmptyAt(0) && (uint)(_text[_fields[0].Start] - '0') <= 9;

    public bool IsEmpty => UsedCount == 0;

    /// <summary>The number of fields up to the last that is not empty.</summary>
    public int UsedCount
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            int count = Count;
            while (count > 0 && IsEmptyAt(count - 1))
            {
                count--;
            }

            return count;
        }
    }

    public string Line => Characters.Decode(_text, _start, _end);

    [MethodImpl(Jit.Inline)]
    public bool IsEmptyAt(int field) => field >= Count || _fields[field].Start == _fields[field].End;

    /// <summary>The field without its quotes and the blanks around it; empty if the row is too short to have it.</summary>
    [MethodImpl(Jit.Inline)]
    public ArraySegment<byte> Bytes(int field) =>
        field < Count ? new(_text, _fields[field].Start, _fields[field].End - _fields[field].Start) : new(_text, 0, 0);

    public string Text(int field) =>
        field < Count ? Characters.Decode(_text, _fields[field].Start, _fields[field].End) : "";

    /// <summary>The character of a field that has just one; else 0.</summary>
    [MethodImpl(Jit.Inline)]
    public char Letter(int field) => Bytes(field) is { Count: 1 } text ? (char)_text[text.Offset] : default;

    public string[] Texts() => [.. Enumerable.Range(0, Count).Select(Text)];

    /// <summary>Reads a whole number, as digits, in hexadecimal after 0x, or as a spreadsheet writes one.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryWhole(int field, out ulong value)
    {
        value = field < Count ? _fields[field].Value : NotPlain;
        return value != NotPlain || TryWritten(field, out value);
    }

    [MethodImpl(Jit.Inline)]
    public bool IsDigits(int field) => field < Count && _fields[field].Value != NotPlain;

    public bool TryHexadecimal(int field, out ulong value) => WrittenNumbers.TryHexadecimal(Text(field), out value);

    public bool IsNumber(int field) => IsDigits(field) || (MayBeHexadecimal && TryHexadecimal(field, out _))
        || (MayBeNumber(field) && WrittenNumbers.IsNumber(Text(field)));

    public Place PlaceOf(int field) => IsObject
        ? Place
        : Place with { Column = 1 + Characters.Decode(_text, _start, field < Count ? _fields[field].Outer : _end).Length };

    /// <summary>The error for a field that is not what it should be.</summary>
    public BufferInputException Error(string id, int field, string expected, string? column = null) => new(
        id, PlaceOf(field),
        (IsEmptyAt(field) ? "nothing" : Wording.Quote(Text(field))) + (column is null ? "" : $" in the column {column}"),
        expected + WrittenNumbers.WhyNot(Text(field)));

    /// <summary>Makes it the row of a piped object. Null is an empty field.</summary>
    public void Set(string?[] values)
    {
        Count = _end = 0;
        foreach (string? value in values)
        {
            int start = _end;
            int room = start + (3 * (value?.Length ?? 0));
            if (_text.Length < room)
            {
                _text = [.. _text, .. new byte[room]];
            }

            _end += value is null ? 0 : Encoding.UTF8.GetBytes(value, 0, value.Length, _text, _end);
            AddTrimmed(start, start, _end);
        }
    }

    public Row Copy() => WithoutFirst(0);

    /// <summary>A copy without this many fields on the left.</summary>
    public Row WithoutFirst(int count)
    {
        var rest = (Row)MemberwiseClone();
        rest._fields = [.. _fields.Skip(count)];
        rest.Count = Math.Max(0, Count - count);
        return rest;
    }

    /// <summary>Makes one field of several, with what stood between them.</summary>
    public void Join(int first, int last)
    {
        _fields[first] = _fields[first] with { End = _fields[last].End, Value = NotPlain };
        Array.Copy(_fields, last + 1, _fields, first + 1, Count - last - 1);
        Count -= last - first;
    }

    [MethodImpl(Jit.Inline)]
    public bool MayBeNumber(int field) => !IsEmptyAt(field) && _text[_fields[field].Start] <= '9';

    private bool TryWritten(int field, out ulong value) =>
        WrittenNumbers.TryWhole(Text(field), commaIsNoPoint: Delimiter == ',', out value)
        || (MayBeHexadecimal && TryHexadecimal(field, out value));

    /// <summary>Where a field begins with its quote, where its text lies, and its value if it is digits.</summary>
    private record struct Field(int Outer, int Start, int End, ulong Value);
}

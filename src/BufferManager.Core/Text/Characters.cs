using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Messages;

namespace BufferManager.Text;

/// <summary>How the readers see characters in text that is UTF-8 or an unknown legacy code page.</summary>
internal static class Characters
{
    public const int NoBreakSpace = 0xA0;
    public const int ByteOrderMark = 0xFEFF;
    public const int ControlZ = 0x1A;
    public const int Undecodable = Wording.Replacement;

    /// <summary>The most bytes that a character takes in UTF-8.</summary>
    public const int MaxSequenceLength = 4;

    /// <summary>
    /// What may stand around a line. A byte-order mark and Ctrl-Z count wherever they are, because
    /// joining files moves them from the ends to the middle.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsBlank(int character) =>
        character is ' ' or '\t' or NoBreakSpace or 0x2007 or 0x202F or ByteOrderMark or ControlZ;

    /// <summary>A control character that no text file holds. Bell to carriage return, Ctrl-Z and escape do occur.</summary>
    public static bool IsBinary(int character) => character is < 7 or (> '\r' and < ' ' and not ControlZ and not 0x1B);

    /// <summary>
    /// Whether a title can begin with this. The letters of a legacy code page decode to anything,
    /// so everything beyond ASCII counts, except what would begin a number.
    /// </summary>
    public static bool IsLetter(int character) => character switch
    {
        < 0x80 => char.IsLetter((char)character),
        > char.MaxValue => true,
        _ => character != '\u2212' && !char.IsDigit((char)character),
    };

    /// <summary>Reads one character and moves past it. A byte that is not UTF-8 is one character.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Next(byte[] text, ref int position, int end)
    {
        int first = text[position++];
        return first < 0x80 ? first : NextBeyondAscii(first, text, ref position, end);
    }

    /// <summary>The text of some bytes, less a byte-order mark at their start.</summary>
    public static string Decode(byte[] text, int start, int end)
    {
        int ascii = start;
        while (ascii < end && text[ascii] < 0x80)
        {
            ascii++;
        }

        if (ascii == end)
        {
            return Encoding.ASCII.GetString(text, start, end - start);
        }

        var decoded = new StringBuilder(end - start);
        while (start < end)
        {
            decoded.Append(char.ConvertFromUtf32(Next(text, ref start, end)));
        }

        return decoded.ToString().TrimStart((char)ByteOrderMark);
    }

    /// <summary>The length of the UTF-8 sequence that this byte would begin.</summary>
    public static int SequenceLength(int first) => first switch
    {
        < 0xC2 or > 0xF4 => 1,
        < 0xE0 => 2,
        < 0xF0 => 3,
        _ => 4,
    };

    public static bool IsContinuation(int value) => (value & 0xC0) == 0x80;

    private static unsafe int NextBeyondAscii(int first, byte[] text, ref int position, int end)
    {
        // Tables ask this for each letter, so it makes no string. Invalid bytes decode to more than one character.
        int length = Math.Min(SequenceLength(first), end - position + 1);
        char* decoded = stackalloc char[MaxSequenceLength];
        int count;
        fixed (byte* bytes = &text[position - 1])
        {
            count = Encoding.UTF8.GetChars(bytes, length, decoded, MaxSequenceLength);
        }

        bool isPair = char.IsHighSurrogate(decoded[0]);
        if (length == 1 || (count > 1 && !isPair))
        {
            // Spreadsheets write the no-break space in numbers as this one byte.
            return first == NoBreakSpace ? NoBreakSpace : Undecodable;
        }

        position += length - 1;
        return isPair ? char.ConvertToUtf32(decoded[0], decoded[1]) : decoded[0];
    }
}

using System.Globalization;
using System.Text;

namespace BufferManager.Messages;

/// <summary>The pieces of messages. They read the same in every culture and are safe to print.</summary>
internal static class Wording
{
    /// <summary>Ends the error for <see cref="BinaryData"/>, with no full stop.</summary>
    public const string WideTextAdvice =
        "To read UTF-16 with no mark, pipe it from Get-Content FILE -Encoding Unicode. "
        + "The other such encodings are BigEndianUnicode, UTF32 and BigEndianUTF32";

    public const string AState = "a state: 0 to 9, or *";

    /// <summary>How many characters of the user's text a message repeats.</summary>
    public const int QuoteLength = 40;

    /// <summary>What stands for a byte that could not be decoded.</summary>
    public const char Replacement = '\uFFFD';

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string WholeNumber(long least, long most) => $"a whole number from {Number(least)} to {Number(most)}";

    public static string Quote(string text) => $"'{Escape(Shorten(text, QuoteLength))}'";

    /// <summary>Cuts long text and adds "...". The cut never falls between the two halves of a surrogate pair.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        bool wouldSplitPair = char.IsSurrogatePair(text, length - 1);
        return text.Substring(0, wouldSplitPair ? length - 1 : length) + "...";
    }

    public static string Character(int character) => character switch
    {
        Replacement => "a byte that is not ASCII",
        > char.MaxValue => $"{Quote(char.ConvertFromUtf32(character))} (U+{character:X4})",
        > '~' => $"{Quote(((char)character).ToString())} (U+{character:X4})",
        _ => Quote(((char)character).ToString()),
    };

    /// <summary>Spells out what a terminal would obey or hide: control, direction and half characters.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                escaped.Append(text, i++, 2);
            }
            else if (char.GetUnicodeCategory(text[i]) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.Surrogate or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
            {
                escaped.Append("\\u").Append(((int)text[i]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                escaped.Append(text[i]);
            }
        }

        return escaped.ToString();
    }

    /// <summary>Read as narrow text, wide text is full of control characters, just as a binary file is.</summary>
    public static string BinaryData(int character) =>
        $"binary data ({Character(character)}), or UTF-16 or UTF-32 text with no byte-order mark";
}

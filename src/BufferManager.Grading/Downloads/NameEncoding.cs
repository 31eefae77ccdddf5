using System.Text;

namespace BufferManager.Downloads;

/// <summary>
/// Reads the names in a zip as UTF-8, but keeps each invalid byte as a character of its own. By default, names in an old code
/// page would all turn into the same text. Latin-1 is no help, because .NET 8 would use it for names in UTF-8 too.
/// </summary>
internal sealed class NameEncoding : Encoding
{
    /// <summary>An invalid byte becomes this plus its value: half of a surrogate pair, which valid text cannot have alone.</summary>
    private const int KeptBytes = 0xDC00;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Writes each byte that was kept as in a web address, such as %8F.</summary>
    public static string Spell(string name)
    {
        var spelled = new StringBuilder();
        for (int index = 0; index < name.Length; index++)
        {
            bool isKeptByte = char.IsLowSurrogate(name[index]) && !(index > 0 && char.IsHighSurrogate(name[index - 1]));
            spelled.Append(isKeptByte ? $"%{name[index] - KeptBytes:X2}" : name[index].ToString());
        }

        return spelled.ToString();
    }

    public override int GetCharCount(byte[] bytes, int index, int count) => Decode(bytes, index, count).Length;

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex)
    {
        char[] decoded = Decode(bytes, byteIndex, byteCount);
        decoded.CopyTo(chars, charIndex);
        return decoded.Length;
    }

    public override int GetMaxCharCount(int byteCount) => byteCount;

    // .NET Framework encodes each name again as it reads it, but uses the result only for writing.
    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    private static char[] Decode(byte[] bytes, int index, int count)
    {
        try
        {
            return StrictUtf8.GetChars(bytes, index, count);
        }
        catch (DecoderFallbackException)
        {
            return [.. Keep(bytes.Skip(index).Take(count))];
        }
    }

    /// <summary>In Shift-JIS, the second byte of a character can be that of a backslash, which must not split the name.</summary>
    private static IEnumerable<char> Keep(IEnumerable<byte> bytes)
    {
        bool isSecondByte = false;
        foreach (byte value in bytes)
        {
            bool isKept = value >= 0x80 || (isSecondByte && value == '\\');
            yield return (char)(isKept ? KeptBytes + value : value);
            isSecondByte = !isSecondByte && value is (> 0x80 and < 0xA0) or (>= 0xE0 and <= 0xEF);
        }
    }
}

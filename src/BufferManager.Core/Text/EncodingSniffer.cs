using System.Text;

namespace BufferManager.Text;

/// <summary>Tells UTF-16 and UTF-32 from everything in which ASCII is one byte a character.</summary>
internal static class EncodingSniffer
{
    public const int SampleLength = 4096;

    /// <summary>Whether these first bytes settle the matter, so that a slow pipe need not be waited for.</summary>
    public static bool IsEnough(byte[] start, int length) =>
        length >= SampleLength || (length >= 4 && BeginsWithNumbers(start));

    /// <summary>The encoding, or null for UTF-8 and legacy code pages, which are read as they are.</summary>
    public static Encoding? DetectWide(byte[] start, int length)
    {
        length = Math.Min(length, SampleLength);
        if (length >= 4 && BeginsWithNumbers(start))
        {
            return null;
        }

        // UTF-32 comes first: its little-endian mark begins with that of UTF-16.
        if (Fits(start, length, 4, bigEndian: false))
        {
            return Encoding.UTF32;
        }

        if (Fits(start, length, 4, bigEndian: true))
        {
            return new UTF32Encoding(bigEndian: true, byteOrderMark: false);
        }

        if (Fits(start, length, 2, bigEndian: false))
        {
            return Encoding.Unicode;
        }

        return Fits(start, length, 2, bigEndian: true) ? Encoding.BigEndianUnicode : null;
    }

    private static bool BeginsWithNumbers(byte[] start) =>
        IsDigitOrBlank(start[0]) && IsDigitOrBlank(start[1]) && IsDigitOrBlank(start[2]) && IsDigitOrBlank(start[3]);

    private static bool IsDigitOrBlank(byte value) => (char)value is (>= '0' and <= '9') or ' ' or '\r' or '\n';

    /// <summary>Whether the sample, cut into units of this size, has a byte-order mark or is in good part ASCII.</summary>
    private static bool Fits(byte[] sample, int length, int unitSize, bool bigEndian)
    {
        int units = length / unitSize;
        int ascii = 0;
        for (int unit = 0; unit < units; unit++)
        {
            uint value = 0;
            for (int i = 0; i < unitSize; i++)
            {
                value = (value << 8) | sample[(unit * unitSize) + (bigEndian ? i : unitSize - 1 - i)];
            }

            if (unit == 0 && value is Characters.ByteOrderMark or 0xFFFE)
            {
                return value == Characters.ByteOrderMark;
            }

            ascii += value is >= '\t' and <= '~' ? 1 : 0;
        }

        return ascii >= 2 && ascii >= units / 4;
    }
}

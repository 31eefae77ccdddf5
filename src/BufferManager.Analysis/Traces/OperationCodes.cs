using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Tells reads from writes by a format's codes, without making a string of each.</summary>
/// <param name="expected">What the codes are, for an error.</param>
internal abstract class OperationCodes(string expected)
{
    /// <summary>R, W, Read, Write or a word for a discard, in any letter case, or an RWBS field.</summary>
    public static readonly OperationCodes Words = new WordCodes();

    public static readonly OperationCodes Scsi =
        Listed(["8", "08", "28", "88", "a8"], ["a", "0a", "2a", "8a", "aa", "2e", "8e", "ae"]);

    public static readonly OperationCodes DiskSimFlags = new FlagCodes();

    public static readonly OperationCodes IsWrite = Listed(reads: TruthValues.False, writes: TruthValues.True);

    public string Expected => expected;

    public static OperationCodes Listed(string[] reads, string[] writes) => new ListedCodes(reads, writes);

    /// <summary>
    /// Reads Linux's RWBS field: an optional F for a flush, the one letter that says what is done, and letters such as
    /// S for synchronous. It gives <see cref="Direction.Unreadable"/> for any other text.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Direction OfRwbs(ArraySegment<byte> text)
    {
        byte[] bytes = text.Array!;
        int end = text.Offset + text.Count;
        int position = text.Count > 1 && bytes[text.Offset] == 'F' ? text.Offset + 1 : text.Offset;
        Direction direction = position == end ? Direction.Unreadable : (char)bytes[position] switch
        {
            'R' => Direction.Read,
            'W' => Direction.Write,
            'D' or 'N' or 'F' => Direction.Neither,
            _ => Direction.Unreadable,
        };
        while (++position < end)
        {
            if ((char)bytes[position] is not ('F' or 'A' or 'S' or 'M' or 'B' or 'E' or 'U'))
            {
                return Direction.Unreadable;
            }
        }

        return direction;
    }

    /// <summary>What the field says, or <see cref="Direction.Unreadable"/> if it is no code.</summary>
    public abstract Direction Of(Row row, int field);

    public static ulong Pack(string code) => Pack(new ArraySegment<byte>(Encoding.ASCII.GetBytes(code)));

    /// <summary>Up to eight characters as one number, with letters in lower case.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Pack(ArraySegment<byte> text)
    {
        ulong code = 0;
        for (int i = 0; i < text.Count && text.Count <= sizeof(ulong); i++)
        {
            code = (code << 8) | text.Array![text.Offset + i] | 0x20;
        }

        return code;
    }

    /// <summary>A code without what other programs add to it: 28 may come as 0x28, or from a data frame as 28.0.</summary>
    private static string Bare(string code) => WrittenNumbers.WithoutZeroFraction(WrittenNumbers.WithoutPrefix(code));

    private class ListedCodes(string[] reads, string[] writes, string others = "")
        : OperationCodes($"a read ({string.Join(", ", reads)}) or a write ({string.Join(", ", writes)}){others}")
    {
        private readonly ulong[] _reads = [.. reads.Select(Pack)];
        private readonly ulong[] _writes = [.. writes.Select(Pack)];

        [MethodImpl(Jit.Hot)]
        public sealed override Direction Of(Row row, int field)
        {
            Direction direction = Of(Pack(row.Bytes(field)));
            return direction == Direction.Unreadable ? OfOther(row, field) : direction;
        }

        protected virtual Direction OfOther(Row row, int field) => Of(Pack(Bare(row.Text(field))));

        [MethodImpl(Jit.Inline)]
        private Direction Of(ulong code)
        {
            if (Array.IndexOf(_reads, code) >= 0)
            {
                return Direction.Read;
            }

            return Array.IndexOf(_writes, code) >= 0 ? Direction.Write : Direction.Unreadable;
        }
    }

    private sealed class WordCodes() : ListedCodes(["r", "read"], ["w", "write"], ", or an RWBS field such as RA or WS")
    {
        protected override Direction OfOther(Row row, int field)
        {
            Direction direction = OfRwbs(row.Bytes(field));
            bool isDiscard = direction == Direction.Unreadable && row.Text(field).ToUpperInvariant() is "DISCARD" or "TRIM" or "T";
            return isDiscard ? Direction.Neither : direction;
        }
    }

    /// <summary>Bits in hexadecimal, of which the lowest is set for a read.</summary>
    private sealed class FlagCodes() : OperationCodes("flags in hexadecimal, odd for a read")
    {
        [MethodImpl(Jit.Hot)]
        public override Direction Of(Row row, int field)
        {
            // In either base, the last digit says whether digits are odd.
            if (row.IsDigits(field) && row.TryWhole(field, out ulong digits))
            {
                return OfLowestBit((int)(digits & 1));
            }

            string flags = Bare(row.Text(field));
            return flags.Length > 0 && flags.All(Uri.IsHexDigit) ? OfLowestBit(Uri.FromHex(flags.Last())) : Direction.Unreadable;
        }

        private static Direction OfLowestBit(int flags) => (flags & 1) == 1 ? Direction.Read : Direction.Write;
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Tells reads from writes by a format's codes, in any letter case, without making a string of each.</summary>
internal sealed class OperationCodes(string[] reads, string[] writes)
{
    public static readonly OperationCodes Words = new(["r", "read"], ["w", "write"]);

    public static readonly OperationCodes Scsi =
        new(["8", "08", "28", "88", "a8"], ["a", "0a", "2a", "8a", "aa", "2e", "8e", "ae"]);

    /// <summary>Bits in hexadecimal, of which the lowest is set for a read.</summary>
    public static readonly OperationCodes DiskSimFlags =
        new(Flags(1), Flags(0)) { Expected = "flags in hexadecimal, odd for a read" };

    private readonly ulong[] _reads = [.. reads.Select(Pack)];
    private readonly ulong[] _writes = [.. writes.Select(Pack)];

    /// <summary>For an error.</summary>
    public string Expected { get; private init; } =
        $"a read ({string.Join(", ", reads)}) or a write ({string.Join(", ", writes)})";

    /// <summary>What the field says, or <see cref="Direction.All"/> if it is no code.</summary>
    [MethodImpl(Jit.Inline)]
    public Direction Of(Row row, int field)
    {
        Direction direction = Of(Pack(row.Bytes(field)));
        return direction == Direction.All ? OfRewritten(row, field) : direction;
    }

    private static string[] Flags(int lowestBit) =>
        [.. Enumerable.Range(0, 128).Select(high => $"{(2 * high) + lowestBit:x}")];

    private static ulong Pack(string code) => Pack(new ArraySegment<byte>(Encoding.ASCII.GetBytes(code)));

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

    /// <summary>A data frame writes the code 28 as 28.0.</summary>
    private Direction OfRewritten(Row row, int field) =>
        row.TryWhole(field, out ulong number) ? Of(Pack(number.ToString(CultureInfo.InvariantCulture))) : Direction.All;

    /// <summary>The commonest codes come first in each list, so the two are searched side by side.</summary>
    [MethodImpl(Jit.Inline)]
    private Direction Of(ulong code)
    {
        for (int i = 0; i < _reads.Length || i < _writes.Length; i++)
        {
            if (i < _reads.Length && _reads[i] == code)
            {
                return Direction.Read;
            }

            if (i < _writes.Length && _writes[i] == code)
            {
                return Direction.Write;
            }
        }

        return Direction.All;
    }
}

using System.Runtime.CompilerServices;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Tells reads from writes by a format's codes, without making a string of each.</summary>
internal sealed class Operations(TraceFormat format)
{
    private readonly ulong[] _reads = Codes(format.Reads);
    private readonly ulong[] _writes = Codes(format.Writes);

    public string Expected => _reads.Length > 9 ? "flags in hexadecimal, odd for a read" : $"a read ({format.Reads.Replace(" ", ", ")}) or a write ({format.Writes.Replace(" ", ", ")})";

    [MethodImpl(Jit.Inline)]
    public Direction Of(Row row, int field) => Of(Code(row.Bytes(field))) is not Direction.All and var direction ? direction : OfRewritten(row, field);

    private static ulong[] Codes(string words) => [.. TraceFormat.Words(words).Select(static word => Code(new([.. word.Select(static letter => (byte)letter)])))];

    /// <summary>Up to eight characters as one number, with letters in lower case.</summary>
    [MethodImpl(Jit.Inline)]
    private static ulong Code(ArraySegment<byte> text)
    {
        ulong code = 0;
        for (int i = 0; i < text.Count && text.Count <= sizeof(ulong); i++)
        {
            code = (code << 8) | text.Array![text.Offset + i] | 0x20;
        }

        return code;
    }

    /// <summary>A data frame writes the code 28 as 28.0.</summary>
    private Direction OfRewritten(Row row, int field) => row.TryWhole(field, out ulong number) ? Of(Codes($"{number}")[0]) : Direction.All;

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

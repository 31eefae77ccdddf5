using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal sealed partial class MapBuilder
{
    [MethodImpl(Jit.Hot)]
    partial void AppendLinesByVector(byte[] text, ref int position, int end, ref int lines)
    {
        if (!Lanes.AreSupported)
        {
            return;
        }

        // A line longer than half the stage is left to the scanner, so that half is always room enough.
        const int Half = StageSize / 2;
        int width = Vector<byte>.Count;
        int lastLoad = Math.Min(end - 1, text.Length - width);
        ref byte source = ref MemoryMarshal.GetArrayDataReference(text);
        ref byte stage = ref MemoryMarshal.GetArrayDataReference(_stage);

        while (true)
        {
            if (_staged > Half)
            {
                Pack(Half);
            }

            // Every vector is copied before it is judged: what lies past the line's end is overwritten later.
            int start = position;
            int stop = Math.Min(lastLoad, start + Half - width);
            int next = start;
            uint others;
            while (true)
            {
                if (next > stop)
                {
                    return;
                }

                Vector<byte> characters = Vector.LoadUnsafe(ref source, (nuint)next);
                characters.StoreUnsafe(ref stage, (nuint)(_staged + next - start));
                others = Lanes.Bits(Vector.AndNot(
                    Vector.GreaterThan(characters - new Vector<byte>((byte)'0'), new Vector<byte>(9)),
                    Vector.Equals(characters, new Vector<byte>((byte)'*'))));
                if (others != 0)
                {
                    break;
                }

                next += width;
            }

            next += BitOperations.TrailingZeroCount(others);
            int length = next - start;
            if (next < end && text[next] == '\r')
            {
                next++;
            }

            // The line that completes the map is the parser's to see.
            if (next >= end || text[next] != '\n' || length == 0 || length >= Room)
            {
                return;
            }

            _staged += length;
            position = next + 1;
            lines++;
        }
    }

    [MethodImpl(Jit.Hot)]
    partial void PackByVector(int count, ref int done)
    {
        if (!Lanes.AreSupported)
        {
            return;
        }

        ReadOnlySpan<Vector<ushort>> pairs = MemoryMarshal.Cast<byte, Vector<ushort>>(_stage.AsSpan(0, count));
        Span<Vector<byte>> packed = MemoryMarshal.Cast<ulong, Vector<byte>>(_cells.AsSpan(_packed / Cells.PerWord));
        int vectors = pairs.Length / 2;
        for (int i = 0; i < vectors; i++)
        {
            packed[i] = Vector.Narrow(Join(pairs[2 * i]), Join(pairs[(2 * i) + 1]));
        }

        done = vectors * 2 * Vector<byte>.Count;
    }

    /// <summary>Moves the cells of each pair of characters into the pair's low byte.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<ushort> Join(Vector<ushort> pairs)
    {
        pairs &= new Vector<ushort>(0x0F0F);
        return pairs | (pairs >>> 4);
    }
}

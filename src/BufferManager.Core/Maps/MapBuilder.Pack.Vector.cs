using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal sealed partial class MapBuilder
{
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

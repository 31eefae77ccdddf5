using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal sealed partial class MapBuilder
{
    /// <summary>Knowing where each row ends, the processor need not finish one to begin the next.</summary>
    [MethodImpl(Jit.Hot)]
    partial void AppendRowsByVector(byte[] text, int start, int width, int stride, int most, ref int rows)
    {
        int gapLength = stride - width;
        if (!Lanes.AreSupported || width < Vector<byte>.Count || gapLength >= sizeof(ulong))
        {
            return;
        }

        if (_staged > StageSize / 2)
        {
            Pack(StageSize / 2);
        }

        most = Math.Min(most, (StageSize - _staged) / width);
        ref byte row = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(text), start);
        ref byte stage = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_stage), _staged);
        ulong gapMask = (1UL << (8 * gapLength)) - 1;
        ulong gap = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref row, width));
        nint lastVector = width - Vector<byte>.Count;
        int count = 0;
        for (; count < most; count++)
        {
            Vector<byte> others = CopyAndFindOthers(ref Unsafe.Add(ref row, lastVector), ref Unsafe.Add(ref stage, lastVector));
            for (nint offset = 0; offset < lastVector; offset += Vector<byte>.Count)
            {
                others |= CopyAndFindOthers(ref Unsafe.Add(ref row, offset), ref Unsafe.Add(ref stage, offset));
            }

            if (others != Vector<byte>.Zero || ((Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref row, width)) ^ gap) & gapMask) != 0
                || !Cells.IsState(Unsafe.Add(ref row, stride)))
            {
                break;
            }

            row = ref Unsafe.Add(ref row, stride);
            stage = ref Unsafe.Add(ref stage, width);
        }

        _staged += count * width;
        rows = count;
    }

    /// <summary>Copies one vector unjudged, since what is not kept is overwritten later, and marks its characters that are no states.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<byte> CopyAndFindOthers(ref byte from, ref byte to)
    {
        Vector<byte> characters = Vector.LoadUnsafe(ref from);
        characters.StoreUnsafe(ref to);
        return StateBytes.Others(characters);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal sealed partial class MapBuilder
{
    /// <summary>The stage is packed when it is half full, and a longer line is left to the scanner, so a line always has room.</summary>
    private const int Half = StageSize / 2;

    [MethodImpl(Jit.Hot)]
    partial void AppendLinesByVector(byte[] text, ref int position, int end, ref int lines)
    {
        while (Lanes.AreSupported)
        {
            if (_staged > Half)
            {
                Pack(Half);
            }

            int length = CopyStates(text, position, end);
            int lineFeed = position + length;
            lineFeed += lineFeed < end && text[lineFeed] == '\r' ? 1 : 0;
            if (length == 0 || length > Room || lineFeed >= end || text[lineFeed] != '\n')
            {
                return;
            }

            int stride = lineFeed + 1 - position;
            _staged += length;
            position += stride;
            int alike = length >= Vector<byte>.Count ? CopyLinesAlike(text, position, end, length, stride) : 0;
            _staged += alike * length;
            position += alike * stride;
            lines += 1 + alike;
        }
    }

    /// <summary>Copies to the stage up to the first character that is no state, and returns how far that is; 0 if it is too far.</summary>
    [MethodImpl(Jit.Inline)]
    private int CopyStates(byte[] text, int start, int end)
    {
        ref byte source = ref MemoryMarshal.GetArrayDataReference(text);
        ref byte stage = ref MemoryMarshal.GetArrayDataReference(_stage);
        int lastLoad = Math.Min(end - 1, Math.Min(text.Length, start + Half) - Vector<byte>.Count);
        for (int next = start; next <= lastLoad; next += Vector<byte>.Count)
        {
            uint others = Lanes.Bits(CopyAndFindOthers(ref Unsafe.Add(ref source, next), ref Unsafe.Add(ref stage, _staged + next - start)));
            if (others != 0)
            {
                return next - start + BitOperations.TrailingZeroCount(others);
            }
        }

        return 0;
    }

    /// <summary>
    /// Copies the lines that are shaped like the one before <paramref name="start"/>, and returns how many.
    /// Knowing where each ends, the processor need not finish one line to begin the next.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int CopyLinesAlike(byte[] text, int start, int end, int length, int stride)
    {
        int most = Math.Min((end - start) / stride, Math.Min(Room, StageSize - _staged) / length);
        ref byte line = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(text), start);
        ref byte stage = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_stage), _staged);
        byte endMark = text[start - stride + length];
        nint lastVector = length - Vector<byte>.Count;
        int count = 0;
        for (; count < most; count++)
        {
            Vector<byte> others = CopyAndFindOthers(ref Unsafe.Add(ref line, lastVector), ref Unsafe.Add(ref stage, lastVector));
            for (nint offset = 0; offset < lastVector; offset += Vector<byte>.Count)
            {
                others |= CopyAndFindOthers(ref Unsafe.Add(ref line, offset), ref Unsafe.Add(ref stage, offset));
            }

            if (others != Vector<byte>.Zero || Unsafe.Add(ref line, length) != endMark || Unsafe.Add(ref line, stride - 1) != '\n')
            {
                break;
            }

            line = ref Unsafe.Add(ref line, stride);
            stage = ref Unsafe.Add(ref stage, length);
        }

        return count;
    }

    /// <summary>Copies one vector unjudged, since what is not kept is overwritten later, and marks its characters that are no states.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<byte> CopyAndFindOthers(ref byte from, ref byte to)
    {
        Vector<byte> characters = Vector.LoadUnsafe(ref from);
        characters.StoreUnsafe(ref to);

        // The addition moves '0' to the least signed byte, so one comparison tests both ends of the digits.
        Vector<sbyte> shifted = Vector.AsVectorSByte(characters + new Vector<byte>(0x80 - '0'));
        return Vector.AndNot(
            Vector.AsVectorByte(Vector.GreaterThan(shifted, new Vector<sbyte>(sbyte.MinValue + 9))),
            Vector.Equals(characters, new Vector<byte>((byte)'*')));
    }
}

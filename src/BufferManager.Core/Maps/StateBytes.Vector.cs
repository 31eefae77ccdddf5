using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal static partial class StateBytes
{
    /// <summary>Marks the characters that are no states.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<byte> Others(Vector<byte> characters)
    {
        // The addition moves '0' to the least signed byte, so one comparison tests both ends of the digits.
        Vector<sbyte> shifted = Vector.AsVectorSByte(characters + new Vector<byte>(0x80 - '0'));
        return Vector.AndNot(
            Vector.AsVectorByte(Vector.GreaterThan(shifted, new Vector<sbyte>(sbyte.MinValue + 9))),
            Vector.Equals(characters, new Vector<byte>((byte)'*')));
    }

    [MethodImpl(Jit.Inline)]
    static partial void SkipByVector(byte[] text, ref int position, int end)
    {
        for (; Lanes.AreSupported && position <= end - Vector<byte>.Count; position += Vector<byte>.Count)
        {
            if (Lanes.Bits(Others(Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(text), (nuint)position))) is not 0 and uint others)
            {
                position += BitOperations.TrailingZeroCount(others);
                return;
            }
        }
    }
}

using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BufferManager.Maps;

internal static partial class StateBytes
{
    /// <summary>Is 0 just in the bytes that are states.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<byte> NonStates(Vector<byte> characters)
    {
        if (Vector<byte>.Count == 32)
        {
            // A state is the one character that the table "0123456789*" has for its low half.
            Vector256<byte> states = Vector256.Create(0x3736353433323130, 0x2A3938, 0x3736353433323130, 0x2A3938).AsByte();
            return Avx2.Shuffle(states, characters.AsVector256()).AsVector() ^ characters;
        }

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
            Debug.Assert(position >= 0 && position + Vector<byte>.Count <= text.Length);
            ref byte first = ref MemoryMarshal.GetArrayDataReference(text);
            Vector<byte> others = NonStates(Vector.LoadUnsafe(ref first, (nuint)position));
            if (others != Vector<byte>.Zero)
            {
                position += BitOperations.TrailingZeroCount(~Lanes.Bits(Vector.Equals(others, Vector<byte>.Zero)));
                return;
            }
        }
    }
}

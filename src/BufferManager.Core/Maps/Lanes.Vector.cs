using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BufferManager.Maps;

/// <summary>
/// The operations across lanes that <see cref="Vector{T}"/> lacks, for vectors of 256 bits (AVX2) and of
/// 128 bits (SSE, Arm64). The width is a constant to the JIT, so each method compiles to one branch.
/// </summary>
internal static class Lanes
{
    public static bool AreSupported
    {
        [MethodImpl(Jit.Inline)]
        get => Vector.IsHardwareAccelerated && BitConverter.IsLittleEndian
            && (Vector<byte>.Count == 16 || (Vector<byte>.Count == 32 && Avx2.IsSupported));
    }

    /// <summary>One bit for each byte of a comparison's result.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Bits(Vector<byte> mask) => Vector<byte>.Count == 32
        ? mask.AsVector256().ExtractMostSignificantBits()
        : mask.AsVector128().ExtractMostSignificantBits();

    /// <summary>Stores each two bytes, both below 16, as one. The first is its low half.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe void StorePairs(Vector<byte> halves, byte* destination)
    {
        if (Vector<byte>.Count == 32)
        {
            Vector256<short> wide =
                Avx2.MultiplyAddAdjacent(halves.AsVector256(), Vector256.Create((short)0x1001).AsSByte());
            Sse2.PackUnsignedSaturate(wide.GetLower(), wide.GetUpper()).Store(destination);
            return;
        }

        Vector128<ushort> pairs = halves.AsVector128().AsUInt16();
        pairs |= pairs >>> 4;
        *(ulong*)destination = Vector128.Narrow(pairs, pairs).AsUInt64().ToScalar();
    }

    /// <summary>The sum of the bytes of each of two vectors.</summary>
    [MethodImpl(Jit.Inline)]
    public static (int First, int Second) SumBytes(Vector<byte> first, Vector<byte> second)
    {
        if (Vector<byte>.Count == 32)
        {
            ulong both = Vector256.Sum(Avx2.SumAbsoluteDifferences(first.AsVector256(), default).AsUInt64()
                | (Avx2.SumAbsoluteDifferences(second.AsVector256(), default).AsUInt64() << 32));
            return ((int)both, (int)(both >> 32));
        }

        static int Sum(Vector128<byte> bytes) => Vector128.Sum(Vector128.WidenLower(bytes) + Vector128.WidenUpper(bytes));
        return (Sum(first.AsVector128()), Sum(second.AsVector128()));
    }

    /// <summary>Gives each lane the sum of itself and the lanes before it.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<int> RunningSum(Vector<int> values)
    {
        if (Vector<byte>.Count == 32)
        {
            Vector256<int> wide = values.AsVector256();
            wide += Avx2.ShiftLeftLogical128BitLane(wide, 4);
            wide += Avx2.ShiftLeftLogical128BitLane(wide, 8);
            Vector256<int> halfTotals = Avx2.Shuffle(wide, 0b11_11_11_11);
            return (wide + Avx2.Permute2x128(halfTotals, halfTotals, 0x08)).AsVector();
        }

        // An index out of range shuffles in a zero.
        Vector128<int> sums = values.AsVector128();
        sums += Vector128.Shuffle(sums, Vector128.Create(4, 0, 1, 2));
        sums += Vector128.Shuffle(sums, Vector128.Create(4, 4, 0, 1));
        return sums.AsVector();
    }

    [MethodImpl(Jit.Inline)]
    public static int Last(Vector<int> values) => Vector<byte>.Count == 32
        ? values.AsVector256().GetElement(7)
        : values.AsVector128().GetElement(3);

    [MethodImpl(Jit.Inline)]
    public static int Least(Vector<int> values)
    {
        Vector128<int> least = Vector<byte>.Count == 32
            ? Vector128.Min(values.AsVector256().GetLower(), values.AsVector256().GetUpper())
            : values.AsVector128();
        least = Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }
}

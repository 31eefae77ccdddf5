using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// Passes over starts that cannot win without finding their costs. A long window is mostly far dearer than the best so
/// far, by more than its cost would fall even if all the falls of a stretch came before all its rises.
/// </summary>
internal static class Leap
{
    /// <summary>The costs of shorter windows lie too close together.</summary>
    public const int LeastLength = 2048;

    /// <summary>The blocks of a stretch. Each adds at most 20 to a byte.</summary>
    private const int Blocks = 4;

    /// <summary>Takes turns with <see cref="VectorKernel"/>, and stops some way before <paramref name="last"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Advance(ref Slide slide, int last, int alignment)
    {
        int stretch = Blocks * 2 * Vector<byte>.Count;
        ref byte cells = ref Unsafe.As<ulong, byte>(ref MemoryMarshal.GetArrayDataReference(slide.Cells));

        // The kernel's turn is whole blocks, and doubles for as long as no leap succeeds.
        for (int turn = stretch; last - slide.Start > turn + (2 * stretch) && slide.BestCost > 0;)
        {
            VectorKernel.Advance(ref slide, ((slide.Start + 1) & ~1) + turn, alignment);

            // While a lock is in the window, any lead will do.
            long lead = slide.Weight >= Slide.LockWeight ? long.MaxValue / 2 : slide.Weight - slide.BestCost;
            ref byte leaving = ref Unsafe.Add(ref cells, slide.Start / 2);
            ref byte entering = ref Unsafe.Add(ref leaving, slide.Length / 2);
            (int bytes, long change) = Over(ref leaving, ref Unsafe.Add(ref entering, slide.Length & 1), ref entering, ((last - slide.Start) / 2) - 1, lead);
            slide.Start += 2 * bytes;
            slide.Weight += change;
            turn = bytes > 0 ? stretch : Math.Min(2 * turn, 8 * stretch);
        }
    }

    /// <summary>Goes on while no lock enters or leaves and the lead lasts. Gives the bytes passed, and how the cost changed.</summary>
    /// <param name="leaving">The first pair of cells to leave.</param>
    /// <param name="enteringLow">Has the cell of the first pair to enter that is in the low half of a byte.</param>
    /// <param name="enteringHigh">Has the other.</param>
    /// <param name="room">The bytes that may be passed.</param>
    /// <param name="lead">By how much the window is dearer than the best.</param>
    [MethodImpl(Jit.Hot)]
    private static (int Bytes, long Change) Over(ref byte leaving, ref byte enteringLow, ref byte enteringHigh, int room, long lead)
    {
        var cell = new Vector<byte>(15);
        int stretch = Blocks * Vector<byte>.Count;
        long change = 0;
        int done = 0;
        for (; done <= room - stretch; done += stretch)
        {
            Vector<byte> falls = default, rises = default, highest = default;
            for (int block = 0; block < Blocks; block++)
            {
                nuint offset = (nuint)(done + (block * Vector<byte>.Count));
                Vector<byte> pairs = Vector.LoadUnsafe(ref leaving, offset);
                (Vector<byte> lowOut, Vector<byte> highOut) = (pairs & cell, High(pairs) & cell);
                (Vector<byte> lowIn, Vector<byte> highIn) = (Vector.LoadUnsafe(ref enteringLow, offset) & cell, High(Vector.LoadUnsafe(ref enteringHigh, offset)) & cell);
                highest = Vector.Max(highest, Vector.Max(Vector.Max(lowOut, highOut), Vector.Max(lowIn, highIn)));
                (Vector<byte> left, Vector<byte> entered) = (lowOut + highOut, lowIn + highIn);
                Vector<byte> larger = Vector.Max(left, entered);
                falls += larger - entered;
                rises += larger - left;
            }

            // Between the two steps of a pair, the cost may dip by one more cell.
            (int fall, int rise) = Lanes.SumBytes(falls, rises);
            if (lead + change < fall + Cells.MaxWorthiness || Vector.GreaterThanAny(Vector.AsVectorSByte(highest), new Vector<sbyte>(Cells.MaxWorthiness)))
            {
                break;
            }

            change += rise - fall;
        }

        return (done, change);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<byte> High(Vector<byte> pairs) => Vector.AsVectorByte(Vector.AsVectorInt32(pairs) >>> 4);
}

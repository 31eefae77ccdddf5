using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// Skips starts that cannot win, without finding their costs. A long window usually costs far more than the best so far,
/// and that excess is its lead. A stretch of starts is skipped if all the decreases in it add up to less than the lead.
/// </summary>
internal static class Leap
{
    /// <summary>The costs of shorter windows lie too close together for much to be skipped.</summary>
    public const int MinLength = 2048;

    /// <summary>The vectors in a stretch. Each adds at most 20 to a byte of the sums, which must not overflow.</summary>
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
            ref byte enteringLow = ref Unsafe.Add(ref entering, slide.Length & 1);
            int room = ((last - slide.Start) / 2) - 1;
            Debug.Assert((slide.Start / 2) + ((slide.Length + 1) / 2) + room <= slide.Cells.Length * sizeof(ulong));
            (int bytes, long change) = Skip(ref leaving, ref enteringLow, ref entering, room, lead);
            slide.Start += 2 * bytes;
            slide.Weight += change;
            turn = bytes > 0 ? stretch : Math.Min(2 * turn, 8 * stretch);
        }
    }

    /// <summary>
    /// Skips up to <paramref name="room"/> bytes of cells, while no lock enters or leaves and the lead lasts. Returns how
    /// many, and the change in cost. For an odd length, the low and high halves that enter are in different bytes.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static (int Bytes, long Change) Skip(
        ref byte leaving, ref byte enteringLow, ref byte enteringHigh, int room, long lead)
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
                Vector<byte> lowOut = pairs & cell;
                Vector<byte> highOut = High(pairs) & cell;
                Vector<byte> lowIn = Vector.LoadUnsafe(ref enteringLow, offset) & cell;
                Vector<byte> highIn = High(Vector.LoadUnsafe(ref enteringHigh, offset)) & cell;
                highest = Vector.Max(highest, Vector.Max(Vector.Max(lowOut, highOut), Vector.Max(lowIn, highIn)));
                Vector<byte> left = lowOut + highOut;
                Vector<byte> entered = lowIn + highIn;
                Vector<byte> larger = Vector.Max(left, entered);
                falls += larger - entered;
                rises += larger - left;
            }

            // Between the two steps of a pair, the cost may dip by one more cell.
            (int fall, int rise) = Lanes.SumBytes(falls, rises);
            if (lead + change < fall + Cells.MaxWorthiness || HasLock(highest))
            {
                break;
            }

            change += rise - fall;
        }

        return (done, change);
    }

    [MethodImpl(Jit.Inline)]
    private static bool HasLock(Vector<byte> cells) =>
        Vector.GreaterThanAny(Vector.AsVectorSByte(cells), new Vector<sbyte>(Cells.MaxWorthiness));

    [MethodImpl(Jit.Inline)]
    private static Vector<byte> High(Vector<byte> pairs) => Vector.AsVectorByte(Vector.AsVectorInt32(pairs) >>> 4);
}

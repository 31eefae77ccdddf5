using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// The sliding sum, a block of 64 starts at a time (32 with 128-bit vectors), straight from the packed
/// cells. It finds the exact least cost of every block, so no shape of pool and no window length
/// sends it down a slow path. Only the winning block is walked again, to find the start.
/// </summary>
internal static class VectorKernel
{
    /// <summary>Far more than a sum can change within a block, and far from overflow.</summary>
    private const int Far = 1 << 24;

    /// <summary>Moves the slide as near to <paramref name="last"/> as whole blocks go.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Advance(ref Slide slide, int last)
    {
        int blockSize = 2 * Vector<byte>.Count;
        if (last - slide.Start <= blockSize)
        {
            return;
        }

        // Blocks begin on a byte.
        ScalarKernel.Advance(ref slide, slide.Start + (slide.Start & 1), 1);

        // The search works on a copy, which it leaves at the start of the winning block.
        Slide winner = slide;
        long best = FindBestBlock(ref slide, last - blockSize, ref winner);
        if (best < slide.BestCost)
        {
            ScalarKernel.Advance(ref winner, winner.Start + blockSize, 1);
            slide.BestStart = winner.BestStart;
            slide.BestCost = best;
        }
    }

    [MethodImpl(Jit.Hot)]
    private static long FindBestBlock(ref Slide slide, int lastBlock, ref Slide winner)
    {
        // The loads stay inside the cells of the last window, which this proves to be in the array.
        _ = slide.Cells[(lastBlock + (2 * Vector<byte>.Count) + slide.Length - 1) / Cells.PerWord];
        ref sbyte leaving = ref Unsafe.As<ulong, sbyte>(ref MemoryMarshal.GetArrayDataReference(slide.Cells));
        ref sbyte enteringHigh = ref Unsafe.Add(ref leaving, slide.Length / 2);
        ref sbyte enteringLow = ref Unsafe.Add(ref enteringHigh, slide.Length & 1);
        bool oddLength = (slide.Length & 1) != 0;
        var lockedCell = new Vector<sbyte>(Cells.Locked);

        // Here a lock adds its cell, 10, to the sum, and is counted besides.
        int locks = (int)(slide.Weight / Slide.LockWeight);
        long sum = (slide.Weight % Slide.LockWeight) + ((long)locks * Cells.Locked);
        long best = slide.BestCost;
        long floor = slide.Floor;
        int start = slide.Start;

        for (; start <= lastBlock && best > floor; start += 2 * Vector<byte>.Count)
        {
            nuint offset = (uint)start / 2;
            Vector<sbyte> pairs = Vector.LoadUnsafe(ref leaving, offset);
            Vector<sbyte> firstOut = Low(pairs);
            Vector<sbyte> secondOut = High(pairs);
            Vector<sbyte> firstIn = Low(Vector.LoadUnsafe(ref enteringLow, offset));
            Vector<sbyte> secondIn = High(Vector.LoadUnsafe(ref enteringHigh, offset));
            if (oddLength)
            {
                (firstIn, secondIn) = (secondIn, firstIn);
            }

            var costs = new Steps(firstIn - firstOut, secondIn - secondOut);
            Vector<int> least = costs.BeforeLane + Steps.LeastInLane(Vector.Min(costs.AtFirst, costs.AtSecond));
            var needed = new Vector<int>((int)Math.Clamp(best - sum, -Far, Far));
            bool improves = Vector.LessThanAny(least, needed);

            int lockChange = 0;
            if (locks != 0 || Vector.EqualsAny(Vector.Max(firstIn, secondIn), lockedCell))
            {
                // A comparison gives -1 for true, hence leaving less entering.
                var counts = new Steps(
                    Vector.Equals(firstOut, lockedCell) - Vector.Equals(firstIn, lockedCell),
                    Vector.Equals(secondOut, lockedCell) - Vector.Equals(secondIn, lockedCell));
                lockChange = counts.Total;
                if (improves)
                {
                    least = LeastUnlocked(costs, counts, locks);
                    improves = Vector.LessThanAny(least, needed);
                }
            }

            if (improves)
            {
                best = sum + Lanes.Least(least);
                winner.Start = start;
                winner.Weight = Weigh(sum, locks);
            }

            sum += costs.Total;
            locks += lockChange;
        }

        slide.Start = start;
        slide.Weight = Weigh(sum, locks);
        return best;
    }

    /// <summary>The least change of cost in each lane among the windows with no lock, or <see cref="Far"/>.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<int> LeastUnlocked(Steps costs, Steps counts, int locks)
    {
        // A lane sheds at most eight locks, so any higher count serves as well, and fits in each of its bytes.
        Vector<int> atLaneStart = Vector.Min(counts.BeforeLane + new Vector<int>(locks), new Vector<int>(9));
        Vector<sbyte> before = Vector.AsVectorSByte(atLaneStart * new Vector<int>(0x01010101));

        var ruledOut = new Vector<sbyte>(sbyte.MaxValue);
        Vector<int> least = Steps.LeastInLane(Vector.Min(
            Vector.ConditionalSelect(Vector.Equals(before + counts.AtFirst, Vector<sbyte>.Zero), costs.AtFirst, ruledOut),
            Vector.ConditionalSelect(Vector.Equals(before + counts.AtSecond, Vector<sbyte>.Zero), costs.AtSecond, ruledOut)));
        return Vector.ConditionalSelect(
            Vector.Equals(least, new Vector<int>(sbyte.MaxValue)), new Vector<int>(Far), costs.BeforeLane + least);
    }

    [MethodImpl(Jit.Inline)]
    private static long Weigh(long sum, int locks) => sum + (locks * (Slide.LockWeight - Cells.Locked));

    [MethodImpl(Jit.Inline)]
    private static Vector<sbyte> Low(Vector<sbyte> pairs) => pairs & new Vector<sbyte>(15);

    [MethodImpl(Jit.Inline)]
    private static Vector<sbyte> High(Vector<sbyte> pairs) => Low(Vector.AsVectorSByte(Vector.AsVectorInt32(pairs) >>> 4));
}

using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// The sliding sum, a block of 64 starts at a time (32 with 128-bit vectors), straight from the packed cells. It finds
/// the least cost of every block, so no shape of pool and no window length sends it down a slow path.
/// </summary>
internal static class VectorKernel
{
    /// <summary>Far more than a sum can change within a block, and far from overflow.</summary>
    private const int Infinite = 1 << 24;

    /// <summary>For each pair of steps in a block, the number of its first, from 1.</summary>
    private static ReadOnlySpan<byte> FirstSteps =>
        [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31,
            33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63];

    /// <summary>Moves the slide to <paramref name="last"/>, or as near as it can without reading past the cells.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Advance(ref Slide slide, int last, int alignment)
    {
        // Blocks begin on a byte.
        if ((slide.Start & 1) != 0 && slide.Start < last)
        {
            ScalarKernel.Advance(ref slide, slide.Start + 1, alignment);
        }

        int blockSize = 2 * Vector<byte>.Count;
        int lastBlock = Math.Min(last - 1, (slide.Cells.Length * Cells.PerWord) - slide.Length - blockSize);
        ref sbyte leaving = ref Unsafe.As<ulong, sbyte>(ref MemoryMarshal.GetArrayDataReference(slide.Cells));
        ref sbyte enteringHigh = ref Unsafe.Add(ref leaving, slide.Length / 2);
        ref sbyte enteringLow = ref Unsafe.Add(ref enteringHigh, slide.Length & 1);
        bool oddLength = (slide.Length & 1) != 0;
        var lockedCell = new Vector<sbyte>(Cells.Locked);

        // Here a lock adds its cell, 10, to the sum, and is counted besides.
        int locks = (int)(slide.Weight >> Slide.LockBits);
        long sum = (uint)slide.Weight + ((long)locks * Cells.Locked);
        long best = slide.BestCost;
        int start = slide.Start;

        for (; start <= lastBlock && best > 0; start += blockSize)
        {
            // The furthest load is of the cells that enter the window. Each byte holds two cells.
            Debug.Assert(start >= 0 && (start / 2) + ((slide.Length + 1) / 2) + Vector<byte>.Count <= slide.Cells.Length * sizeof(ulong));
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
            var needed = new Vector<int>((int)Math.Max(Math.Min(best - sum, Infinite), -Infinite));
            Vector<int> leastChange = costs.BeforeLane + Steps.LeastInLane(Vector.Min(costs.AtFirst, costs.AtSecond));
            bool mayImprove = Vector.LessThanAny(leastChange, needed);

            // A step is open if it ends at a window that may be chosen.
            Vector<sbyte> firstIsOpen = Vector<sbyte>.AllBitsSet;
            Vector<sbyte> secondIsOpen = Vector<sbyte>.AllBitsSet;
            if (locks != 0 || Vector.GreaterThanAny(Vector.Max(firstIn, secondIn), new Vector<sbyte>(Cells.MaxWorthiness)))
            {
                // A comparison gives -1 for true, hence leaving less entering.
                var counts = new Steps(
                    Vector.Equals(firstOut, lockedCell) - Vector.Equals(firstIn, lockedCell),
                    Vector.Equals(secondOut, lockedCell) - Vector.Equals(secondIn, lockedCell));

                // At most eight locks leave within a lane, so the count can be capped at nine to fit in a byte.
                Vector<int> locksBefore = Vector.Min(counts.BeforeLane + new Vector<int>(locks), new Vector<int>(9));
                Vector<sbyte> before = Steps.InEachByte(locksBefore);
                firstIsOpen = Vector.Equals(before + counts.AtFirst, Vector<sbyte>.Zero);
                secondIsOpen = Vector.Equals(before + counts.AtSecond, Vector<sbyte>.Zero);
                mayImprove &= (firstIsOpen | secondIsOpen) != Vector<sbyte>.Zero;
                locks += counts.Total;
            }

            if (mayImprove)
            {
                if (alignment > 1 || last - start < blockSize)
                {
                    Vector<byte> steps = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(FirstSteps));
                    firstIsOpen &= Admitted(steps, start, last, alignment);
                    secondIsOpen &= Admitted(steps + Vector<byte>.One, start, last, alignment);
                }

                (int change, int step) = Cheapest(costs, firstIsOpen, secondIsOpen);
                if (change < Infinite && sum + change < best)
                {
                    best = sum + change;
                    slide.BestStart = start + step;
                }
            }

            sum += costs.Total;
        }

        slide.Start = Math.Min(start, Math.Max(last, slide.Start));
        slide.Weight = sum + (locks * (Slide.LockWeight - Cells.Locked));
        slide.BestCost = best;
    }

    /// <summary>
    /// Which of these steps from <paramref name="start"/> end at a start that is aligned and not past the last.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<sbyte> Admitted(Vector<byte> steps, int start, int last, int alignment)
    {
        var pastLast = new Vector<sbyte>((sbyte)Math.Min(last - start + 1, sbyte.MaxValue));
        Vector<sbyte> admitted = Vector.GreaterThan(pastLast, Vector.AsVectorSByte(steps));
        if (alignment > 1)
        {
            // The remainders, by long division. A subtraction that wraps round is the larger, and is dropped.
            int largest = alignment <= 64 ? alignment << BitOperations.Log2(64 / (uint)alignment) : 0;
            for (int multiple = largest; multiple >= alignment; multiple >>= 1)
            {
                steps = Vector.Min(steps, steps - new Vector<byte>((byte)multiple));
            }

            int remainder = start % alignment;
            byte toAligned = (byte)Math.Min(remainder == 0 ? 0 : alignment - remainder, byte.MaxValue);
            admitted &= Vector.AsVectorSByte(Vector.Equals(steps, new Vector<byte>(toAligned)));
        }

        return admitted;
    }

    /// <summary>The least change of cost among the open steps, infinite if none, and the first step that has it.</summary>
    [MethodImpl(Jit.Inline)]
    private static (int Change, int Step) Cheapest(in Steps costs, Vector<sbyte> firstIsOpen, Vector<sbyte> secondIsOpen)
    {
        var ruledOut = new Vector<sbyte>(sbyte.MaxValue);
        Vector<sbyte> atFirst = Vector.ConditionalSelect(firstIsOpen, costs.AtFirst, ruledOut);
        Vector<sbyte> atSecond = Vector.ConditionalSelect(secondIsOpen, costs.AtSecond, ruledOut);
        Vector<int> inLane = Steps.LeastInLane(Vector.Min(atFirst, atSecond));
        Vector<int> isClosed = Vector.Equals(inLane, new Vector<int>(sbyte.MaxValue));
        Vector<int> inBlock = Vector.ConditionalSelect(isClosed, new Vector<int>(Infinite), costs.BeforeLane + inLane);
        int change = Lanes.Least(inBlock);

        Vector<sbyte> least = Steps.InEachByte(inLane & new Vector<int>(byte.MaxValue));
        Vector<sbyte> isInBestLane = Vector.AsVectorSByte(Vector.Equals(inBlock, new Vector<int>(change)));
        uint firsts = Lanes.Bits(Vector.AsVectorByte(Vector.Equals(atFirst, least) & isInBestLane));
        uint seconds = Lanes.Bits(Vector.AsVectorByte(Vector.Equals(atSecond, least) & isInBestLane));
        int pair = BitOperations.TrailingZeroCount(firsts | seconds);
        return (change, (2 * pair) + 2 - (int)((firsts >> pair) & 1));
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<sbyte> Low(Vector<sbyte> pairs) => pairs & new Vector<sbyte>(15);

    [MethodImpl(Jit.Inline)]
    private static Vector<sbyte> High(Vector<sbyte> pairs) => Low(Vector.AsVectorSByte(Vector.AsVectorInt32(pairs) >>> 4));
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BufferManager.Maps;

internal readonly partial record struct Tally
{
    /// <summary>A byte gains at most 20 from a vector, so it can take twelve before it must be emptied.</summary>
    private const int VectorsPerBatch = 12;

    [MethodImpl(Jit.Hot)]
    static partial void AddByVector(ulong[] cells, ref int index, int end, ref Tally tally)
    {
        if (!Lanes.AreSupported)
        {
            return;
        }

        ReadOnlySpan<ulong> words = cells.AsSpan(index / Cells.PerWord, (end - index) / Cells.PerWord);
        ReadOnlySpan<Vector<byte>> vectors = MemoryMarshal.Cast<ulong, Vector<byte>>(words);
        var cellMask = new Vector<byte>(15);
        var lockedCell = new Vector<byte>(Cells.Locked);
        Vector<uint> sum = default, free = default, locked = default;
        for (int first = 0; first < vectors.Length; first += VectorsPerBatch)
        {
            Vector<byte> batchSum = default, batchFree = default, batchLocked = default;
            foreach (Vector<byte> pairs in vectors.Slice(first, Math.Min(VectorsPerBatch, vectors.Length - first)))
            {
                // A comparison gives -1 for true.
                Vector<byte> low = pairs & cellMask;
                Vector<byte> high = Vector.AsVectorByte(Vector.AsVectorUInt32(pairs) >>> 4) & cellMask;
                batchSum += low + high;
                batchFree -= Vector.Equals(low, Vector<byte>.Zero) + Vector.Equals(high, Vector<byte>.Zero);
                batchLocked -= Vector.Equals(low, lockedCell) + Vector.Equals(high, lockedCell);
            }

            sum += AddBytesInLanes(batchSum);
            free += AddBytesInLanes(batchFree);
            locked += AddBytesInLanes(batchLocked);
        }

        int count = vectors.Length * 2 * Vector<byte>.Count;
        int locks = (int)Vector.Sum(locked);
        long worthiness = Vector.Sum(sum) - ((long)Cells.Locked * locks);
        tally = tally.Plus(new Tally(worthiness, count - (int)Vector.Sum(free) - locks, locks));
        index += count;
    }

    [MethodImpl(Jit.Inline)]
    private static Vector<uint> AddBytesInLanes(Vector<byte> bytes)
    {
        var evenBytes = new Vector<uint>(0x00FF00FF);
        Vector<uint> lanes = Vector.AsVectorUInt32(bytes);
        lanes = (lanes & evenBytes) + ((lanes >>> 8) & evenBytes);
        return (lanes + (lanes << 16)) >>> 16;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using BufferManager.Maps;

namespace BufferManager.Solving;

/// <summary>
/// How a sliding sum changes over one block of steps. Each byte is a pair of steps and each 32-bit lane
/// is eight. Within a lane the change is at most 80 either way, so it is kept in bytes, and only the
/// totals of the lanes need 32 bits.
/// </summary>
internal readonly struct Steps
{
    /// <summary>The change from the start of the lane to the first step of each pair.</summary>
    public readonly Vector<sbyte> AtFirst;

    /// <summary>The change from the start of the lane to the second step of each pair.</summary>
    public readonly Vector<sbyte> AtSecond;

    /// <summary>The change from the start of the block to the start of each lane.</summary>
    public readonly Vector<int> BeforeLane;

    /// <summary>The change over the whole block.</summary>
    public readonly int Total;

    /// <param name="first">What the first step of each pair adds.</param>
    /// <param name="second">What the second step of each pair adds.</param>
    [MethodImpl(Jit.Inline)]
    public Steps(Vector<sbyte> first, Vector<sbyte> second)
    {
        Vector<sbyte> sums = first + second;
        sums += Vector.AsVectorSByte(Vector.AsVectorInt32(sums) << 8);
        sums += Vector.AsVectorSByte(Vector.AsVectorInt32(sums) << 16);
        Vector<int> laneTotals = Vector.AsVectorInt32(sums) >> 24;
        Vector<int> afterLane = Lanes.RunningSum(laneTotals);

        AtFirst = sums - second;
        AtSecond = sums;
        BeforeLane = afterLane - laneTotals;
        Total = Lanes.Last(afterLane);
    }

    /// <summary>Copies each lane's value, which must be from 0 to 255, into its four bytes.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<sbyte> InEachByte(Vector<int> values)
    {
        values |= values << 8;
        return Vector.AsVectorSByte(values | (values << 16));
    }

    /// <summary>The least of the four bytes in each lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<int> LeastInLane(Vector<sbyte> values)
    {
        values = Vector.Min(values, Vector.AsVectorSByte(Vector.AsVectorInt32(values) << 8));
        values = Vector.Min(values, Vector.AsVectorSByte(Vector.AsVectorInt32(values) << 16));
        return Vector.AsVectorInt32(values) >> 24;
    }
}

namespace System.Numerics;

/// <summary>The members of the .NET class that the core uses and netstandard2.0 lacks.</summary>
internal static class BitOperations
{
    public static int PopCount(ulong value)
    {
        value -= (value >> 1) & 0x5555555555555555;
        value = (value & 0x3333333333333333) + ((value >> 2) & 0x3333333333333333);
        value = (value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)((value * 0x0101010101010101) >> 56);
    }

    public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));

    public static int LeadingZeroCount(ulong value)
    {
        for (int shift = 1; shift < 64; shift *= 2)
        {
            value |= value >> shift;
        }

        return PopCount(~value);
    }
}

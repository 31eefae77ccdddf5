using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>Finds state characters in text.</summary>
internal static partial class StateBytes
{
    /// <summary>How many bytes in a row from <paramref name="start"/> are states.</summary>
    [MethodImpl(Jit.Hot)]
    public static int CountFrom(byte[] text, int start, int end)
    {
        int position = start;
        SkipByVector(text, ref position, end);
        while (position <= end - sizeof(ulong) && NonStates(BitConverter.ToUInt64(text, position)) == 0)
        {
            position += sizeof(ulong);
        }

        while (position < end && Cells.IsState(text[position]))
        {
            position++;
        }

        return position - start;
    }

    /// <summary>Is 0 if, and only if, all eight characters are states.</summary>
    [MethodImpl(Jit.Inline)]
    public static ulong NonStates(ulong characters)
    {
        // Each sum sets a byte's top bit: one if it is no digit, one if it is no lock.
        // Only a byte beyond ASCII carries into the next.
        const ulong Each = 0x0101010101010101;
        ulong noDigit = (characters ^ (Each * '0')) + (Each * (0x80 - 10));
        ulong noLock = (characters ^ (Each * '*')) + (Each * (0x80 - 1));
        return ((noDigit & noLock) | characters) & (Each * 0x80);
    }

    static partial void SkipByVector(byte[] text, ref int position, int end);
}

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
        while (position < end && Cells.IsState(text[position]))
        {
            position++;
        }

        return position - start;
    }

    static partial void SkipByVector(byte[] text, ref int position, int end);
}

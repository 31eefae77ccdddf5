using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace BufferManager.Maps;

/// <summary>Makes the text of a range of buffers in one allocation, since there may be no room for two.</summary>
internal static partial class StateString
{
    public static unsafe partial string Of(ulong[] cells, int index, int count);

    [MethodImpl(Jit.Hot)]
    private static unsafe void Write(ulong[] cells, int index, int count, char* characters)
    {
        // The caller has allocated exactly count characters.
        Debug.Assert(index >= 0 && count >= 0 && index + count <= (long)cells.Length * Cells.PerWord);
        for (int i = 0; i < count; i++)
        {
            characters[i] = Cells.ToState(Cells.Get(cells, index + i));
        }
    }
}

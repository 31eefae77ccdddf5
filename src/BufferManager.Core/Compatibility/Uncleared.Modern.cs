namespace BufferManager;

internal static class Uncleared
{
    /// <summary>An array that may hold anything, which saves a pass over its memory.</summary>
    public static ulong[] Words(int count) => GC.AllocateUninitializedArray<ulong>(count);
}

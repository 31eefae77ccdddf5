namespace BufferManager;

internal static class Uninitialized
{
    /// <summary>An array that the caller fills completely, so it need not be cleared first.</summary>
    public static ulong[] Words(int count) => GC.AllocateUninitializedArray<ulong>(count);
}

namespace BufferManager;

internal static class Uninitialized
{
    /// <summary>netstandard2.0 has only cleared arrays.</summary>
    public static ulong[] Words(int count) => new ulong[count];
}

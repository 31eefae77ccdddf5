namespace BufferManager;

internal static class Uncleared
{
    /// <summary>This framework clears every array.</summary>
    public static ulong[] Words(int count) => new ulong[count];
}

namespace BufferManager.Downloads;

/// <summary>
/// The checksum of a zip entry, which System.IO.Compression does not check. System.IO.Hashing has it, but depends on System.Memory,
/// whose versions Windows PowerShell cannot redirect.
/// </summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(static value => RemainderOf((uint)value))];

    /// <summary>Adds bytes to a checksum, which is 0 for no bytes.</summary>
    public static uint Add(uint checksum, byte[] bytes, int count)
    {
        uint state = ~checksum;
        for (int index = 0; index < count; index++)
        {
            state = Table[(byte)(state ^ bytes[index])] ^ (state >> 8);
        }

        return ~state;
    }

    private static uint RemainderOf(uint value)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            value = (value & 1) == 0 ? value >> 1 : Polynomial ^ (value >> 1);
        }

        return value;
    }
}

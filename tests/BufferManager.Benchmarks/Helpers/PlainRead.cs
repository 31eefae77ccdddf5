namespace BufferManager.Benchmarks;

public static class PlainRead
{
    private const int ChunkSize = 64 * 1024;

    /// <summary>Reads a file and does nothing with it.</summary>
    public static void Run(string path)
    {
        // One unlucky place for the buffer can make every copy several times slower, so each run takes another.
        Span<byte> chunk = new byte[ChunkSize + 4096].AsSpan(64 * Random.Shared.Next(64), ChunkSize);
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
        while (file.Read(chunk) > 0)
        {
        }
    }
}

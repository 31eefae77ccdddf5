namespace BufferManager.Benchmarks;

public static class PlainRead
{
    private const int ChunkSize = 64 * 1024;

    /// <summary>Reads files and does nothing with them.</summary>
    public static void Run(params string[] paths)
    {
        // One unlucky place for the buffer can make every copy several times slower, so each run takes another.
        Span<byte> chunk = new byte[ChunkSize + 4096].AsSpan(64 * Random.Shared.Next(64), ChunkSize);
        foreach (string path in paths)
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
            while (file.Read(chunk) > 0)
            {
            }
        }
    }
}

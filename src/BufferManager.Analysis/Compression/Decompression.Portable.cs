namespace BufferManager.Compression;

internal static partial class Decompression
{
    // The runtimes that get this build each have their own faults with several members and with the end of the data.
    public static partial Stream OpenGzip(Stream packed) => OpenGzipByLibrary(packed);
}

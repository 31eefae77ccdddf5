namespace BufferManager.Text;

internal static partial class Packing
{
    // The runtimes that get this build each have their own faults with several members and with the end of the data.
    public static partial Stream OpenGzip(Stream packed) => OpenGzipByLibrary(packed);
}

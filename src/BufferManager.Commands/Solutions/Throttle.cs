using System.Runtime.InteropServices;

namespace BufferManager.Commands;

/// <summary>Decides how many submissions are tested at once.</summary>
internal static class Throttle
{
    private const int MinDefault = 2;
    private const int MaxDefault = 8;

    public static int ThreadCount(int? limit) =>
        ThreadCount(limit, Environment.ProcessorCount, countsOnlyClock: RuntimeInformation.IsOSPlatform(OSPlatform.OSX));

    /// <summary>
    /// A run is also stopped by the clock, so each needs a core. Two logical cores are often one real core, and slow each other down.
    /// </summary>
    public static int ThreadCount(int? limit, int cores, bool countsOnlyClock)
    {
        int byDefault = countsOnlyClock ? 1 : Math.Min(Math.Max(cores / 2, MinDefault), MaxDefault);
        return Math.Min(limit ?? byDefault, cores);
    }
}

namespace BufferManager.Running;

/// <summary>What one run may use before it is stopped.</summary>
/// <param name="Seconds">Wall-clock time.</param>
/// <param name="MemoryBytes">Resident memory, or null for no limit.</param>
internal sealed record Limits(double Seconds, long? MemoryBytes = null)
{
    public const long Megabyte = 1 << 20;
    public const double ContestSeconds = 1;
    public const int ContestMegabytes = 32;

    /// <summary>How much may be written to standard error.</summary>
    public long ErrorBytes { get; init; } = long.MaxValue;

    /// <summary>How much of standard output is kept. The rest only counts towards the output limit.</summary>
    public int KeptOutputBytes { get; init; } = int.MaxValue;
}

namespace BufferManager.Running;

/// <summary>What one run may use before it is stopped.</summary>
/// <param name="Seconds">The limit on <see cref="ProgramRun.Seconds"/>.</param>
/// <param name="MemoryBytes">The resident memory of any one process.</param>
internal sealed record Limits(double Seconds, long MemoryBytes)
{
    public const long Megabyte = 1 << 20;
    public const double ContestSeconds = 1;
    public const int ContestMegabytes = 32;

    /// <summary>A program that waits uses no processor time, so the clock must stop it.</summary>
    public double ClockSeconds => 3 * Seconds;

    /// <summary>How much the files in the run's folder may grow.</summary>
    public long FileBytes { get; init; } = 64 * Megabyte;

    /// <summary>How many processes it may have at once.</summary>
    public int Processes { get; init; } = 64;

    /// <summary>How much may be written to standard error.</summary>
    public long ErrorBytes { get; init; } = long.MaxValue;

    /// <summary>How much of standard output is kept. The rest only counts towards the output limit.</summary>
    public int KeptOutputBytes { get; init; } = int.MaxValue;
}

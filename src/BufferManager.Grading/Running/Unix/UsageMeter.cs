namespace BufferManager.Running;

/// <summary>
/// Follows what a running program uses on Unix. The figures may be a little low, but they are never too high.
/// The memory that wait4 reports is of no use: on Linux, it includes that of the PowerShell that started the program.
/// </summary>
internal abstract class UsageMeter : IDisposable
{
    /// <summary>It is 0 until a reading has succeeded.</summary>
    public long PeakBytes { get; protected set; }

    /// <summary>The most processes that were seen at once. It stays 0 if this meter does not count them.</summary>
    public int PeakProcesses { get; protected set; }

    /// <summary>Null if this meter does not read it.</summary>
    public abstract double? ProcessorSeconds { get; }

    public abstract void Update();

    /// <summary>Is called before the processes that are left are killed.</summary>
    public virtual void UpdateLastTime()
    {
    }

    /// <summary>Is called for a process of the run that is about to end, on a system that announces that.</summary>
    public virtual void ReadPeakOf(int id)
    {
    }

    public abstract void Dispose();
}

using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>
/// Follows the peak of a process's resident memory. The figure may be a little low, but it is never too high.
/// getrusage is of no use here: on Linux, its figure for a child includes the memory of the PowerShell that started it.
/// </summary>
internal abstract class MemoryMeter : IDisposable
{
    /// <summary>Null until a reading has succeeded.</summary>
    public long? PeakBytes { get; private set; }

    public static MemoryMeter For(Process process, Command command)
    {
        if (Platform.IsLinux)
        {
            return new LinuxMemoryMeter(process.Id, command.IsStartedByShell);
        }

        return Platform.IsWindows ? new WindowsMemoryMeter(process) : new WorkingSetMeter(process);
    }

    /// <summary>Takes a reading of the running process.</summary>
    public void Update()
    {
        long bytes = Read();
        if (bytes > (PeakBytes ?? 0))
        {
            PeakBytes = bytes;
        }
    }

    /// <summary>Takes a last reading, if the system still knows the peak of a process that has exited.</summary>
    public virtual void UpdateAfterExit()
    {
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Returns 0 if the memory cannot be read, for example because the process has just exited.</summary>
    protected abstract long Read();
}

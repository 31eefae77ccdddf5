using System.IO.Pipes;

namespace BufferManager.Running;

/// <summary>A program and the processes that it starts. Disposing this ends them all.</summary>
internal abstract class ProcessGroup : IDisposable
{
    /// <summary>How long a process may take to end after it was killed.</summary>
    protected const int EndMilliseconds = 5000;

    /// <summary>The most resident memory that any of its processes was seen to use. It is never too high.</summary>
    public abstract long PeakBytes { get; }

    /// <summary>Whether a short peak of its memory is seen only if it is measured at that moment.</summary>
    public virtual bool NeedsSamples => true;

    /// <summary>The most processes that it was seen to have at once, or 0 on a system where we do not count them.</summary>
    public abstract int PeakProcesses { get; }

    /// <summary>The processor time of all its processes, or null on a system where we do not measure that.</summary>
    public abstract double? ProcessorSeconds { get; }

    /// <summary>Null until the program has ended, and if the system has lost the code.</summary>
    public abstract int? ExitCode { get; }

    /// <summary>Creates the process, which waits for <see cref="Release"/>. Throws a Win32Exception if that fails.</summary>
    public static ProcessGroup Create(Launch launch, AnonymousPipeServerStream output, AnonymousPipeServerStream errors) =>
        Platform.IsWindows ? new WindowsProcessGroup(launch, output, errors) : new UnixProcessGroup(launch, output, errors);

    public abstract void Release();

    /// <summary>Waits for the program itself, and not for its children.</summary>
    public abstract bool WaitForExit(int milliseconds);

    /// <summary>Brings the memory and the processor time up to date.</summary>
    public abstract void Measure();

    /// <summary>Kills every process that is left. The figures are then final.</summary>
    public abstract void End();

    /// <summary>Returns the system's error if the run shows that the program never started.</summary>
    public virtual string? StartErrorIn(ProgramRun run) => null;

    public abstract void Dispose();
}

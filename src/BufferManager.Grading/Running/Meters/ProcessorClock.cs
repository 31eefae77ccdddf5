using System.ComponentModel;
using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>Follows the processor time of a running process. Unix forgets it at the exit, so the figure may be a little low.</summary>
internal sealed class ProcessorClock(Process process)
{
    /// <summary>Linux counts processor time in steps of this size.</summary>
    private const int ReadMilliseconds = 10;

    private readonly Stopwatch _sinceReading = Stopwatch.StartNew();

    public double Seconds { get; private set; }

    public void Update()
    {
        if (_sinceReading.ElapsedMilliseconds < ReadMilliseconds)
        {
            return;
        }

        _sinceReading.Restart();
        try
        {
            Seconds = Math.Max(Seconds, process.TotalProcessorTime.TotalSeconds);
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            // The process has just exited, so the last reading stands.
        }
    }
}

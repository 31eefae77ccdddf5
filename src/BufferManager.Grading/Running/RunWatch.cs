using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>Follows one run until the program ends or reaches a limit.</summary>
internal sealed class RunWatch : IDisposable
{
    /// <summary>The right output is always shorter than the input. A program may print this much more than that.</summary>
    private const int SpareOutputBytes = 256 << 10;

    /// <summary>This much of the start of standard error is kept, and as much of its end.</summary>
    private const int KeptErrorBytes = 512 << 10;

    /// <summary>A contest program may hold its memory for only a few milliseconds, so samples are taken this often.</summary>
    private const int SampleMilliseconds = 1;

    /// <summary>This is often enough to stop a program, and leaves the cores to the other submissions.</summary>
    private const int PollMilliseconds = 10;

    /// <summary>
    /// The pipes close with the processes, unless one has left the group. Many short waits give the reading threads their
    /// turn even on a machine that is too busy for one long wait to be enough.
    /// </summary>
    private const int PipeWaits = 50;
    private const int PipeWaitMilliseconds = 10;

    private readonly ProcessGroup _processes;
    private readonly RunFolder _folder;
    private readonly Limits _limits;
    private readonly int _outputLimit;
    private readonly PipeCapture _output;
    private readonly PipeCapture _errors;
    private readonly Stopwatch _clock = new();
    private bool _hasFilledFolder;

    public RunWatch(ProcessGroup processes, RunFolder folder, Limits limits, int inputBytes, Stream output, Stream errors)
    {
        _processes = processes;
        _folder = folder;
        _limits = limits;
        _outputLimit = SpareOutputBytes + inputBytes;
        _output = new PipeCapture(output, Math.Min(_outputLimit, limits.KeptOutputBytes));
        _errors = new PipeCapture(errors, KeptErrorBytes, KeptErrorBytes);
    }

    private double Seconds => Math.Min(_clock.Elapsed.TotalSeconds, _processes.ProcessorSeconds ?? double.MaxValue);

    /// <summary>Lets the program run. Returns null if its exit code was lost.</summary>
    public ProgramRun? Finish(CancellationToken cancellation)
    {
        _processes.Release();
        _clock.Start();
        bool hasExited = WaitWithinLimits(cancellation);
        _clock.Stop();

        _processes.End();
        WaitForPipes();
        MeasureFolder();

        Stop? stop = ExceededLimit();
        if (stop is null && !hasExited)
        {
            stop = new Stop(StopCause.Waiting, _limits.ClockSeconds);
        }

        if (stop is null && _processes.ExitCode is null)
        {
            return null;
        }

        int exitCode = hasExited ? _processes.ExitCode ?? 0 : 0;
        var run = new ProgramRun(_output.Text, exitCode, _errors.Text, Seconds)
        {
            Stop = stop,
            MemoryBytes = _processes.PeakBytes > 0 ? _processes.PeakBytes : null,
        };
        return _processes.StartErrorIn(run) is { } error ? ProgramRun.NotStarted(error) : run;
    }

    public void Dispose()
    {
        _output.Dispose();
        _errors.Dispose();
    }

    /// <summary>Returns whether the program has ended by itself.</summary>
    private bool WaitWithinLimits(CancellationToken cancellation)
    {
        var sinceFolderMeasured = Stopwatch.StartNew();
        while (!_processes.WaitForExit(_processes.NeedsSamples ? SampleMilliseconds : PollMilliseconds))
        {
            cancellation.ThrowIfCancellationRequested();
            _processes.Measure();
            if (sinceFolderMeasured.ElapsedMilliseconds >= PollMilliseconds)
            {
                MeasureFolder();
                sinceFolderMeasured.Restart();
            }

            if (ExceededLimit() is not null || _clock.Elapsed.TotalSeconds > _limits.ClockSeconds)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The system's own limit on file size is of no use: it stops .NET 8 from starting, and Java ignores its errors.</summary>
    private void MeasureFolder() => _hasFilledFolder = _hasFilledFolder || _folder.HasGrownBy(_limits.FileBytes);

    private Stop? ExceededLimit()
    {
        if (_output.Length > _outputLimit || _errors.Length > _limits.ErrorBytes)
        {
            return new Stop(StopCause.Output, _outputLimit);
        }

        if (_hasFilledFolder)
        {
            return new Stop(StopCause.Files, _limits.FileBytes);
        }

        if (_processes.PeakProcesses > _limits.Processes)
        {
            return new Stop(StopCause.Processes, _limits.Processes);
        }

        if (_processes.PeakBytes > _limits.MemoryBytes)
        {
            return new Stop(StopCause.Memory, _limits.MemoryBytes);
        }

        return Seconds > _limits.Seconds ? new Stop(StopCause.Time, _limits.Seconds) : null;
    }

    private void WaitForPipes()
    {
        for (int wait = 0; wait < PipeWaits; wait++)
        {
            if (_output.WaitForEnd(PipeWaitMilliseconds) && _errors.WaitForEnd(PipeWaitMilliseconds))
            {
                return;
            }
        }
    }
}

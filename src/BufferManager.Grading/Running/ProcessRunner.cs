using System.ComponentModel;
using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>Runs a command as a process, under limits.</summary>
/// <param name="command">What to start.</param>
/// <param name="folder">The working folder.</param>
/// <param name="limits">The limits of one run.</param>
/// <param name="cancellation">Kills the process.</param>
internal sealed class ProcessRunner(Command command, string folder, Limits limits, CancellationToken cancellation)
{
    /// <summary>The right output is always shorter than the input. A program may print this much more than that.</summary>
    private const int SpareOutputBytes = 256 << 10;

    /// <summary>This much of the start of standard error is kept, and as much of its end.</summary>
    private const int KeptErrorBytes = 512 << 10;

    /// <summary>A contest program may hold its memory for only a few milliseconds, so it is read this often.</summary>
    private const int PollMilliseconds = 1;
    private const int PipeWaitMilliseconds = 10;
    private const int PipeWaits = 10;

    /// <summary>Runs it with no input.</summary>
    public ProgramRun Run() => Run(new ArraySegment<byte>([]));

    public ProgramRun Run(ArraySegment<byte> input)
    {
        cancellation.ThrowIfCancellationRequested();
        using var process = new Process { StartInfo = StartInfo() };
        try
        {
            ProcessStarter.Start(process);
        }
        catch (Win32Exception exception)
        {
            string reason = Directory.Exists(folder)
                ? StopReasons.CannotRun(command.Words[0], exception.NativeErrorCode)
                : StopReasons.NoFolder(folder);
            return new ProgramRun("") { Stop = new Stop(StopCause.NotStarted, reason) };
        }

        try
        {
            return Watch(process, input);
        }
        finally
        {
            ProcessTree.Kill(process);
        }
    }

    /// <summary>
    /// The pipes normally close with the process, but a child process can keep them open for ever. Many short waits give
    /// the reading threads their turn even on a machine that is too busy for one long wait to be enough.
    /// </summary>
    private static void WaitForPipes(Capture output, Capture errors)
    {
        for (int wait = 0; wait < PipeWaits; wait++)
        {
            if (output.WaitForEnd(PipeWaitMilliseconds) && errors.WaitForEnd(PipeWaitMilliseconds))
            {
                return;
            }
        }
    }

    private ProcessStartInfo StartInfo()
    {
        string[] words = command.StartedWords;
        var start = new ProcessStartInfo(words[0], CommandLine.Join(words.Skip(1)))
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in command.Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private ProgramRun Watch(Process process, ArraySegment<byte> input)
    {
        var clock = Stopwatch.StartNew();
        int outputLimit = SpareOutputBytes + input.Count;
        using var output = new Capture(process.StandardOutput.BaseStream, Math.Min(outputLimit, limits.KeptOutputBytes));
        using var errors = new Capture(process.StandardError.BaseStream, KeptErrorBytes, KeptErrorBytes);
        using MemoryMeter memory = MemoryMeter.For(process, command);
        var processor = new ProcessorClock(process);

        // The input comes last. On a busy machine, a fast program could otherwise end while those threads are still starting.
        Pipes.Send(process.StandardInput.BaseStream, input);

        Stop? ExceededLimit()
        {
            if (output.Length > outputLimit || errors.Length > limits.ErrorBytes)
            {
                return new Stop(StopCause.Output, StopReasons.TooMuchOutput(outputLimit));
            }

            if (limits.MemoryBytes is { } limit && memory.PeakBytes > limit)
            {
                return new Stop(StopCause.Memory, StopReasons.TooMuchMemory(limit));
            }

            return null;
        }

        bool hasExited = false;
        while (!hasExited && ExceededLimit() is null && clock.Elapsed.TotalSeconds < limits.Seconds)
        {
            hasExited = process.WaitForExit(PollMilliseconds);
            cancellation.ThrowIfCancellationRequested();
            if (!hasExited)
            {
                memory.Update();
                processor.Update();
            }
        }

        double seconds = clock.Elapsed.TotalSeconds;
        if (hasExited)
        {
            memory.UpdateAfterExit();
            WaitForPipes(output, errors);
        }

        Stop? stop = ExceededLimit();
        if (stop is null && !hasExited)
        {
            stop = new Stop(StopCause.Time, StopReasons.TooSlow(limits.Seconds));
        }

        return new ProgramRun(output.Text, hasExited ? process.ExitCode : 0, errors.Text, seconds)
        {
            Stop = stop,
            MemoryBytes = memory.PeakBytes,
            ProcessorSeconds = processor.Seconds,
        };
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace BufferManager.Running;

/// <summary>Runs a program as a process, without a shell, under a time limit and an output limit.</summary>
/// <param name="command">The full path of the executable, followed by its arguments.</param>
/// <param name="folder">The working folder.</param>
/// <param name="timeoutSeconds">The time limit of one run.</param>
/// <param name="cancellation">Kills the process.</param>
internal sealed class ProcessRunner(string[] command, string folder, double timeoutSeconds, CancellationToken cancellation)
{
    /// <summary>The right output is always shorter than the input. A program may print this much more than that.</summary>
    private const int SpareOutputBytes = 256 << 10;
    private const int KeptErrorBytes = 4 << 10;
    private const int PollMilliseconds = 10;
    private const int PollsAfterExit = 10;

    public ProgramRun Run(byte[] input)
    {
        cancellation.ThrowIfCancellationRequested();
        using var process = new Process { StartInfo = StartInfo() };
        try
        {
            process.Start();
        }
        catch (Win32Exception exception)
        {
            return new ProgramRun("") { Aborted = (Verdict.CannotRun, StopReasons.CannotRun(command[0], exception.NativeErrorCode)) };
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

    private ProcessStartInfo StartInfo()
    {
        // .NET Framework would begin the program's input with the byte-order mark of the console's encoding.
        if (Environment.Version.Major == 4 && Console.InputEncoding is UTF8Encoding encoding && encoding.GetPreamble().Length > 0)
        {
            Console.InputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        return new ProcessStartInfo(command[0], CommandLine.Join(command.Skip(1)))
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
    }

    private ProgramRun Watch(Process process, byte[] input)
    {
        var clock = Stopwatch.StartNew();
        int outputLimit = SpareOutputBytes + input.Length;
        Pipes.Send(process.StandardInput.BaseStream, input);
        using var output = new Pipes.Capture(process.StandardOutput.BaseStream, outputLimit);
        using var errors = new Pipes.Capture(process.StandardError.BaseStream, KeptErrorBytes);

        bool hasExited = false;
        while (!hasExited && !output.IsOverLimit && clock.Elapsed.TotalSeconds < timeoutSeconds)
        {
            hasExited = process.WaitForExit(PollMilliseconds);
            cancellation.ThrowIfCancellationRequested();
        }

        // The pipes normally close with the process, but a child process can keep them open for ever. Many short waits
        // give the reading threads their turn even on a machine that is too busy for one long wait to be enough.
        double seconds = clock.Elapsed.TotalSeconds;
        int polls = hasExited ? PollsAfterExit : 0;
        while (polls > 0 && !(output.WaitForEnd(PollMilliseconds) && errors.WaitForEnd(PollMilliseconds)))
        {
            polls--;
        }

        return new ProgramRun(output.Text, hasExited ? process.ExitCode : 0, errors.Text, seconds)
        {
            Aborted = output.IsOverLimit ? (Verdict.OutputLimitExceeded, StopReasons.TooMuchOutput(outputLimit))
                : !hasExited ? (Verdict.TimeLimitExceeded, StopReasons.TooSlow(timeoutSeconds))
                : null,
        };
    }
}

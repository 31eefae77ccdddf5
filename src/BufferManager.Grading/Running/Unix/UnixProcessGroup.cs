using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>A process group of Linux or macOS.</summary>
internal sealed class UnixProcessGroup : ProcessGroup
{
    private const int KillSignal = 9;
    private const int Interrupted = 4;

    /// <summary>The size of struct rusage. It begins with the seconds and microseconds of user time, and then of system time.</summary>
    private const int UsageFields = 18;

    private readonly AnonymousPipeServerStream _gate = new(PipeDirection.Out);
    private readonly int _id;
    private readonly UsageMeter _meter;
    private readonly Thread _waiter;
    private double _reportedSeconds;
    private int? _exitCode;
    private bool _hasEnded;

    public UnixProcessGroup(Launch launch, AnonymousPipeServerStream output, AnonymousPipeServerStream errors)
    {
        _id = Start(launch, [_gate, output, errors]);
        _waiter = new Thread(Collect) { IsBackground = true };
        _waiter.Start();

        // Until the shell runs, the process has PowerShell's memory, which must not be measured.
        output.ReadByte();
        _meter = Platform.IsLinux ? new LinuxMeter(_id) : new WorkingSetMeter(_id);
    }

    public override long PeakBytes => _meter.PeakBytes;

    /// <summary>The system's report is exact, but it leaves out the children that the program did not wait for.</summary>
    public override double? ProcessorSeconds => _meter.ProcessorSeconds is { } seen ? Math.Max(seen, _reportedSeconds) : null;

    public override int? ExitCode => _exitCode;

    public override void Release() => _gate.WriteByte((byte)'\n');

    public override bool WaitForExit(int milliseconds) => _waiter.Join(milliseconds);

    public override void Measure() => _meter.Update();

    public override void End()
    {
        if (_hasEnded)
        {
            return;
        }

        _hasEnded = true;
        _ = Libc.kill(-_id, KillSignal);
        if (!WaitForExit(0))
        {
            // The program may have moved itself to another group.
            _ = Libc.kill(_id, KillSignal);
            WaitForExit(EndMilliseconds);
        }
    }

    public override string? StartErrorIn(ProgramRun run) => StartScript.ErrorIn(run);

    public override void Dispose()
    {
        End();
        _meter.Dispose();
        _gate.Dispose();
    }

    private static int Start(Launch launch, AnonymousPipeServerStream[] pipes)
    {
        SafeHandle[] standardFiles = [.. pipes.Select(static pipe => pipe.ClientSafePipeHandle)];
        using var request = new SpawnRequest(StartScript.Words(launch), launch.Variables, standardFiles);
        int id = launch.Confinement is { } confinement && Confinement.IsEnforced
            ? ConfinedStart.Start(request, confinement)
            : request.Start();

        // To kill, the ids 0 and -1 mean our own group and every process.
        if (id <= 1)
        {
            throw new InvalidOperationException($"The new process has the id {id}.");
        }

        Array.ForEach(pipes, static pipe => pipe.DisposeLocalCopyOfClientHandle());
        return id;
    }

    private void Collect()
    {
        nint[] usage = new nint[UsageFields];
        int status;
        while (Libc.wait4(_id, out status, 0, usage) != _id)
        {
            if (Marshal.GetLastWin32Error() != Interrupted)
            {
                return;
            }
        }

        // As in a shell, a signal becomes 128 plus its number.
        int signal = status & 0x7F;
        _exitCode = signal == 0 ? (status >> 8) & 0xFF : 128 + signal;
        _reportedSeconds = usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6);
    }
}

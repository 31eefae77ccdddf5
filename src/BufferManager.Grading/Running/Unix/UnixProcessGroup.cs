using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>A process group of Linux or macOS.</summary>
internal sealed class UnixProcessGroup : ProcessGroup
{
    /// <summary>SIGSYS, with which the seccomp filter kills a program that was built for another ABI.</summary>
    private const int OtherAbiSignal = 31;

    private readonly AnonymousPipeServerStream _gate = new(PipeDirection.Out);
    private readonly GroupLeader _leader = new();
    private readonly bool _hasFilter;
    private readonly bool _isBuild;
    private readonly int _id;
    private readonly ExitListener? _exits;
    private readonly UsageMeter _meter;
    private readonly Thread _waiter;
    private double _reportedSeconds;
    private int? _status;
    private bool _hasEnded;

    public UnixProcessGroup(Launch launch, AnonymousPipeServerStream output, AnonymousPipeServerStream errors)
    {
        try
        {
            lock (SpawnRequest.Lock)
            {
                (_id, _exits) = Start(launch, [_gate, output, errors], _leader.GroupId);
            }
        }
        catch
        {
            _leader.Dispose();
            _gate.DisposeLocalCopyOfClientHandle();
            _gate.Dispose();
            throw;
        }

        _hasFilter = launch.Confinement is not null && Confinement.IsEnforced;
        _isBuild = launch.Confinement is { IsForBuild: true };
        _waiter = new Thread(() => _status = Libc.Collect(_id, out _reportedSeconds)) { IsBackground = true };
        _waiter.Start();

        // Until the shell runs, the process has PowerShell's memory, which must not be measured.
        output.ReadByte();
        _meter = Platform.IsLinux ? new LinuxMeter(_id, _leader.GroupId) : new WorkingSetMeter(_id);
    }

    public override long PeakBytes => _meter.PeakBytes;

    public override bool NeedsSamples => _exits is null && !_isBuild;

    public override int PeakProcesses => _meter.PeakProcesses;

    /// <summary>The system's report is exact, but it leaves out the children that the program did not wait for.</summary>
    public override double? ProcessorSeconds => _meter.ProcessorSeconds is { } seen ? Math.Max(seen, _reportedSeconds) : null;

    /// <summary>As in a shell, a signal becomes 128 plus its number.</summary>
    public override int? ExitCode => Signal == 0 ? (_status >> 8) & 0xFF : 128 + Signal;

    private int? Signal => _status & 0x7F;

    public override void Release() => _gate.WriteByte((byte)'\n');

    public override bool WaitForExit(int milliseconds)
    {
        if (_exits is null)
        {
            return _waiter.Join(milliseconds);
        }

        // If it is only a child that ends, the next one must not be kept waiting.
        bool isOneEnding = _exits.WaitForExit(milliseconds, _meter.ReadPeakOf);
        return _waiter.Join(isOneEnding ? 1 : 0);
    }

    public override void Measure() => _meter.Update();

    public override void End()
    {
        if (_hasEnded)
        {
            return;
        }

        _hasEnded = true;
        if (_exits is not { HaveAllEnded: true })
        {
            _meter.UpdateLastTime();
        }

        _leader.KillGroup();
        if (!_waiter.Join(0))
        {
            // An unconfined program may have moved itself to another group.
            _ = Libc.kill(_id, Libc.KillSignal);
            _waiter.Join(EndMilliseconds);
        }
    }

    public override string? StartErrorIn(ProgramRun run) =>
        _hasFilter && Signal == OtherAbiSignal ? "a 32-bit program runs only with -Unconfined" : StartScript.ErrorIn(run);

    public override void Dispose()
    {
        End();
        _leader.Dispose();
        _exits?.Dispose();
        _meter.Dispose();
        _gate.Dispose();
    }

    private static (int Id, ExitListener? Exits) Start(Launch launch, AnonymousPipeServerStream[] pipes, int groupId)
    {
        SafeHandle[] standardFiles = [.. pipes.Select(static pipe => pipe.ClientSafePipeHandle)];
        using var request = new SpawnRequest(StartScript.Words(launch), launch.Variables, standardFiles, groupId);
        (int, ExitListener?) started = launch.Confinement is { } confinement && Confinement.RestrictsFiles
            ? ConfinedStart.Start(request, confinement)
            : (request.Start(), null);

        Array.ForEach(pipes, static pipe => pipe.DisposeLocalCopyOfClientHandle());
        return started;
    }
}

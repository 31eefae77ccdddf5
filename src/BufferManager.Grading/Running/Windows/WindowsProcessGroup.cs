using System.ComponentModel;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using static BufferManager.Running.Kernel32;

namespace BufferManager.Running;

/// <summary>A program in a job object. Its children are measured too, since Python in a virtual environment is one.</summary>
internal sealed class WindowsProcessGroup : ProcessGroup
{
    /// <summary>SYNCHRONIZE, PROCESS_QUERY_LIMITED_INFORMATION and PROCESS_VM_READ.</summary>
    private const uint MeasuringAccess = 0x10_0000 | 0x1000 | 0x10;

    private readonly WindowsJob _job = new();
    private readonly SafeProcessHandle _process;
    private readonly SafeWaitHandle _mainThread;
    private readonly List<SafeProcessHandle> _measured = [];
    private readonly HashSet<int> _seen = [];
    private long _peakBytes;
    private int _peakProcesses;
    private TimeSpan _processorTime;

    public WindowsProcessGroup(Launch launch, AnonymousPipeServerStream output, AnonymousPipeServerStream errors)
    {
        ProcessInformation created = WindowsStart.Create(launch, output, errors);
        _process = new SafeProcessHandle(created.Process, ownsHandle: true);
        _mainThread = new SafeWaitHandle(created.Thread, ownsHandle: true);
        _measured.Add(_process);
        _seen.Add(created.ProcessId);
        if (!_job.TryAdd(_process))
        {
            var failure = new Win32Exception();
            _ = TerminateProcess(_process, 1);
            Dispose();
            throw failure;
        }
    }

    public override long PeakBytes => _peakBytes;

    public override int PeakProcesses => _peakProcesses;

    public override double? ProcessorSeconds => _processorTime.TotalSeconds;

    public override int? ExitCode => GetExitCodeProcess(_process, out int exitCode) ? exitCode : null;

    public override void Release() => _ = ResumeThread(_mainThread);

    public override bool WaitForExit(int milliseconds) => WaitForSingleObject(_process, milliseconds) == 0;

    public override void Measure()
    {
        FindChildren();
        _peakProcesses = Math.Max(_peakProcesses, _measured.Count(static process => WaitForSingleObject(process, 0) != 0));
        foreach (SafeProcessHandle process in _measured)
        {
            // Windows knows the peak also after a process has ended.
            if (K32GetProcessMemoryInfo(process, out MemoryCounters counters, Marshal.SizeOf<MemoryCounters>()))
            {
                _peakBytes = Math.Max(_peakBytes, (long)counters.PeakWorkingSet);
            }
        }

        // Wine keeps no time for a job or for another process, but it does for a thread.
        _ = GetThreadTimes(_mainThread, out _, out _, out long kernel, out long user);
        _processorTime = new[] { _processorTime, _job.ProcessorTime, TimeSpan.FromTicks(kernel + user) }.Max();
    }

    public override void End()
    {
        Measure();
        Kill();
    }

    public override void Dispose()
    {
        Kill();
        _measured.ForEach(static process => process.Dispose());
        _mainThread.Dispose();
        _job.Dispose();
    }

    /// <summary>Windows starts a console host for each program. Its memory is not the program's.</summary>
    private static bool IsConsoleHost(SafeHandle process)
    {
        char[] name = new char[1024];
        int length = name.Length;
        return QueryFullProcessImageNameW(process, 0, name, ref length)
            && new string(name, 0, length).EndsWith(@"\conhost.exe", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>It waits for the processes, because their folder cannot be removed while they run.</summary>
    private void Kill()
    {
        _job.Kill();
        _measured.ForEach(static process => _ = WaitForSingleObject(process, EndMilliseconds));
    }

    private void FindChildren()
    {
        foreach (int id in _job.ProcessIds().Where(_seen.Add))
        {
            SafeProcessHandle child = OpenProcess(MeasuringAccess, isInherited: false, id);
            if (child.IsInvalid || IsConsoleHost(child))
            {
                child.Dispose();
                continue;
            }

            _measured.Add(child);
        }
    }
}

using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using static BufferManager.Running.Kernel32;

namespace BufferManager.Running;

/// <summary>A job object. Windows kills its processes when it is closed, which also happens if PowerShell is killed.</summary>
internal sealed class WindowsJob : IDisposable
{
    // The kinds of information about a job.
    private const int Accounting = 1;
    private const int ProcessList = 3;
    private const int ExtendedLimits = 9;

    /// <summary>JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE and JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION.</summary>
    private const uint LimitFlags = 0x2000 | 0x400;

    /// <summary>JOBOBJECT_BASIC_ACCOUNTING_INFORMATION has this size, and begins with the user time and the kernel time.</summary>
    private const int AccountingBytes = 48;

    /// <summary>JOBOBJECT_BASIC_PROCESS_ID_LIST has two counts, and then the ids. The second count is that of the ids.</summary>
    private const int ListHeaderBytes = 2 * sizeof(int);
    private const int MaxListedProcesses = 256;

    private readonly SafeWaitHandle _job = CreateJobObjectW(IntPtr.Zero, IntPtr.Zero);

    public WindowsJob()
    {
        Check(!_job.IsInvalid);
        var limits = new JobLimits { Flags = LimitFlags };
        Check(SetInformationJobObject(_job, ExtendedLimits, ref limits, Marshal.SizeOf<JobLimits>()));
    }

    /// <summary>It includes the processes that have ended.</summary>
    public TimeSpan ProcessorTime
    {
        get
        {
            byte[] accounting = Query(Accounting, AccountingBytes);
            return TimeSpan.FromTicks(BitConverter.ToInt64(accounting, 0) + BitConverter.ToInt64(accounting, sizeof(long)));
        }
    }

    public bool TryAdd(SafeHandle process) => AssignProcessToJobObject(_job, process);

    public IEnumerable<int> ProcessIds()
    {
        byte[] list = Query(ProcessList, ListHeaderBytes + (MaxListedProcesses * IntPtr.Size));
        int count = BitConverter.ToInt32(list, sizeof(int));
        return Enumerable.Range(0, count).Select(index => BitConverter.ToInt32(list, ListHeaderBytes + (index * IntPtr.Size)));
    }

    public void Kill() => _ = TerminateJobObject(_job, 1);

    public void Dispose() => _job.Dispose();

    private byte[] Query(int kind, int size)
    {
        byte[] result = new byte[size];
        _ = QueryInformationJobObject(_job, kind, result, size, IntPtr.Zero);
        return result;
    }
}

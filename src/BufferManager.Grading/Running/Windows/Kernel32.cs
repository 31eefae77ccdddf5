using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BufferManager.Running;

/// <summary>The calls and structures of Windows that start and measure a process, under their own names.</summary>
internal static class Kernel32
{
    private const string Library = "kernel32";

    public static void Check(bool hasSucceeded)
    {
        if (!hasSucceeded)
        {
            throw new Win32Exception();
        }
    }

    [DllImport(Library, CharSet = CharSet.Unicode, SetLastError = true)]
    public static extern bool CreateProcessW(
        string? program, char[] commandLine, IntPtr processSecurity, IntPtr threadSecurity, bool inheritsHandles, uint flags,
        char[] environment, string folder, ref StartupInfo startup, out ProcessInformation created);

    [DllImport(Library, SetLastError = true)]
    public static extern bool SetHandleInformation(SafeHandle handle, uint mask, uint flags);

    [DllImport(Library, CharSet = CharSet.Unicode)]
    public static extern int GetShortPathNameW(string path, [Out] char[] shortPath, int length);

    [DllImport(Library)]
    public static extern uint GetErrorMode();

    [DllImport(Library)]
    public static extern uint SetErrorMode(uint mode);

    [DllImport(Library)]
    public static extern uint ResumeThread(SafeHandle thread);

    [DllImport(Library)]
    public static extern uint WaitForSingleObject(SafeHandle handle, int milliseconds);

    [DllImport(Library)]
    public static extern bool GetExitCodeProcess(SafeHandle process, out int exitCode);

    [DllImport(Library)]
    public static extern bool TerminateProcess(SafeHandle process, int exitCode);

    [DllImport(Library)]
    public static extern SafeProcessHandle OpenProcess(uint access, bool isInherited, int id);

    [DllImport(Library, CharSet = CharSet.Unicode)]
    public static extern bool QueryFullProcessImageNameW(SafeHandle process, uint flags, [Out] char[] name, ref int length);

    [DllImport(Library)]
    public static extern bool K32GetProcessMemoryInfo(SafeHandle process, out MemoryCounters counters, int size);

    [DllImport(Library)]
    public static extern bool GetThreadTimes(SafeHandle thread, out long created, out long exited, out long kernel, out long user);

    [DllImport(Library, SetLastError = true)]
    public static extern SafeWaitHandle CreateJobObjectW(IntPtr security, IntPtr name);

    [DllImport(Library, SetLastError = true)]
    public static extern bool SetInformationJobObject(SafeHandle job, int kind, ref JobLimits limits, int size);

    [DllImport(Library)]
    public static extern bool QueryInformationJobObject(SafeHandle job, int kind, [Out] byte[] result, int size, IntPtr written);

    [DllImport(Library, SetLastError = true)]
    public static extern bool AssignProcessToJobObject(SafeHandle job, SafeHandle process);

    [DllImport(Library)]
    public static extern bool TerminateJobObject(SafeHandle job, int exitCode);

    /// <summary>STARTUPINFOW.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct StartupInfo
    {
        public int Size;
        public IntPtr Reserved, Desktop, Title;
        public int X, Y, Width, Height, Columns, Rows, Colours;
        public uint Flags;
        public short ShowWindow, ReservedLength;
        public IntPtr ReservedBytes;
        public IntPtr Input, Output, Error;
    }

    /// <summary>PROCESS_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct ProcessInformation
    {
        public IntPtr Process, Thread;
        public int ProcessId, ThreadId;
    }

    /// <summary>PROCESS_MEMORY_COUNTERS.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct MemoryCounters
    {
        public uint Size, PageFaultCount;
        public nuint PeakWorkingSet, WorkingSet;
        public nuint PeakPagedPool, PagedPool, PeakNonPagedPool, NonPagedPool, Pagefile, PeakPagefile;
    }

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct JobLimits
    {
        public long ProcessTime, JobTime;
        public uint Flags;
        public nuint MinWorkingSet, MaxWorkingSet;
        public uint ActiveProcesses;
        public nuint Affinity;
        public uint PriorityClass, SchedulingClass;
        public ulong Reads, Writes, OtherOperations, ReadBytes, WrittenBytes, OtherBytes;
        public nuint ProcessMemory, JobMemory, PeakProcessMemory, PeakJobMemory;
    }
}

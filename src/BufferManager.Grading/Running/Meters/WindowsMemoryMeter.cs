using System.Diagnostics;
using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>Asks Windows for the peak working set. Process.PeakWorkingSet64 would list every process for each reading.</summary>
internal sealed class WindowsMemoryMeter(Process process) : MemoryMeter
{
    public override void UpdateAfterExit() => Update();

    protected override long Read()
    {
        bool isRead = GetProcessMemoryInfo(process.Handle, out Counters counters, Marshal.SizeOf<Counters>());
        return isRead ? (long)counters.PeakWorkingSetSize : 0;
    }

    [DllImport("kernel32", EntryPoint = "K32GetProcessMemoryInfo")]
    private static extern bool GetProcessMemoryInfo(IntPtr process, out Counters counters, int size);

    /// <summary>PROCESS_MEMORY_COUNTERS.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Counters
    {
        public uint Size;
        public uint PageFaultCount;
        public nuint PeakWorkingSetSize;
        public nuint WorkingSetSize;
        public nuint QuotaPeakPagedPoolUsage;
        public nuint QuotaPagedPoolUsage;
        public nuint QuotaPeakNonPagedPoolUsage;
        public nuint QuotaNonPagedPoolUsage;
        public nuint PagefileUsage;
        public nuint PeakPagefileUsage;
    }
}

using System.ComponentModel;
using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>Reads the current working set. This is for macOS, where .NET does not know the peak.</summary>
internal sealed class WorkingSetMeter(Process process) : MemoryMeter
{
    protected override long Read()
    {
        try
        {
            process.Refresh();
            return process.WorkingSet64;
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }
}

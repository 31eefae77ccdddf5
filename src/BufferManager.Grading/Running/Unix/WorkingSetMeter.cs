using System.ComponentModel;
using System.Diagnostics;

namespace BufferManager.Running;

/// <summary>Reads the current working set of one process. This is for macOS, where .NET does not know the peak.</summary>
internal sealed class WorkingSetMeter(int processId) : UsageMeter
{
    private Process? _process;

    public override double? ProcessorSeconds => null;

    public override void Update()
    {
        try
        {
            _process ??= Process.GetProcessById(processId);
            _process.Refresh();
            PeakBytes = Math.Max(PeakBytes, _process.WorkingSet64);
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // The process has just exited, so the last reading stands.
        }
    }

    public override void Dispose() => _process?.Dispose();
}

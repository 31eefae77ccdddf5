using System.Globalization;

namespace BufferManager.Running;

/// <summary>What /proc says about one process. Process.PeakWorkingSet64 is much slower, since it reads a file for each thread.</summary>
internal sealed class LinuxProcess(int id) : IDisposable
{
    /// <summary>USER_HZ, which is the same on every processor that .NET runs on.</summary>
    private const double TicksPerSecond = 100;

    // The fields of /proc/ID/stat, counted from the one after the name.
    private const int ParentField = 1;
    private const int GroupField = 2;
    private const int UserTimeField = 11;
    private const int SystemTimeField = 12;

    /// <summary>A larger process is no shell, whatever it calls itself.</summary>
    private const long MaxShellBytes = 8 * Limits.Megabyte;

    private readonly ProcFile _status = new(id, "status");
    private readonly ProcFile _stat = new(id, "stat");

    public long ParentId { get; private set; }

    public long GroupId { get; private set; }

    /// <summary>The processor time of its own threads, at the last reading before it ended.</summary>
    public double ProcessorSeconds { get; private set; }

    /// <summary>Returns whether the process still exists.</summary>
    public bool ReadStat()
    {
        string text = _stat.Read();
        string[] fields = text.Substring(text.LastIndexOf(')') + 1).Trim().Split(' ');
        if (fields.Length <= SystemTimeField)
        {
            return false;
        }

        ParentId = Number(fields[ParentField]);
        GroupId = Number(fields[GroupField]);
        ProcessorSeconds = (Number(fields[UserTimeField]) + Number(fields[SystemTimeField])) / TicksPerSecond;
        return true;
    }

    /// <summary>Returns 0 if the process has ended, or is still the shell that starts a program.</summary>
    public long ReadPeakBytes()
    {
        string text = _status.Read();
        long bytes = Number(Field(text, "\nVmHWM:").Split(' ')[0]) << 10;
        bool isStartShell = Field(text, "Name:") == StartScript.ShellName && bytes < MaxShellBytes;
        return isStartShell ? 0 : bytes;
    }

    public void Dispose()
    {
        _status.Dispose();
        _stat.Dispose();
    }

    private static long Number(string digits) =>
        long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : 0;

    private static string Field(string text, string label)
    {
        int start = text.IndexOf(label, StringComparison.Ordinal);
        if (start < 0)
        {
            return "";
        }

        start += label.Length;
        int end = text.IndexOf('\n', start);
        return end < 0 ? "" : text.Substring(start, end - start).Trim();
    }
}

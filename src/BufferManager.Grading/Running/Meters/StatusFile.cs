using System.Globalization;
using System.Text;

namespace BufferManager.Running;

/// <summary>What Linux says about a process. All values are empty or 0 if it has ended.</summary>
internal readonly record struct ProcessStatus(string Name, int ParentId, long PeakBytes)
{
    public static ProcessStatus Parse(string text) =>
        new(Field(text, "Name:"), (int)Number(text, "\nPPid:"), Number(text, "\nVmHWM:") << 10);

    private static long Number(string text, string label)
    {
        string digits = Field(text, label).Split(' ')[0];
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : 0;
    }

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

/// <summary>The file /proc/ID/status. It stays open, so it can never describe a later process that gets the same id.</summary>
internal sealed class StatusFile(int processId) : IDisposable
{
    private readonly byte[] _buffer = new byte[4096];
    private FileStream? _file;
    private bool _hasEnded;

    public ProcessStatus Read()
    {
        if (_hasEnded)
        {
            return default;
        }

        try
        {
            _file ??= new FileStream($"/proc/{processId}/status", FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1);
            _file.Position = 0;
            int length = _file.Read(_buffer, 0, _buffer.Length);
            return ProcessStatus.Parse(Encoding.ASCII.GetString(_buffer, 0, length));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            _hasEnded = true;
            Dispose();
            return default;
        }
    }

    public void Dispose() => _file?.Dispose();
}

using System.Text;
using BufferManager.Text;

namespace BufferManager.Running;

/// <summary>A file in /proc/ID. It stays open, so it can never describe a later process that gets the same id.</summary>
internal sealed class ProcFile(int processId, string name) : IDisposable
{
    private readonly byte[] _buffer = new byte[4096];
    private FileStream? _file;
    private bool _hasEnded;

    /// <summary>Returns an empty text if the process has ended.</summary>
    public string Read()
    {
        if (_hasEnded)
        {
            return "";
        }

        try
        {
            _file ??= new FileStream($"/proc/{processId}/{name}", FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1);
            _file.Position = 0;
            int length = _file.Read(_buffer, 0, _buffer.Length);
            return Encoding.ASCII.GetString(_buffer, 0, length);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            _hasEnded = true;
            Dispose();
            return "";
        }
    }

    public void Dispose() => _file?.Dispose();
}

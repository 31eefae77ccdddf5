using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>
/// A file being read by a cmdlet. Every read can be stopped, reports progress, and fails with our own error.
/// </summary>
internal sealed class InputFile : ReadOnlyStream
{
    private const int InvalidName = unchecked((int)0x8007007B);
    private const int BadPathName = unchecked((int)0x800700A1);

    private readonly string _path;
    private readonly Action<FilePosition> _onProgress;
    private readonly CancellationToken _cancellation;
    private readonly FileStream _file;

    /// <summary>0 when it is not known, as for a pipe.</summary>
    private readonly long _length;
    private long _position;

    public InputFile(FileEntry entry, Action<FilePosition> onProgress, CancellationToken cancellation)
    {
        _path = entry.Path;
        _onProgress = onProgress;
        _cancellation = cancellation;
        if (entry.Error is { } error)
        {
            throw error;
        }

        if (entry.Length == 0 && Directory.Exists(_path))
        {
            throw ErrorRecords.PathIsFolder(_path);
        }

        try
        {
            _file = entry.Length > 0 ? Open() : Interruptibly(Open);
            _length = entry.Length > 0 || !_file.CanSeek ? entry.Length : _file.Length;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw Explain(exception);
        }
    }

    /// <summary>The length of the file, or 0 if that is not known.</summary>
    public long KnownLength => _length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        _cancellation.ThrowIfCancellationRequested();
        _onProgress(new FilePosition(_path, _position, _length));
        try
        {
            int read = _file.CanSeek
                ? _file.Read(buffer, offset, count)
                : Interruptibly(() => _file.Read(buffer, offset, count));
            _position += read;
            return read;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw Explain(exception);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _file.Dispose();
        }

        base.Dispose(disposing);
    }

    private FileStream Open() => StreamText.Open(_path);

    /// <summary>Runs a call that may wait for ever on another thread, which Ctrl+C leaves behind.</summary>
    private T Interruptibly<T>(Func<T> call)
    {
        Task<T> task = Task.Run(call);
        try
        {
            Task.WaitAny([task], _cancellation);
        }
        catch (OperationCanceledException)
        {
            // A file that opens after all is closed again.
            task.ContinueWith(
                static late => (late.Result as IDisposable)?.Dispose(),
                default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
            throw;
        }

        return task.GetAwaiter().GetResult();
    }

    // Where Linux does not find a name such as *.in, Windows refuses it, and .NET Framework does so before it asks.
    private BufferInputException Explain(Exception exception) => exception switch
    {
        FileNotFoundException or DirectoryNotFoundException =>
            ErrorRecords.BadPath(ErrorIds.PathNotFound, _path, "it does not exist.", exception),
        ArgumentException or IOException { HResult: InvalidName or BadPathName } =>
            ErrorRecords.BadPath(
                ErrorIds.PathNotFound, _path, "no file can have this name. For wildcards, use -Path.", exception),
        _ => ErrorRecords.BadPath(ErrorIds.FileUnreadable, _path, Wording.Escape(exception.Message), exception),
    };
}

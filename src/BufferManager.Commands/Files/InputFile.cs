using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>A file being read by a cmdlet. Every read can be stopped, reports progress, and fails with our own error.</summary>
internal sealed class InputFile : ReadOnlyStream
{
    private readonly string _path;
    private readonly Progress _progress;
    private readonly CancellationToken _cancellation;
    private readonly FileStream _file;

    /// <summary>0 when it is not known, as for a pipe.</summary>
    private readonly long _length;
    private long _position;

    public InputFile(string path, Progress progress, CancellationToken cancellation)
    {
        _path = path;
        _progress = progress;
        _cancellation = cancellation;
        if (Directory.Exists(path))
        {
            throw ErrorRecords.BadPath(ErrorIds.PathIsFolder, path, "it is a folder. Name its files with a wildcard, or pipe them from Get-ChildItem.");
        }

        try
        {
            // Opening a named pipe, whose length is 0, waits for its writer. A link has a length of its own, whatever it leads to.
            _file = new FileInfo(path) is { Exists: true, Length: > 0 } file && !file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? Open() : Interruptibly(Open);
            _length = _file.CanSeek ? _file.Length : 0;
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            throw Explain(exception);
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        _cancellation.ThrowIfCancellationRequested();
        _progress.NoteFile(_path, _position, _length);
        try
        {
            int read = _file.CanSeek ? _file.Read(buffer, offset, count) : Interruptibly(() => _file.Read(buffer, offset, count));
            _position += read;
            return read;
        }
        catch (Exception exception) when (IsFileError(exception))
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

    private static bool IsFileError(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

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
            task.ContinueWith(static late => (late.Result as IDisposable)?.Dispose(), default, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
            throw;
        }

        return task.GetAwaiter().GetResult();
    }

    private BufferInputException Explain(Exception exception) => exception is FileNotFoundException or DirectoryNotFoundException
        ? ErrorRecords.BadPath(ErrorIds.PathNotFound, _path, "it does not exist.", exception)
        : ErrorRecords.BadPath(ErrorIds.FileUnreadable, _path, Wording.Escape(exception.Message), exception);
}

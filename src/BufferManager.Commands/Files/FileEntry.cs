using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>One file of a batch, or the error of a path that named none, which keeps its place among them.</summary>
internal sealed class FileEntry(string path, BufferInputException? error = null)
{
    /// <summary>A second thread is only faster for at least this much text.</summary>
    private const long LargeLength = 4 << 20;

    /// <summary>Opening a file takes about as long as reading this much.</summary>
    private const long OpeningLength = 16 << 10;

    private long? _length;

    public string Path => path;

    public BufferInputException? Error => error;

    /// <summary>
    /// 0 unless it is an ordinary file with content. Opening anything else, such as a pipe, may wait for ever.
    /// </summary>
    public long Length => _length ??= error is null ? Measure(path) : 0;

    /// <summary>
    /// Cuts a batch into runs of ordinary files, and single entries of any other kind. Those must not be read ahead,
    /// since a read that waits on a pipe could not be called off.
    /// </summary>
    public static IEnumerable<List<FileEntry>> InRuns(List<FileEntry> files)
    {
        for (int start = 0; start < files.Count;)
        {
            int end = files.FindIndex(start, static file => file.Length == 0);
            int count = Math.Max(1, (end < 0 ? files.Count : end) - start);
            yield return files.GetRange(start, count);
            start += count;
        }
    }

    /// <summary>Whether these files are enough work for a second core, and there is one.</summary>
    public static bool AreLarge(List<FileEntry> files)
    {
        // Enumerable.Sum would have to be compiled at the first call.
        long length = 0;
        foreach (FileEntry file in files)
        {
            length += file.Length + OpeningLength;
        }

        return Environment.ProcessorCount > 1 && length >= LargeLength;
    }

    /// <summary>Returns the path if it names a file, and throws otherwise.</summary>
    public string ExistingFile()
    {
        if (error is not null)
        {
            throw error;
        }

        if (Directory.Exists(path))
        {
            throw ErrorRecords.PathIsFolder(path);
        }

        if (!File.Exists(path))
        {
            throw ErrorRecords.BadPath(ErrorIds.PathNotFound, path, "it does not exist.");
        }

        return path;
    }

    /// <summary>
    /// Opens the file and reads it on the cmdlet's thread. If that fails, it writes an error, and the other files are still read.
    /// </summary>
    public void Read(BufferCmdlet cmdlet, Action<Stream> read)
    {
        cmdlet.ReportingErrors(() =>
        {
            using var content = new InputFile(this, cmdlet.Progress.NoteAndShow, cmdlet.Cancellation);
            read(content);
        });
        cmdlet.Errors.EndSource();
    }

    private static long Measure(string path)
    {
        try
        {
            // A link has a length of its own, whatever it leads to.
            var file = new FileInfo(path);
            return file.Exists && !file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? file.Length : 0;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            // Opening it will name the cause.
            return 0;
        }
    }
}

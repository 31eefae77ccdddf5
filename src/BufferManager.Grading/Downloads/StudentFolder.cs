using BufferManager.Messages;

namespace BufferManager.Downloads;

/// <summary>Writes the items of one student into a new folder. It throws an IOException if the folder cannot be written.</summary>
/// <param name="folder">The folder, which must be empty.</param>
/// <param name="reader">Reads the zips that the student handed in.</param>
/// <param name="warn">Is told of each item that does not arrive as it was.</param>
internal sealed class StudentFolder(string folder, ItemReader reader, Action<string> warn)
{
    private const long MaxZipBytes = 1L << 30;
    private const int MaxZipFiles = 50_000;

    /// <summary>Returns whether every file could be read.</summary>
    public bool Write(DownloadItem[] items)
    {
        bool isComplete = true;
        List<string> zips = [];
        foreach (DownloadItem item in items)
        {
            try
            {
                if (Write(item, folder) is { } path && IsZip(path))
                {
                    zips.Add(path);
                }
            }
            catch (InvalidDataException exception)
            {
                warn($"'{Wording.Escape(item.Name)}' is left out, because it cannot be read. {Wording.Escape(exception.Message)}");
                isComplete = false;
            }
        }

        // The zips come last, so that the files beside them keep their names.
        zips.ForEach(Unpack);
        return isComplete;
    }

    private static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);

    /// <summary>Returns the path of the file, or null if no file was written.</summary>
    private string? Write(DownloadItem item, string root)
    {
        reader.Cancellation.ThrowIfCancellationRequested();
        if (item.Refusal is not null)
        {
            warn($"'{Wording.Escape(item.Name)}' is left out, because {item.Refusal}.");
            return null;
        }

        string[] folders = item.IsFolder ? item.Parts : [.. item.Parts.Take(item.Parts.Length - 1)];
        string parent = folders.Aggregate(root, (above, name) => FreePath(above, name, File.Exists));
        Directory.CreateDirectory(parent);
        if (item.CopyTo is null)
        {
            return null;
        }

        string path = FreePath(parent, item.Parts.Last(), Exists);
        try
        {
            using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1);
            item.CopyTo(file);
        }
        catch (InvalidDataException)
        {
            File.Delete(path);
            throw;
        }

        if (item.LeadsOutside)
        {
            warn($"The path '{Wording.Escape(item.Name)}' leads out of its zip, so the file was saved as '{Shown(path)}'.");
        }

        return path;
    }

    private string FreePath(string parent, string name, Func<string, bool> isTaken)
    {
        (string stem, string extension) = FileNames.Split(FileNames.Safe(name));
        string wanted = Path.Combine(parent, stem + extension);
        string path = UniqueNames.FormsOf(stem, extension).Select(form => Path.Combine(parent, form)).First(one => !isTaken(one));
        if (path != wanted && !Exists(path))
        {
            warn($"Two items are called '{Shown(wanted)}'. The second one was saved as '{Shown(path)}'.");
        }

        return path;
    }

    private void Unpack(string path)
    {
        try
        {
            using var zip = new ZipItems(path, reader);
            if (zip.StatedBytes > MaxZipBytes || zip.FileCount > MaxZipFiles)
            {
                warn($"'{Shown(path)}' stays packed, because it holds more than 1 GB or {Wording.Number(MaxZipFiles)} files.");
                return;
            }

            // It is read once without writing, since half of a project would get a false verdict.
            List<DownloadItem> items = zip.Items();
            items.ForEach(static item => item.CopyTo?.Invoke(Stream.Null));
            foreach (DownloadItem item in items)
            {
                if (Write(item, Path.GetDirectoryName(path)!) is { } inner && IsZip(inner) && item.Parts[0] != "__MACOSX")
                {
                    warn($"'{Shown(inner)}' stays packed, because it is a zip inside a zip.");
                }
            }
        }
        catch (InvalidDataException exception)
        {
            warn($"'{Shown(path)}' stays packed, because it cannot be read as a zip. {Wording.Escape(exception.Message)}");
            return;
        }

        File.Delete(path);
    }

    private string Shown(string path) => Wording.Escape(path.Substring(folder.Length + 1).Replace(Path.DirectorySeparatorChar, '/'));
}

namespace BufferManager.Running;

/// <summary>
/// The folder in which a program is built and run. It is restored only after a run that changed it, because virus scanners
/// and macOS delay the first start of each new copy of an executable.
/// </summary>
internal sealed class RunFolder
{
    /// <summary>An empty file or folder takes up space too.</summary>
    private const long MinItemBytes = 4096;

    private readonly string _savedPath;
    private HashSet<FolderItem> _items = [];
    private long _bytes;

    /// <param name="parent">A new folder, which gets this folder, its saved copy and the input file.</param>
    public RunFolder(string parent)
    {
        Path = System.IO.Path.Combine(parent, "run");
        InputPath = System.IO.Path.Combine(parent, "input");
        _savedPath = System.IO.Path.Combine(parent, "saved");
        FolderTree.CreatePrivate(parent);
        Directory.CreateDirectory(Path);
    }

    public string Path { get; }

    public string InputPath { get; }

    /// <summary>Each run gets a new file, so no run can change what a later one reads.</summary>
    public void WriteInput(ArraySegment<byte> input)
    {
        File.Delete(InputPath);
        using var file = new FileStream(InputPath, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 1);
        file.Write(input.Array!, input.Offset, input.Count);
    }

    /// <summary>Makes the present content that which every later run starts with.</summary>
    public void Save()
    {
        FolderTree.Remove(_savedPath);
        FolderTree.Copy(Path, _savedPath);
        NoteItems();
    }

    public void Restore()
    {
        if (_items.SetEquals(FolderTree.Items(Path)))
        {
            return;
        }

        FolderTree.Remove(Path);
        FolderTree.Copy(_savedPath, Path);
        NoteItems();
    }

    /// <summary>Whether it is more than this many bytes larger than when it was saved.</summary>
    public bool HasGrownBy(long bytes)
    {
        long total = 0;
        foreach (FolderItem item in FolderTree.Items(Path))
        {
            total += SizeOf(item);
            if (total - _bytes > bytes)
            {
                return true;
            }
        }

        return false;
    }

    private static long SizeOf(FolderItem item) => Math.Max(item.Length, MinItemBytes);

    private void NoteItems()
    {
        _items = [.. FolderTree.Items(Path)];
        _bytes = _items.Sum(SizeOf);
    }
}

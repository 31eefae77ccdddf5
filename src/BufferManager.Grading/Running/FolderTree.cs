using BufferManager.Messages;

namespace BufferManager.Running;

/// <summary>A file, folder or link, with the facts that change when it is written.</summary>
internal sealed record FolderItem(string Path, FileAttributes Attributes, long Length, DateTime LastWrite)
{
    /// <summary>A link is not followed, since it may lead to the user's files.</summary>
    public bool IsFolder => (Attributes & (FileAttributes.Directory | FileAttributes.ReparsePoint)) == FileAttributes.Directory;
}

/// <summary>Lists, copies and removes a folder in which a program may have done anything.</summary>
internal static class FolderTree
{
    /// <summary>On Windows, a virus scanner or a process that was just killed can hold a file for a moment.</summary>
    private const int RemoveAttempts = 20;
    private const int RetryMilliseconds = 100;

    /// <summary>The permissions rwx------.</summary>
    private const int OwnerOnly = 0b111_000_000;

    public static bool IsFileError(Exception exception) => exception is IOException or UnauthorizedAccessException;

    /// <summary>On Windows, OneDrive's ordinary files and folders have the attribute of a link too.</summary>
    public static bool IsLink(FileSystemInfo item) => !Platform.IsWindows && item.Attributes.HasFlag(FileAttributes.ReparsePoint);

    /// <summary>.NET lists an item whose name is not valid UTF-8, but cannot open it.</summary>
    public static bool HasInvalidName(FileSystemInfo item) =>
        item.Name.Contains(Wording.Replacement) && !File.Exists(item.FullName) && !Directory.Exists(item.FullName);

    /// <summary>The folder itself, and all that lies below it. Each folder is returned before it is listed.</summary>
    public static IEnumerable<FolderItem> Items(string folder)
    {
        var pending = new Stack<FileSystemInfo>([new DirectoryInfo(folder)]);
        while (pending.Count > 0)
        {
            FolderItem item = Describe(pending.Pop());
            yield return item;
            foreach (FileSystemInfo child in item.IsFolder ? Children(item.Path) : [])
            {
                pending.Push(child);
            }
        }
    }

    public static void Copy(string from, string to)
    {
        foreach (FolderItem item in Items(from))
        {
            string copy = to + item.Path.Substring(from.Length);
            if (item.IsFolder)
            {
                Directory.CreateDirectory(copy);
            }
            else if (!item.Attributes.HasFlag(FileAttributes.ReparsePoint))
            {
                File.Copy(item.Path, copy);
            }
        }
    }

    public static void Remove(string folder)
    {
        for (int attempt = 1; Directory.Exists(folder); attempt++)
        {
            try
            {
                if (attempt > 1)
                {
                    Unlock(folder);
                }

                Directory.Delete(folder, recursive: true);
            }
            catch (Exception exception) when (IsFileError(exception) && attempt < RemoveAttempts)
            {
                Thread.Sleep(attempt > 1 ? RetryMilliseconds : 0);
            }
        }
    }

    /// <summary>Windows does not delete a file that is read-only, and Unix deletes nothing in a folder that is.</summary>
    private static void Unlock(string folder)
    {
        foreach (FolderItem item in Items(folder).Where(static item => !item.Attributes.HasFlag(FileAttributes.ReparsePoint)))
        {
            if (Platform.IsWindows)
            {
                File.SetAttributes(item.Path, FileAttributes.Normal);
            }
            else if (item.IsFolder)
            {
                _ = Libc.chmod(Libc.Text(item.Path), OwnerOnly);
            }
        }
    }

    private static FolderItem Describe(FileSystemInfo item)
    {
        try
        {
            // The listing of a folder on Windows has the old length of a file that is still open.
            item.Refresh();
            return new FolderItem(item.FullName, item.Attributes, (item as FileInfo)?.Length ?? 0, item.LastWriteTimeUtc);
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            // The program has just removed it.
            return new FolderItem(item.FullName, FileAttributes.Normal, 0, default);
        }
    }

    private static FileSystemInfo[] Children(string folder)
    {
        try
        {
            return new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            return [];
        }
    }
}

using System.ComponentModel;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Running;

/// <summary>A file, folder or link, with the facts that change when it is written.</summary>
internal sealed record FolderItem(string Path, FileAttributes Attributes, long Length, DateTime LastWrite)
{
    /// <summary>A link is not followed, since it may lead to the user's files.</summary>
    public bool IsFolder => (Attributes & (FileAttributes.Directory | FileAttributes.ReparsePoint)) == FileAttributes.Directory;
}

/// <summary>Creates, lists, copies and removes a folder in which a program may have done anything.</summary>
internal static class FolderTree
{
    /// <summary>On Windows, a virus scanner or a process that was just killed can hold a file for a moment.</summary>
    private const int Attempts = 20;
    private const int RetryMilliseconds = 100;

    /// <summary>The permissions rwx------.</summary>
    private const int OwnerOnly = 0b111_000_000;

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

    /// <summary>Creates a folder that only this user can enter. On Windows, the temporary folder is private already.</summary>
    public static void CreatePrivate(string folder)
    {
        Directory.CreateDirectory(Platform.IsWindows ? folder : Path.GetDirectoryName(folder)!);
        if (!Platform.IsWindows && Libc.mkdir(Libc.Text(folder), OwnerOnly) != 0)
        {
            string cause = new Win32Exception().Message;
            throw new IOException($"Cannot create '{folder}': {cause}");
        }
    }

    public static void Move(string from, string to) => Retry(() => Directory.Move(from, to));

    public static void Remove(string folder)
    {
        void Delete()
        {
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder, recursive: true);
            }
        }

        Retry(Delete, afterFailure: () => ClearObstacles(folder));
    }

    /// <summary>Tries again at once after a file error, and then after short waits.</summary>
    private static void Retry(Action work, Action? afterFailure = null)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                work();
                return;
            }
            catch (Exception exception) when (Files.IsError(exception) && attempt < Attempts)
            {
                Thread.Sleep(attempt > 1 ? RetryMilliseconds : 0);
                afterFailure?.Invoke();
            }
        }
    }

    private static void ClearObstacles(string folder)
    {
        if (!Platform.IsWindows)
        {
            RemoveWithShell(folder);
            return;
        }

        // Windows does not delete a file that is read-only.
        foreach (FolderItem item in Items(folder).Where(static item => !item.Attributes.HasFlag(FileAttributes.ReparsePoint)))
        {
            File.SetAttributes(item.Path, FileAttributes.Normal);
        }
    }

    /// <summary>.NET cannot remove a locked folder, a path that is too long, or a name that is not UTF-8.</summary>
    private static void RemoveWithShell(string folder)
    {
        const string Script = "exec 2>/dev/null; chmod -R u+rwx \"$0\"; rm -rf \"$0\"";
        using var request = new SpawnRequest([StartScript.Shell, "-c", Script, folder], [], [], groupId: 0);
        _ = Libc.Collect(request.Start(), out _);
    }

    private static FolderItem Describe(FileSystemInfo item)
    {
        try
        {
            // The listing of a folder on Windows has the old length of a file that is still open.
            item.Refresh();
            return new FolderItem(item.FullName, item.Attributes, (item as FileInfo)?.Length ?? 0, item.LastWriteTimeUtc);
        }
        catch (Exception exception) when (Files.IsError(exception))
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
        catch (Exception exception) when (Files.IsError(exception))
        {
            return [];
        }
    }
}

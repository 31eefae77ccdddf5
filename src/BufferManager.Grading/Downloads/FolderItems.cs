using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Downloads;

/// <summary>The items of a download that was already unpacked.</summary>
internal static class FolderItems
{
    /// <summary>Throws an InvalidDataException if the folder itself cannot be listed.</summary>
    public static List<DownloadItem> In(string folder, ItemReader reader)
    {
        List<DownloadItem> items = [];
        Add(new DirectoryInfo(folder), [], items, reader);
        return items;
    }

    private static void Add(DirectoryInfo folder, string[] above, List<DownloadItem> items, ItemReader reader)
    {
        reader.Cancellation.ThrowIfCancellationRequested();
        FileSystemInfo[] children = ItemReader.Reading(folder.GetFileSystemInfos);
        var names = new UniqueNames(StringComparer.Ordinal);
        foreach (FileSystemInfo child in children.OrderBy(static child => child.Name, StringComparer.Ordinal))
        {
            // .NET gives names that are not valid UTF-8 as the same text.
            string[] parts = [.. above, names.Take(child.Name)];
            var item = new DownloadItem(
                string.Join("/", parts), parts, child is FileInfo file ? target => Copy(file, target, reader) : null)
            {
                Refusal = RefusalOf(child),
            };
            items.Add(item);
            if (item is { IsFolder: true, Refusal: null })
            {
                AddSubfolder((DirectoryInfo)child, item, items, reader);
            }
        }
    }

    private static void AddSubfolder(DirectoryInfo folder, DownloadItem item, List<DownloadItem> items, ItemReader reader)
    {
        try
        {
            Add(folder, item.Parts, items, reader);
        }
        catch (InvalidDataException)
        {
            items.Add(item with { Refusal = "the folder cannot be listed" });
        }
    }

    private static string? RefusalOf(FileSystemInfo item)
    {
        if (FolderTree.HasInvalidName(item))
        {
            return "its name is not valid UTF-8. Give the zip instead of its unpacked folder";
        }

        return FolderTree.IsLink(item) ? "it is a link" : null;
    }

    private static void Copy(FileInfo file, Stream target, ItemReader reader) =>
        reader.Copy(() => Files.OpenUnlessEmpty(file.FullName), ItemReader.Reading(() => file.Length), target);
}

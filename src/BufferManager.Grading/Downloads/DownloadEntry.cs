using BufferManager.Building;

namespace BufferManager.Downloads;

/// <summary>A file or folder at the top level of a download or of its wrapper folder.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="IsFolder">Whether it is a folder.</param>
/// <param name="Items">The file, or all that the folder holds, with their paths below the entry.</param>
internal sealed record DownloadEntry(string Name, bool IsFolder, DownloadItem[] Items)
{
    public bool IsSourceFile => !IsFolder && Languages.IsSourceExtension(FileNames.Split(FileNames.WithoutTextExtension(Name)).Extension);

    /// <summary>A name that begins with a dot can still be a student's, if a platform has made it.</summary>
    public bool IsHidden => Name[0] == '.';

    /// <summary>It leaves out what macOS adds to an archive. Two files with one name are one entry.</summary>
    public static DownloadEntry[] Of(IEnumerable<DownloadItem> items) =>
    [
        .. from item in items
           where item.Parts.Length > 0
           let name = item.Parts[0]
           where name != "__MACOSX" && !name.StartsWith("._", StringComparison.Ordinal)
           group item with { Parts = [.. item.Parts.Skip(1)] } by (name, isFolder: item.IsFolder || item.Parts.Length > 1) into entry
           select new DownloadEntry(entry.Key.name, entry.Key.isFolder, [.. entry]),
    ];
}

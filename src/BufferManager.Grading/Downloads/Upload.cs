using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>An item of a download, and whose it is.</summary>
/// <param name="Owner">The same for all items of one student, and for no others.</param>
/// <param name="Student">The name for that student's folder.</param>
/// <param name="Item">The item, with its path within that folder.</param>
internal sealed record Upload(string Owner, string Student, DownloadItem Item)
{
    /// <summary>Null if its name follows none of the layouts.</summary>
    public DownloadLayout? Layout { get; private init; }

    public string Attempt { get; private init; } = "";

    public static Upload Of(DownloadItem item)
    {
        string top = item.Parts[0];
        string[] below = [.. item.Parts.Skip(1)];
        bool isTopLevelFile = below.Length == 0 && !item.IsFolder;
        foreach (DownloadLayout layout in DownloadLayout.All.Where(layout => isTopLevelFile || !layout.HasOnlyFiles))
        {
            Match name = layout.Pattern.Match(top);
            string file = name.Groups["file"].Value;
            if (name.Success && (file.Length > 0 || !isTopLevelFile))
            {
                string student = name.Groups["student"].Value;
                string[] parts = file.Length > 0 ? [file, .. below] : below;
                return new Upload(student, student, item with { Parts = parts })
                {
                    Layout = layout,
                    Attempt = name.Groups["attempt"].Value,
                };
            }
        }

        // No name has a slash, so these owners differ from the ones above.
        return isTopLevelFile
            ? new Upload("/" + top, FileNames.Split(FileNames.WithoutTextExtension(top)).Stem, item)
            : new Upload(top + "/", top, item with { Parts = below });
    }
}

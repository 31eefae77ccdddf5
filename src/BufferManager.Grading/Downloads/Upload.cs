using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>An entry of a download, and whose it is.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="Student">The name for that student's folder.</param>
/// <param name="FileName">The name that the entry gets in that folder. It is empty if the entry is that folder.</param>
/// <param name="Match">The parts of its name, or null if it does not fit the layout.</param>
internal sealed record Upload(DownloadEntry Entry, string Student, string FileName, Match? Match)
{
    /// <summary>The number that Canvas has given the file, or an empty text.</summary>
    public string FileId { get; init; } = Match?.Groups["id"].Value ?? "";

    public bool Fits => Match is not null;

    /// <summary>The same for all entries of one student, and for no others. No name has a slash.</summary>
    public string Owner => (Fits, Entry.IsFolder) switch
    {
        (true, _) => Student,
        (_, true) => Entry.Name + "/",
        _ => "/" + Entry.Name,
    };

    /// <summary>Its items, with their paths within the student's folder.</summary>
    public IEnumerable<DownloadItem> Items =>
        Entry.Items.Select(item => FileName.Length == 0 ? item : item with { Parts = [FileName, .. item.Parts] });

    /// <summary>Reads the entries that are a student's. One that does not fit the layout is a student of its own.</summary>
    public static Upload[] AllIn(DownloadEntry[] entries, DownloadLayout layout)
    {
        Upload[] uploads = [.. entries.Where(entry => !layout.Bookkeeping.Contains(entry.Name)).Select(entry => Of(entry, layout))];

        // Where the word differs from name to name, it is no translation, and may well be the student.
        IEnumerable<IGrouping<string, Upload>> byWord = uploads.Where(static one => one.Fits).GroupBy(static one => one.Part("word"));
        string? word = byWord.OrderByDescending(static group => group.Count()).FirstOrDefault()?.Key;
        uploads = [.. uploads.Select(one => one.Part("word") == word ? one : Alone(one.Entry))];

        uploads = Array.FindAll(uploads, static one => one.Fits || !one.Entry.IsHidden);
        return layout == DownloadLayout.Canvas ? CanvasUploads.WithRealIds(uploads) : uploads;
    }

    /// <summary>The text of a group of the layout's pattern, which may be empty.</summary>
    public string Part(string group) => Match?.Groups[group].Value ?? "";

    private static Upload Of(DownloadEntry entry, DownloadLayout layout) => layout.Match(entry) is { } match
        ? new Upload(entry, match.Result(layout.FolderName), match.Groups["file"].Value, match)
        : Alone(entry);

    private static Upload Alone(DownloadEntry entry) => entry.IsFolder
        ? new Upload(entry, entry.Name, "", Match: null)
        : new Upload(entry, FileNames.Split(FileNames.WithoutTextExtension(entry.Name)).Stem, entry.Name, Match: null);
}

using BufferManager.Messages;

namespace BufferManager.Downloads;

/// <summary>The name of a student's folder, and the items that go into it.</summary>
internal sealed record Student(string Name, DownloadItem[] Items);

/// <summary>Sorts the items of class downloads by student. No two students get the same folder, even across downloads.</summary>
internal sealed class ClassList(Action<string> warn)
{
    /// <summary>Windows and macOS ignore case.</summary>
    private readonly UniqueNames _folderNames = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns the students in order of name.</summary>
    public Student[] StudentsIn(List<DownloadItem> download)
    {
        foreach (DownloadItem item in download.Where(static item => item.LeadsOutside))
        {
            warn($"The entry '{Wording.Escape(item.Name)}' is left out, because its path leads out of the download.");
        }

        // Such an entry shows that its student has handed something in, but cannot say where else it belongs.
        IEnumerable<DownloadItem> owners = download
            .Where(static item => item.LeadsOutside && item.Name.StartsWith(item.Parts[0] + "/", StringComparison.Ordinal))
            .Select(static item => new DownloadItem(item.Name, [item.Parts[0]], CopyTo: null));
        Upload[] uploads = UploadsIn([.. download.Where(static item => !item.LeadsOutside), .. owners]);

        IEnumerable<IGrouping<string, Upload>> byOwner = uploads
            .GroupBy(static upload => upload.Owner)
            .OrderBy(static group => group.Key, StringComparer.Ordinal);
        Student[] students = [.. byOwner.Select(group => StudentOf([.. group]))];
        return [.. students.OrderBy(static student => student.Name, StringComparer.InvariantCultureIgnoreCase)];
    }

    /// <summary>Looks inside a single top-level folder, if that holds one of the layouts.</summary>
    private static Upload[] UploadsIn(DownloadItem[] items)
    {
        Upload[] uploads = TopLevel(items);
        bool isOneFolder = uploads.Select(static upload => upload.Owner).Distinct().Count() == 1 && uploads[0].Layout is null;
        if (!isOneFolder)
        {
            return uploads;
        }

        Upload[] inside = TopLevel(uploads.Select(static upload => upload.Item).Where(static item => item.Parts.Length > 0));
        return inside.Any(static upload => upload.Layout is not null) ? inside : uploads;
    }

    private static Upload[] TopLevel(IEnumerable<DownloadItem> items) =>
        [.. items.Where(static item => item.Parts[0][0] != '.' && item.Parts[0] != "__MACOSX").Select(Upload.Of)];

    /// <summary>A file keeps its name if another one has or would get its original name.</summary>
    private static IEnumerable<DownloadItem> WithOriginalNames(Upload[] uploads)
    {
        DownloadItem[] originals = [.. uploads.Select(WithOriginalName)];
        ILookup<string, DownloadItem> byPath = originals.ToLookup(PathOf, StringComparer.OrdinalIgnoreCase);
        return uploads.Zip(originals, (upload, original) => byPath[PathOf(original)].Count() == 1 ? original : upload.Item);
    }

    private static DownloadItem WithOriginalName(Upload upload)
    {
        DownloadItem item = upload.Item;
        if (item.IsFolder)
        {
            return item;
        }

        string name = item.Parts.Last();
        if (upload.Layout is { NumbersUploads: true })
        {
            name = FileNames.WithoutUploadNumber(name);
        }

        return item with { Parts = [.. item.Parts.Take(item.Parts.Length - 1), FileNames.WithoutTextExtension(name)] };
    }

    private static string PathOf(DownloadItem item) => string.Join("/", item.Parts);

    private Student StudentOf(Upload[] uploads)
    {
        // macOS also takes the two ways to write an accent for the same name.
        string wanted = FileNames.Safe(uploads[0].Student).Normalize();
        string name = _folderNames.Take(wanted);
        if (name != wanted)
        {
            warn($"The folder for '{Wording.Escape(uploads[0].Item.Name)}' is called '{Wording.Escape(name)}', since its name was taken.");
        }

        string[] attempts =
            [.. uploads.Select(static upload => upload.Attempt).Distinct().OrderBy(static time => time, StringComparer.Ordinal)];
        string latest = attempts.Last();
        foreach (string earlier in attempts.Where(attempt => attempt != latest))
        {
            warn($"{Wording.Escape(name)}: the attempt of {earlier} is left out, because there is a later one.");
        }

        return new Student(name, [.. WithOriginalNames([.. uploads.Where(upload => upload.Attempt == latest)])]);
    }
}

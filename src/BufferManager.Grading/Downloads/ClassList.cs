using BufferManager.Messages;

namespace BufferManager.Downloads;

/// <summary>The name of a student's folder, and the items that go into it.</summary>
internal sealed record Student(string Name, DownloadItem[] Items);

/// <summary>Sorts the items of class downloads by student. No two students get the same folder, even across downloads.</summary>
/// <param name="warn">Shows a warning.</param>
/// <param name="layoutName">The layout of all downloads, if the user has named one.</param>
internal sealed class ClassList(Action<string> warn, string? layoutName = null)
{
    /// <summary>Windows and macOS ignore case.</summary>
    private readonly UniqueNames _folderNames = new(StringComparer.OrdinalIgnoreCase);

    private readonly DownloadLayout? _given =
        Array.Find(DownloadLayout.All, layout => layout.Name.Equals(layoutName, StringComparison.OrdinalIgnoreCase));

    public static IEnumerable<string> LayoutNames => DownloadLayout.All.Select(static layout => layout.Name);

    /// <summary>Returns the students in order of name.</summary>
    public Student[] StudentsIn(string path, List<DownloadItem> download)
    {
        foreach (DownloadItem item in download.Where(static item => item.LeadsOutside))
        {
            warn($"The entry '{Wording.Escape(item.Name)}' is left out, because its path leads out of the download.");
        }

        // Such an entry shows that its student has handed something in, but cannot say where else it belongs.
        IEnumerable<DownloadItem> owners = download
            .Where(static item => item.LeadsOutside && item.Name.StartsWith(item.Parts[0] + "/", StringComparison.Ordinal))
            .Select(static item => new DownloadItem(item.Name, [item.Parts[0]], CopyTo: null));
        DownloadEntry[] topLevel = DownloadEntry.Of([.. download.Where(static item => !item.LeadsOutside), .. owners]);
        (DownloadLayout layout, DownloadEntry[] entries) = new LayoutChoice(path, _given).Of(topLevel);

        IEnumerable<IGrouping<string, Upload>> byOwner = Upload.AllIn(entries, layout)
            .GroupBy(static upload => upload.Owner)
            .OrderBy(static group => !group.First().Fits)
            .ThenBy(static group => group.Key, StringComparer.Ordinal);
        Student[] students = [.. byOwner.Select(group => StudentOf([.. group], layout))];
        return [.. students.OrderBy(static student => student.Name, StringComparer.InvariantCultureIgnoreCase)];
    }

    /// <summary>A file keeps its name if another one has or would get its original name.</summary>
    private static IEnumerable<DownloadItem> WithOriginalNames(DownloadItem[] items, bool isFromCanvas)
    {
        DownloadItem[] originals = [.. items.Select(item => WithOriginalName(item, isFromCanvas))];
        ILookup<string, DownloadItem> byPath = originals.ToLookup(static item => item.Path, StringComparer.OrdinalIgnoreCase);
        return items.Zip(originals, (item, original) => byPath[original.Path].Count() == 1 ? original : item);
    }

    private static DownloadItem WithOriginalName(DownloadItem item, bool isFromCanvas)
    {
        if (item.IsFolder)
        {
            return item;
        }

        string name = isFromCanvas ? CanvasUploads.WithoutUploadNumber(item.Parts.Last()) : item.Parts.Last();
        return item with { Parts = [.. item.Parts.Take(item.Parts.Length - 1), FileNames.WithoutTextExtension(name)] };
    }

    private Student StudentOf(Upload[] uploads, DownloadLayout layout)
    {
        Upload first = uploads[0];
        string name = TakeFolderName(first);
        if (!first.Fits && layout != DownloadLayout.Plain)
        {
            warn($"{Wording.Escape(name)}: this entry has its own folder, because its name does not fit the layout of {layout.Name}.");
        }

        var latest = new LatestUploads(warning => warn($"{Wording.Escape(name)}: {warning}"));
        DownloadItem[] items = [.. latest.ItemsOf(uploads, layout.Resubmission)];
        return new Student(name, [.. WithOriginalNames(items, isFromCanvas: first.Fits && layout == DownloadLayout.Canvas)]);
    }

    private string TakeFolderName(Upload upload)
    {
        // A leading dot would hide the folder. macOS takes the two ways to write an accent for the same name.
        string visible = upload.Student[0] == '.' ? "_" + upload.Student.Substring(1) : upload.Student;
        string wanted = FileNames.Safe(visible).Normalize();
        string name = _folderNames.Take(wanted);
        if (name != wanted)
        {
            string entry = Wording.Escape(upload.Entry.Items[0].Name);
            warn($"The folder for '{entry}' is called '{Wording.Escape(name)}', since its name was taken.");
        }

        return name;
    }
}

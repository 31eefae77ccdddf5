using BufferManager.Messages;

namespace BufferManager.Downloads;

/// <summary>Finds the one layout of a download, and the folder level at which its students are.</summary>
/// <param name="path">The path of the download, for the error.</param>
/// <param name="given">The layout that the user has named, if any.</param>
internal sealed class LayoutChoice(string path, DownloadLayout? given)
{
    /// <summary>Further down, the folders of one student's project would be taken for a class.</summary>
    private const int MaxWrappers = 2;

    private static readonly DownloadLayout[] MarkedLayouts = [.. DownloadLayout.All.Except([DownloadLayout.Canvas, DownloadLayout.Plain])];

    /// <summary>Throws a <see cref="BufferInputException"/> if the download can be read in two ways.</summary>
    public (DownloadLayout Layout, DownloadEntry[] Entries) Of(DownloadEntry[] topLevel)
    {
        DownloadEntry[] entries = topLevel;
        for (int wrappers = 0; wrappers <= MaxWrappers; wrappers++)
        {
            if (PlatformOf(entries) is { } platform)
            {
                return (platform, entries);
            }

            DownloadEntry[] visible = Array.FindAll(entries, static entry => !entry.IsHidden);
            if (visible.Length > 1)
            {
                RefuseIfProject(visible, isWrapped: wrappers > 0);
                return (given ?? DownloadLayout.Plain, entries);
            }

            entries = DownloadEntry.Of(visible.SelectMany(static wrapper => wrapper.Items));
        }

        return (given ?? DownloadLayout.Plain, topLevel);
    }

    private static int CountFitting(Upload[] uploads) => uploads.Count(static upload => upload.Fits);

    private DownloadLayout? PlatformOf(DownloadEntry[] entries)
    {
        if (given is not null)
        {
            return CountFitting(Upload.AllIn(entries, given)) > 0 ? given : null;
        }

        IEnumerable<DownloadLayout> marked =
            from layout in MarkedLayouts
            let uploads = Upload.AllIn(entries, layout)
            let fitting = CountFitting(uploads)
            where fitting > 0 && 2 * fitting >= uploads.Length
            orderby fitting descending
            select layout;
        return marked.FirstOrDefault() ?? CanvasIfCertain(Upload.AllIn(entries, DownloadLayout.Canvas));
    }

    private DownloadLayout? CanvasIfCertain(Upload[] uploads)
    {
        if (CanvasUploads.AreCertain(uploads))
        {
            return DownloadLayout.Canvas;
        }

        Upload[]? pair = CanvasUploads.FirstPair(uploads);
        if (pair is null && 2 * CountFitting(uploads) <= uploads.Length)
        {
            return null;
        }

        throw Unclear(
            (pair ?? uploads.Where(static upload => upload.Fits)).Select(static upload => upload.Entry),
            "could be named by Canvas, with a student and two ids before each file's name, or by the students themselves. "
            + "Add -Layout Canvas, or -Layout Plain to take each entry for one student.");
    }

    private void RefuseIfProject(DownloadEntry[] entries, bool isWrapped)
    {
        if (given is null && isWrapped && entries.Any(static entry => entry.IsSourceFile))
        {
            throw Unclear(
                entries.OrderByDescending(static entry => entry.IsSourceFile),
                "could be from different students, or parts of one student's work. Add -Layout Plain to take each entry for "
                + "one student. One student's folder can go straight to Test-BufferSolution.");
        }
    }

    private BufferInputException Unclear(IEnumerable<DownloadEntry> entries, string meanings)
    {
        IEnumerable<string> names = entries.Take(2).Select(static entry => $"'{Wording.Escape(NameEncoding.Spell(entry.Name))}'");
        string examples = string.Join(" and ", names);
        string message = $"Nothing was written, because the layout of '{Wording.Escape(path)}' is unclear. Entries such as {examples} ";
        return new BufferInputException(ErrorIds.UnclearLayout, message + meanings, path);
    }
}

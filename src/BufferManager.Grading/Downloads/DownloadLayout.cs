using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>How a learning platform names the top-level entries of a class download.</summary>
/// <param name="Name">The value of -Layout.</param>
/// <param name="Pattern">
/// Matches such a name. The group file is the original name of a file, and the group time says when it was handed in.
/// The group word is the same in all names of one download.
/// </param>
internal sealed record DownloadLayout(string Name, string? Pattern)
{
    /// <summary>
    /// From mod/assign/classes/downloader.php in Moodle's source. Its downloads come with or without folders, and the default
    /// group has no id.
    /// </summary>
    public static readonly DownloadLayout Moodle = new("Moodle", @"(?<student>.+?)_assignsubmission_[a-z0-9]+(_(?<file>.*))?");

    /// <summary>From lib/content_zipper.rb in Canvas's source. <see cref="CanvasUploads"/> has what a pattern cannot say.</summary>
    public static readonly DownloadLayout Canvas = new(
        "Canvas",
        @"(?<student>(LATE_)?(?<name>anon_(?<user>[A-Za-z0-9]+))|(?!\.)(?<name>.*?)_(?<user>\d+))"
        + @"_((?<id>\d+)_(?<file>.+)|(?<file>(text|link)\.html))")
    {
        HasFolders = false,
    };

    /// <summary>
    /// Blackboard's source is not public, so this follows teachers' scripts for its downloads. The word "attempt" is translated.
    /// The second form is the receipt of an attempt.
    /// </summary>
    public static readonly DownloadLayout Blackboard = new(
        "Blackboard",
        @"(?<student>.+?)_(?=(?<word>[^_\d]+)_(?<time>\d{4}(-\d\d){5}))([^_]+_[\d-]+_(?<file>.+)|(?<file>[^_]+_[\d-]+\.txt))")
    {
        Resubmission = Resubmission.ReplacesAll,
    };

    /// <summary>
    /// This follows teachers' scripts too, which read "20101-55501 - Ann Lee - Mar 4, 2025 915 PM" with or without a file's name
    /// after it. The form of the time depends on the language, so only its year is required.
    /// </summary>
    public static readonly DownloadLayout Brightspace = new(
        "Brightspace", @"(?<user>\d+)-\d+ - (?<name>.+?) ?- (?<time>((?! - ).)*\d{4}((?! - ).)*)( - (?<file>.+))?")
    {
        FolderName = "${name}_${user}",
        Bookkeeping = ["index.html"],
        Resubmission = Resubmission.ReplacesFile,
    };

    /// <summary>From the autograders that read its exports. The folder assignment_ID_export around them is an ordinary wrapper.</summary>
    public static readonly DownloadLayout Gradescope = new("Gradescope", @"(?<student>submission_\d+)")
    {
        Bookkeeping = ["submission_metadata.yml"],
    };

    /// <summary>Each file or folder is one student.</summary>
    public static readonly DownloadLayout Plain = new("Plain", Pattern: null);

    public static readonly DownloadLayout[] All = [Moodle, Canvas, Blackboard, Brightspace, Gradescope, Plain];

    /// <summary>The name of a student's folder, made from the groups of the pattern.</summary>
    public string FolderName { get; init; } = "${student}";

    /// <summary>The platform's own files, which are no student.</summary>
    public string[] Bookkeeping { get; init; } = [];

    public bool HasFolders { get; init; } = true;

    public Resubmission Resubmission { get; init; }

    /// <summary>Returns null if the entry does not fit.</summary>
    public Match? Match(DownloadEntry entry)
    {
        if (Pattern is null || (entry.IsFolder && !HasFolders))
        {
            return null;
        }

        Match match = Regex.Match(entry.Name, $@"\A(?:{Pattern})\z", RegexOptions.Singleline);
        return match.Success && (entry.IsFolder || match.Groups["file"].Length > 0) ? match : null;
    }
}

/// <summary>What becomes of a student's earlier files when there are later ones.</summary>
internal enum Resubmission
{
    /// <summary>The download has only the latest anyway.</summary>
    NotIncluded,
    ReplacesAll,
    ReplacesFile,
}

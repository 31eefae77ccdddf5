using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>How a learning platform names the top-level items of a class download.</summary>
/// <param name="Pattern">
/// Matches such a name. The group student is the name of the student's folder, and the group file is the original name of
/// a file. The group attempt is a time that sorts as text.
/// </param>
internal sealed record DownloadLayout(Regex Pattern)
{
    public static readonly DownloadLayout[] All =
    [
        // Moodle, with or without folders. See its mod/assign/classes/downloader.php.
        Of(@"(?<student>.+?_\d+)_assignsubmission_[a-z]+(_(?<file>.*))?"),

        // Blackboard. The second form is the receipt of an attempt.
        Of(@"(?<student>.+?)_(?=attempt_(?<attempt>\d{4}(-\d\d){5}))(attempt_[\d-]+_(?<file>.+)|(?<file>attempt_[\d-]+\.txt))"),

        // Canvas. See its lib/content_zipper.rb.
        Of(@"(?<student>(LATE_)?anon_[A-Za-z0-9]+|.+?_\d+)_(\d+_(?<file>.+)|(?<file>(text|link)\.html))") with
        {
            HasOnlyFiles = true,
            NumbersUploads = true,
        },
    ];

    public bool HasOnlyFiles { get; init; }

    /// <summary>Whether it adds a number to a name that was uploaded before.</summary>
    public bool NumbersUploads { get; init; }

    private static DownloadLayout Of(string pattern) => new(new Regex($@"\A{pattern}\z", RegexOptions.Singleline));
}

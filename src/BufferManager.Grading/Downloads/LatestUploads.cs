using System.Globalization;
using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Downloads;

/// <summary>Leaves out what a student has replaced by handing in again.</summary>
/// <param name="warn">Is told of all that is left out.</param>
internal sealed class LatestUploads(Action<string> warn)
{
    public IEnumerable<DownloadItem> ItemsOf(Upload[] uploads, Resubmission rule) => rule switch
    {
        Resubmission.ReplacesAll => LatestAttempt(uploads),
        Resubmission.ReplacesFile => LatestOfEachFile(uploads),
        _ => uploads.SelectMany(static upload => upload.Items),
    };

    /// <summary>Reads "Mar 4, 2025 915 PM". A date without an English month is not read, since 03-04 has two meanings.</summary>
    private static DateTime? TimeOf(Upload upload)
    {
        string text = Regex.Replace(upload.Part("time"), @"(?<=\d{4}.*\s\d\d?)[_.]?(?=\d\d(\s*[AP]M)?\z)", ":");
        bool isRead = DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time);
        return isRead && Regex.IsMatch(text, "[A-Za-z]{3}") ? time : null;
    }

    /// <summary>These times sort as text.</summary>
    private IEnumerable<DownloadItem> LatestAttempt(Upload[] uploads)
    {
        IGrouping<string, Upload>[] attempts =
            [.. uploads.GroupBy(static upload => upload.Part("time")).OrderBy(static attempt => attempt.Key, StringComparer.Ordinal)];
        foreach (IGrouping<string, Upload> earlier in attempts.Take(attempts.Length - 1))
        {
            warn($"the attempt of {earlier.Key} is left out, because there is a later one.");
        }

        return attempts.Last().SelectMany(static upload => upload.Items);
    }

    private IEnumerable<DownloadItem> LatestOfEachFile(Upload[] uploads)
    {
        (DownloadItem Item, DateTime? Time)[] all =
            [.. uploads.SelectMany(static upload => upload.Items.Select(item => (item, TimeOf(upload))))];
        ILookup<string, DateTime?> times = all.ToLookup(static one => one.Item.Path, static one => one.Time);
        foreach ((DownloadItem item, DateTime? time) in all)
        {
            if (item.IsFolder || !times[item.Path].Any(other => other > time))
            {
                yield return item;
            }
            else
            {
                warn($"'{Wording.Escape(item.Name)}' is left out, because there is a later file with its name.");
            }
        }
    }
}

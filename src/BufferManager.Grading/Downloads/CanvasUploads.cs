using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>Canvas's names are NAME_USER_ID_FILE. No word marks them, so lab_3_1001_ann.py looks like one too.</summary>
internal static class CanvasUploads
{
    /// <summary>Whether these can only be Canvas's names, or keep every entry apart in any case.</summary>
    public static bool AreCertain(Upload[] uploads)
    {
        if (uploads.Length == 0 || !uploads.All(static upload => upload.Fits))
        {
            return false;
        }

        string[] ids = [.. uploads.Select(static upload => upload.FileId).Where(static id => id.Length > 0)];
        bool areIdsPossible = ids.Distinct().Count() == ids.Length && !ids.Any(static id => id[0] == '0');
        bool hasEachUserOneName = uploads.GroupBy(static upload => upload.Part("user")).All(static user => CountNames(user) == 1);
        return areIdsPossible && hasEachUserOneName && (CountNames(uploads) > 1 || FirstPair(uploads) is null);
    }

    /// <summary>Two entries that Canvas's layout would put into one folder, or null.</summary>
    public static Upload[]? FirstPair(Upload[] uploads) =>
        uploads.GroupBy(static upload => upload.Owner).FirstOrDefault(static student => student.Count() > 1)?.Take(2).ToArray();

    /// <summary>A name can end in a number, as in team_1_4103_90003_a.cpp. An id that all files share is the user's.</summary>
    public static Upload[] WithRealIds(Upload[] uploads) =>
        [.. uploads.GroupBy(static upload => upload.Owner).SelectMany(static student => WithRealIdsOfOne([.. student]))];

    /// <summary>Canvas adds -1, -2 or a UUID to a name that was uploaded before. See make_unique_filename in its source.</summary>
    public static string WithoutUploadNumber(string name) =>
        Regex.Replace(name, @"(?<=.)-([1-9]\d?|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})(?=(\.[A-Za-z]\w*)*(\.\w+)?\z)", "");

    private static int CountNames(IEnumerable<Upload> uploads) => uploads.Select(static upload => upload.Part("name")).Distinct().Count();

    private static IEnumerable<Upload> WithRealIdsOfOne(Upload[] uploads)
    {
        Match[] rests = [.. uploads.Select(static upload => Regex.Match(upload.FileName, @"(?s)\A(?<id>\d+)_(?<file>.+)"))];
        bool shareId = uploads.Length > 1 && uploads.All(upload => upload.FileId == uploads[0].FileId);
        if (!shareId || !rests.All(static rest => rest.Success))
        {
            return uploads;
        }

        return uploads.Zip(
            rests, static (upload, rest) => upload with { FileId = rest.Result("${id}"), FileName = rest.Result("${file}") });
    }
}

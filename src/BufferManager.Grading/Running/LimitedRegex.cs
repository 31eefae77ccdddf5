using System.Text.RegularExpressions;

namespace BufferManager.Running;

/// <summary>
/// Searches text that a student has written or printed. Such text can make a pattern take hours, which would hold up a whole
/// class, so a search throws after a time that no ordinary text needs.
/// </summary>
internal static class LimitedRegex
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(20);

    public static bool IsMatch(string text, string pattern, RegexOptions options = default) => Regex.IsMatch(text, pattern, options, Limit);

    public static Match Match(string text, string pattern, RegexOptions options = default) => Regex.Match(text, pattern, options, Limit);

    public static IEnumerable<Match> Matches(string text, string pattern) => Regex.Matches(text, pattern, default, Limit).Cast<Match>();

    public static string Replace(string text, string pattern, string replacement, RegexOptions options = default) =>
        Regex.Replace(text, pattern, replacement, options, Limit);

    public static string Replace(string text, string pattern, MatchEvaluator replace, RegexOptions options = default) =>
        Regex.Replace(text, pattern, replace, options, Limit);
}

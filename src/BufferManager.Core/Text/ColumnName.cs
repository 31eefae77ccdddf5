namespace BufferManager.Text;

internal static class ColumnName
{
    /// <summary>Whether two headings are one name, whatever their letter case, blanks and underscores.</summary>
    public static bool Matches(string heading, string name) => Bare(heading).Equals(Bare(name), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string name) => string.Concat(name.Where(static character => character != '_' && !Characters.IsBlank(character)));
}

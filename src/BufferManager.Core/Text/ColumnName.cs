namespace BufferManager.Text;

internal static class ColumnName
{
    /// <summary>Whether two headings are one name, whatever their letter case, blanks and underscores.</summary>
    /// <remarks>Piped rows ask this for each of their cells, so it builds no string.</remarks>
    public static bool Matches(string heading, string name)
    {
        int inHeading = SkipGap(heading, 0);
        int inName = SkipGap(name, 0);
        while (inHeading < heading.Length && inName < name.Length
            && string.Compare(heading, inHeading, name, inName, 1, StringComparison.OrdinalIgnoreCase) == 0)
        {
            inHeading = SkipGap(heading, inHeading + 1);
            inName = SkipGap(name, inName + 1);
        }

        return inHeading == heading.Length && inName == name.Length;
    }

    private static int SkipGap(string text, int index)
    {
        while (index < text.Length && (text[index] == '_' || Characters.IsBlank(text[index])))
        {
            index++;
        }

        return index;
    }
}

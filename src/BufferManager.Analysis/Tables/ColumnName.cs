using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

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

    public static int IndexIn(string[] headings, string name) =>
        Array.FindIndex(headings, heading => Matches(heading, name));

    /// <summary>The field of a column that a header must have.</summary>
    public static int Require(string[] headings, string name, Place place, string advice)
    {
        int field = IndexIn(headings, name);
        if (field < 0)
        {
            throw new BufferInputException(
                ErrorIds.MissingColumn, place, $"the columns {List(headings)}", $"a column {Wording.Escape(name)}{advice}");
        }

        return field;
    }

    /// <summary>The headings, ready for a message.</summary>
    public static string List(string[] headings) =>
        string.Join(", ", headings.Take(12).Select(Wording.Quote)) + (headings.Length > 12 ? ", ..." : "");

    /// <summary>Advice for piped objects whose one property is a whole header.</summary>
    public static string DelimiterHint(string[] headings)
    {
        int index = headings.Length == 1 ? headings[0].IndexOfAny([',', ';', '\t', '|']) : -1;
        if (index < 0)
        {
            return "";
        }

        string delimiter = headings[0][index] == '\t' ? "\"`t\"" : $"'{headings[0][index]}'";
        return $". The file seems to be split on the wrong delimiter; give its path, or try Import-Csv -Delimiter {delimiter}";
    }

    private static int SkipGap(string text, int index)
    {
        while (index < text.Length && (text[index] is '_' or '\n' or '\r' || Characters.IsBlank(text[index])))
        {
            index++;
        }

        return index;
    }
}

using System.Text;
using BufferManager.Text;

namespace BufferManager.Traces;

/// <summary>Cuts a line of a trace into fields, as a spreadsheet would: quotes group, and blanks around a field go.</summary>
internal static class TraceFields
{
    /// <summary>Stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    /// <summary>
    /// In a row of numbers, the delimiter is whatever follows the first. Using only that one makes
    /// "1,024;8" an error, where taking any delimiter would read block 1 and count 24.
    /// </summary>
    public static char DelimiterOfRow(string line)
    {
        int position = SkipBlanks(line, 0, Blanks);
        while (position < line.Length && !Characters.IsBlank(line[position]) && line[position] is not (',' or ';'))
        {
            position++;
        }

        position = SkipBlanks(line, position, Blanks);
        return position < line.Length && line[position] is ',' or ';' ? line[position] : Blanks;
    }

    /// <summary>In a header, names may hold spaces, so spaces come last.</summary>
    public static char DelimiterOfHeader(string line) => "\t;,".Append(Blanks).OrderByDescending(
        delimiter => delimiter == Blanks ? 1.5 : Split(line, delimiter).Count(static field => field.Text.Length > 0)).First();

    public static List<(string Text, int Column)> Split(string line, char delimiter)
    {
        var fields = new List<(string Text, int Column)>();
        var text = new StringBuilder();
        int position = SkipBlanks(line, 0, delimiter);
        while (true)
        {
            int column = position + 1;
            int kept = 0;
            for (bool quoted = false; position < line.Length && (quoted || !IsDelimiter(line[position], delimiter)); position++)
            {
                if (line[position] == '"' && (position == column - 1 || line[column - 1] == '"'))
                {
                    quoted = !quoted;
                }
                else if (!Characters.IsBlank(line[position]))
                {
                    kept = text.Append(line[position]).Length;
                }
                else if (kept > 0)
                {
                    text.Append(line[position]);
                }
            }

            fields.Add((text.ToString(0, kept), column));
            text.Clear();
            if (position == line.Length || ((position = SkipBlanks(line, position + 1, delimiter)) == line.Length && delimiter == Blanks))
            {
                return fields;
            }
        }
    }

    private static bool IsDelimiter(char character, char delimiter) => delimiter == Blanks ? Characters.IsBlank(character) : character == delimiter;

    private static int SkipBlanks(string line, int position, char delimiter)
    {
        while (position < line.Length && Characters.IsBlank(line[position]) && (delimiter == Blanks || line[position] != delimiter))
        {
            position++;
        }

        return position;
    }
}

using BufferManager.Contest;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The first lines of an input or an output, for a report.</summary>
internal static class Excerpt
{
    private const int MaxLines = 12;
    private const string Indent = "    ";
    private const string GoesOn = @"\";

    /// <summary>Each line is cut to the width. The text may be a very large input, so it is never copied.</summary>
    public static IEnumerable<string> FirstLines(string text, int width = ContestFormat.LineWidth)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] == '\n')
        {
            length--;
        }

        int lineCount = 0;
        for (int start = 0; start <= length; lineCount++)
        {
            int end = text.IndexOf('\n', start, length - start);
            if (end < 0)
            {
                end = length;
            }

            if (lineCount < MaxLines)
            {
                yield return Cut(text.Substring(start, end - start), width);
            }

            start = end + 1;
        }

        if (lineCount > MaxLines)
        {
            yield return $"... ({Wording.Count(lineCount - MaxLines, "more line")})";
        }
    }

    /// <summary>A line of states is never cut, since any buffer may be the one that matters. The indent gives way instead.</summary>
    public static IEnumerable<string> OfInput(string input, int width, bool isScreen)
    {
        string[] lines = [.. FirstLines(input)];
        int longest = lines.Max(static line => line.Length);
        if (Indent.Length + longest <= width)
        {
            return Indented(lines);
        }

        if (longest <= width || !isScreen)
        {
            return lines;
        }

        // PowerShell leaves a screen's last column empty. It would break a full line, and the rest would look like another line.
        int room = width - Indent.Length - GoesOn.Length;
        return [.. Indented(lines.SelectMany(line => Fold(line, room))), $"{Indent}({GoesOn} means that the same line goes on.)"];
    }

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(static line => (Indent + line).TrimEnd());

    private static IEnumerable<string> Fold(string line, int room)
    {
        while (line.Length > room)
        {
            yield return line.Substring(0, room) + GoesOn;
            line = line.Substring(room);
        }

        yield return line;
    }

    private static string Cut(string line, int width)
    {
        string escaped = Wording.Escape(Wording.Shorten(line, width));
        return escaped.Length <= width ? escaped : Wording.Shorten(escaped, width - "...".Length);
    }
}

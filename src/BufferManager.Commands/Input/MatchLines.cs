namespace BufferManager.Commands;

/// <summary>Turns a match of Select-String into lines that look like those of Get-Content.</summary>
internal static class MatchLines
{
    private const string MatchInfo = "Microsoft.PowerShell.Commands.MatchInfo";

    /// <summary>The matching line with its context lines, or null if the object is not a match.</summary>
    public static List<PSObject>? Of(PSObject match)
    {
        if (match.TypeNames is not ([MatchInfo, ..] or ["Deserialized." + MatchInfo, ..]))
        {
            return null;
        }

        // Unlike PreContext and PostContext, these leave out the lines that another match also has.
        string[] above = Context(match, "DisplayPreContext");
        string[] below = Context(match, "DisplayPostContext");
        string[] lines = [.. above, Values.GetText(match, "Line") ?? "", .. below];
        string? path = Values.GetText(match, "Path");
        long? first = Values.Whole(Values.Get(match, "LineNumber"), 1) - above.Length;
        return [.. lines.Select((text, index) => Line(text, path, first + index))];
    }

    private static string[] Context(PSObject match, string name)
    {
        if (Values.Get(match, "Context") is not { } context)
        {
            return [];
        }

        return Values.AsList(Values.Get(PSObject.AsPSObject(context), name)) is { } lines
            ? [.. lines.Select(static line => Values.Text(line) ?? "")]
            : throw ErrorRecords.Once(
                ErrorIds.InvalidInputObject,
                "This match of Select-String lost its context lines when it was saved or sent. "
                + "Leave out -Context, or pipe the matches directly.");
    }

    private static PSObject Line(string text, string? path, long? number)
    {
        var line = new PSObject(text);
        if (path is not (null or "InputStream"))
        {
            line.Properties.Add(new PSNoteProperty("PSPath", path));
            line.Properties.Add(new PSNoteProperty("ReadCount", number));
        }

        return line;
    }
}

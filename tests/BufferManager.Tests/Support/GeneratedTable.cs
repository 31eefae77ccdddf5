namespace BufferManager.Tests;

/// <summary>What may happen to a table between the program that makes it and the one that reads it.</summary>
[Flags]
public enum Dress
{
    None = 0,
    LateHeader = 1,
    RepeatedHeader = 2,
    JoinedFiles = 4,
    UnevenWidths = 8,
    BadRow = 16,
    QuotedCells = 32,
    Any = 63,
}

/// <summary>The cells of a table, which can be dressed and written as text.</summary>
/// <param name="Header">Null if it has none.</param>
/// <param name="Rows">The rows.</param>
/// <param name="NumberFields">The fields, from 0, whose numbers are read.</param>
internal sealed record GeneratedTable(string[] Header, string[][] Rows, int[] NumberFields)
{
    /// <summary>None has a number where a table has one, or is as wide as a table, so none can be a row or a header.</summary>
    private static readonly string[] Titles =
    [
        "What the disks of our test machine did on one quiet day",
        "Saved by the usual nightly job on the first day of 2024",
        "2024-01-05 was the day on which this list was made by us",
    ];

    private static readonly string[] Notes =
        ["", "x", "a,b;c\td|e", "say \"hi\"", "ends here\n", "\nbegins here", "\n\n", "7,8\n9,1", "a\n# b\n---\n(1 row)\nc", "#1", "```"];

    public string Delimiter { get; init; } = ",";

    /// <summary>Whether a spreadsheet saved it, which pads a title with delimiters.</summary>
    public bool IsPadded { get; init; }

    public string[] TitleLines(Random random)
    {
        string padding = IsPadded ? string.Concat(Enumerable.Repeat(Delimiter, Rows[0].Length - 1)) : "";
        return [.. random.GetItems(Titles, random.Next(1, 3)).Select(title => title + padding)];
    }

    /// <summary>The row that <see cref="Dressed"/> made too wide or too narrow.</summary>
    public string[] Uneven { get; private set; }

    /// <summary>The row with a bad value that <see cref="Dressed"/> put in.</summary>
    public string[] Damaged { get; private set; }

    /// <summary>The same table with a column of free text at one end. It needs a header.</summary>
    public GeneratedTable WithNotes(Random random, bool isFirst)
    {
        string[] Add(string[] cells, string note) => isFirst ? [note, .. cells] : [.. cells, note];
        return this with
        {
            Header = Add(Header, random.Next(2) == 0 ? "Note" : "Free\ntext"),
            Rows = [.. Rows.Select(row => Add(row, Notes[random.Next(Notes.Length)]))],
        };
    }

    public List<string[]> Dressed(Dress dress, Random random)
    {
        List<string[]> lines = [.. Rows];
        if (dress.HasFlag(Dress.UnevenWidths))
        {
            int index = Somewhere(lines.Count, random);
            bool mayBeShorter = NumberFields.Max() < lines[index].Length - 1;
            lines[index] = Uneven = mayBeShorter && random.Next(2) == 0 ? lines[index][..^1] : [.. lines[index], "extra"];
        }

        if (dress.HasFlag(Dress.BadRow))
        {
            lines.Insert(Somewhere(lines.Count + 1, random), Damaged = BadRow(random));
        }

        if (Header is not null)
        {
            lines.Insert(dress.HasFlag(Dress.LateHeader) ? random.Next(1, Math.Min(lines.Count, 20) + 1) : 0, Header);
        }

        if (Header is not null && dress.HasFlag(Dress.RepeatedHeader))
        {
            lines.Insert(random.Next(lines.Count + 1), Header);
        }

        if (dress.HasFlag(Dress.JoinedFiles))
        {
            string[][] top = Header is null ? [[Titles[0]]] : [[Titles[0]], Header];
            lines.InsertRange(random.Next(1, lines.Count + 1), top);
        }

        return lines;
    }

    public string[] Lines(Dress dress, Random random) => Lines(Dressed(dress, random), dress.HasFlag(Dress.QuotedCells));

    public string[] Lines(List<string[]> rows, bool quotesAll)
    {
        string Quote(string cell) => quotesAll || cell.Any(",;\t|\"\n".Contains) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        return [.. rows.SelectMany(cells => string.Join(Delimiter, cells.Select(Quote)).Split('\n'))];
    }

    /// <summary>Half of the time it is the top, where a row is most easily lost.</summary>
    private static int Somewhere(int count, Random random) => random.Next(2) == 0 ? 0 : random.Next(count);

    /// <summary>A word alone on a line is a title, so a row with one value keeps some of its digits.</summary>
    private string[] BadRow(Random random)
    {
        string[] row = [.. Rows[random.Next(Rows.Length)]];
        bool hasOtherValue = NumberFields.Count(field => row[field].Length > 0) > 1;
        string[] damages = hasOtherValue ? ["x", "-5", "1.5", "12x", "#N/A"] : ["-5", "1.5", "12x", "#N/A"];
        row[NumberFields[random.Next(NumberFields.Length)]] = damages[random.Next(damages.Length)];
        return random.Next(4) == 0 ? [.. row, "extra"] : row;
    }
}

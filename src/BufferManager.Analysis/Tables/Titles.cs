using BufferManager.Messages;

namespace BufferManager.Tables;

/// <summary>How many of a line's fields that have a role can be read. A damaged number counts towards Some.</summary>
internal enum Legibility
{
    None,
    Some,
    All,
}

/// <summary>Tells titles from rows at the top of a table. It never skips a possible row without a message.</summary>
/// <remarks>
/// It tries to read the fields that have a role, apart from the volume, which can be any text.
/// <code>
/// Legibility  Above a header             At the top of a table with no header
/// ----------  -------------------------  -------------------------------------------------------------
/// All         a row, with a warning      the first row
/// Some        skipped, with a warning    an error if it is as wide as the rows; else as above a header
/// None        a title, which is skipped  a title, which is skipped
/// </code>
/// Some headers are recognised only by ordinary words, such as Start,Count. A note directly below one is skipped, with a warning.
/// </remarks>
internal sealed class Titles(FirstLines first, Layout layout, Func<Row, Legibility> legibilityOf, Action<Row, string> warn)
{
    /// <summary>Whether the layout's header is one. A line that was only guessed to be the header may be a damaged row.</summary>
    public bool HasHeader => layout.IsHeaderKnown || (layout.Names is not null && !IsHeaderARow());

    private Row Header => first.Split(first.Lines[layout.LinesAbove - 1], layout.Delimiter);

    /// <summary>The first lines without titles and without the header.</summary>
    public IEnumerable<TextLine> Remove()
    {
        if (!HasHeader)
        {
            return first.Lines.Skip(SkipTitles());
        }

        List<Row> rows = RowsAboveHeader();
        if (rows.Count > 0)
        {
            string others = rows.Count > 1 ? $", and so is every readable line down to line {rows[rows.Count - 1].Number}" : "";
            warn(rows[0], $"{Wording.Quote(rows[0].Line)} is above the header but is counted as a row{others}.");
        }

        if (!layout.IsHeaderKnown && legibilityOf(Header) == Legibility.Some)
        {
            warn(Header, $"{Wording.Quote(Header.Line)} is taken as the header, although part of it could be a row.");
        }

        List<Row> notes = Content(layout.LinesAbove, layout.Notes);
        notes.FindAll(note => !MayBeRow(note)).ForEach(Skip);
        return rows.Concat(notes.Where(MayBeRow)).Select(row => first.Lines[first.IndexOf(row)])
            .Concat(first.Lines.Skip(layout.LinesAbove + layout.Notes));
    }

    /// <summary>A header such as "Read,Lba" can be read in part, but it has words where the rows have numbers.</summary>
    private bool IsHeaderARow()
    {
        Row below = first.Rows(layout.LinesAbove + layout.Notes, layout.Delimiter)[0];
        IEnumerable<string> numbers = Enumerable.Range(0, below.Count).Where(below.IsNumber).Select(Header.Text);
        return Content(0, layout.LinesAbove).Exists(row => legibilityOf(row) == Legibility.All)
            || (legibilityOf(Header) == Legibility.Some && numbers.All(WrittenNumbers.IsNumberLike));
    }

    /// <summary>Whether this is the first row of a table with no header. Every line below that is a row too.</summary>
    private bool StartsTable(Row row)
    {
        if (MayBeRow(row))
        {
            return true;
        }

        // A line that is illegible, but is not among those above the table, is a bad row and gets an error later.
        return legibilityOf(row) == Legibility.None && first.IndexOf(row) >= layout.LinesAbove;
    }

    private bool MayBeRow(Row row) => legibilityOf(row) switch
    {
        Legibility.All => true,
        Legibility.Some => row.UsedCount == layout.Width,
        _ => false,
    };

    /// <summary>Returns the index of the first row of a table with no header, and warns about titles that may be damaged rows.</summary>
    private int SkipTitles()
    {
        foreach (Row row in Content(0, first.Lines.Count))
        {
            if (StartsTable(row))
            {
                return first.IndexOf(row);
            }

            if (legibilityOf(row) == Legibility.Some)
            {
                Skip(row);
            }
        }

        return first.Lines.Count;
    }

    private List<Row> RowsAboveHeader()
    {
        List<Row> rows = [];
        Row? otherHeader = null;
        foreach (Row row in Content(0, layout.LinesAbove - 1))
        {
            Legibility legibility = legibilityOf(row);
            if (legibility == Legibility.All)
            {
                // Rows below a header of their own must not be read by a later one, so theirs becomes a bad row.
                rows.AddRange(otherHeader is null ? [row] : [otherHeader, row]);
            }
            else if (legibility == Legibility.Some || rows.Count > 0)
            {
                Skip(row);
            }

            otherHeader = legibility == Legibility.None && row.UsedCount == layout.Width && layout.Width > 1 ? row : null;
        }

        return rows;
    }

    private List<Row> Content(int index, int count) => first.Rows(index, layout.Delimiter, count);

    private void Skip(Row row) => warn(row, $"{Wording.Quote(row.Line.Trim())} is skipped as a title, but it may be a damaged row.");
}

using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>Works out the delimiter, the titles and the header of a table from its first lines.</summary>
internal sealed class LayoutDetector(FirstLines first)
{
    /// <summary>The delimiters that occur at all, and the last, which is also that of a single column.</summary>
    private readonly char[] _delimiters =
    [
        .. first.Delimiters.Where(delimiter =>
            delimiter == first.Delimiters.Last() || first.Lines.Any(line => Array.IndexOf(line.Text, (byte)delimiter) >= 0)),
    ];

    /// <summary>The header that the table knows best, or else what the rows themselves show.</summary>
    public Layout Detect(Table table) => ByNumberedHeader() ?? ByKnownHeader(table) ?? ByRows();

    private static int NumbersIn(Row row) => Enumerable.Range(0, row.Count).Count(row.IsNumber);

    private static bool IsTitle(Row row, int columns)
    {
        // A line that is partly numbers and as wide as the rest is a bad row, not a title to skip in silence.
        bool beginsWithWord = row.Line.TrimStart(' ', '\t', '"', ',', ';', '|') is [char initial, ..]
            && (Characters.IsLetter(initial) || initial is '_' or '[' or '<');
        return beginsWithWord && (NumbersIn(row) == 0 || row.UsedCount != columns);
    }

    /// <summary>Whether the known words may be there by chance, in a title or a comment.</summary>
    private static bool MayBeProse(Row row, int known, bool isComment)
    {
        bool hasOtherWords = known < row.UsedCount;
        return isComment || (hasOtherWords ? row.Delimiter == Row.Blanks || known == 1 : row.UsedCount == 1);
    }

    /// <summary>pandas numbers unnamed columns from 0, after an empty cell above the numbers of the rows.</summary>
    private Layout? ByNumberedHeader()
    {
        foreach (char delimiter in _delimiters)
        {
            if (first.Rows(0, delimiter) is [{ Count: > 1 } header, var next, ..] && header.IsEmptyAt(0)
                && !next.IsEmptyAt(0)
                && Enumerable.Range(1, header.Count - 1).All(field => header.Text(field) == $"{field - 1}"))
            {
                return new Layout(delimiter, first.IndexOf(header) + 1) { HasRowNumbers = true };
            }
        }

        return null;
    }

    private Layout? ByKnownHeader(Table table)
    {
        Layout? best = null;
        int mostKnown = 0;
        for (int index = 0; index < first.Lines.Count; index++)
        {
            TextLine line = first.Lines[index];
            bool isComment = line.Kind == LineKind.Comment;
            foreach (char delimiter in _delimiters)
            {
                Row row = first.Split(isComment ? line.Uncommented : line, delimiter);
                int numbers = NumbersIn(row);
                if (!isComment && numbers > 1 && numbers == row.UsedCount)
                {
                    // A header below a row of numbers would make titles of data.
                    return best;
                }

                int known = 2 * numbers > row.UsedCount ? 0 : table.CountKnownHeadings(row.Texts(), isComment);
                if (known > mostKnown && (!MayBeProse(row, known, isComment) || IsAsWideAsNextRow(row, index)))
                {
                    best = new Layout(delimiter, index + 1, row.Texts());
                    mostKnown = known;
                }
            }
        }

        return best;
    }

    private bool IsAsWideAsNextRow(Row row, int index) =>
        first.Rows(index + 1, row.Delimiter) is not [var next, ..] || next.Count == row.Count;

    private Layout ByRows()
    {
        char delimiter = _delimiters.OrderByDescending(candidate => first.Rows(0, candidate).Sum(NumbersIn)).First();
        List<Row> rows = first.Rows(0, delimiter);
        IEnumerable<int> widthsByFrequency =
            from row in rows
            where NumbersIn(row) > 0
            group row by row.UsedCount into width
            orderby width.Count() descending
            select width.Key;
        int columns = widthsByFrequency.FirstOrDefault();
        int titles = rows.TakeWhile(row => IsTitle(row, columns)).Count();
        int above = titles == rows.Count ? first.Lines.Count : first.IndexOf(rows[titles]);
        if (titles > 0 && AsHeader(rows[titles - 1], columns) is { } header)
        {
            return new Layout(delimiter, above, header.Texts());
        }

        bool hasComment = above > 0 && columns > 0 && first.Lines[above - 1].Kind == LineKind.Comment;
        Row? comment = hasComment ? first.Split(first.Lines[above - 1].Uncommented, delimiter) : null;
        return new Layout(delimiter, above, Comment: comment?.UsedCount == columns ? comment.Texts() : null);
    }

    /// <summary>The last title as a header, if it can be one.</summary>
    private Row? AsHeader(Row title, int columns)
    {
        if (NumbersIn(title) > 0)
        {
            return null;
        }

        if (title.UsedCount == columns)
        {
            return title;
        }

        // Published files may part their header otherwise than their rows.
        TextLine line = first.Lines[first.IndexOf(title)];
        Row? header = first.Delimiters.Select(delimiter => first.Split(line, delimiter))
            .FirstOrDefault(row => row.UsedCount > 1 && (row.Delimiter != Row.Blanks || row.UsedCount == columns));
        return header ?? (title.UsedCount == 2 ? title : null);
    }
}

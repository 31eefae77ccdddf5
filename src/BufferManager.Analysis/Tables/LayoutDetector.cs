namespace BufferManager.Tables;

/// <summary>Works out a table's delimiter and header from its first lines. <see cref="Titles"/> then removes titles.</summary>
/// <param name="first">The first lines.</param>
/// <param name="countKnown">How many of a line's headings are known names. It is also told whether the line is a comment.</param>
/// <param name="isSuggestive">Whether a word looks like the heading of a column that is read.</param>
internal sealed class LayoutDetector(FirstLines first, Func<string[], bool, int> countKnown, Func<string, bool> isSuggestive)
{
    /// <summary>A word with this many letters, all of them hexadecimal digits, is almost certainly an address.</summary>
    private const int AddressDigits = 7;

    /// <summary>The delimiters that occur in the text. The last candidate is always included, for a single column.</summary>
    private readonly char[] _delimiters =
    [
        .. first.Delimiters.Where(delimiter =>
            delimiter == first.Delimiters.Last() || first.Lines.Any(line => line.Has(delimiter))),
    ];

    /// <summary>Prefers the line with the most known headings. Without one, it goes by the shape of the rows.</summary>
    public Layout Detect()
    {
        Layout byRows = ByRows();
        return ByNumberedHeader() ?? ByKnownHeader(byRows.LinesAbove) ?? byRows;
    }

    /// <summary>An address in hexadecimal is not a heading, whether or not it can be read.</summary>
    private static bool HoldsNumber(Row row, int field) =>
        row.IsNumber(field) || (row.Bytes(field).Count >= AddressDigits && row.TryHexadecimal(field, out _));

    private static int[] NumberFields(Row row) => [.. Enumerable.Range(0, row.Count).Where(field => HoldsNumber(row, field))];

    private static int NumbersIn(Row row) => NumberFields(row).Length;

    /// <summary>A row of the most common kind. Ties go to the larger share of numbers, since a title is mostly words.</summary>
    private static Row? Commonest<TKey>(IEnumerable<Row> rows, Func<Row, TKey> key) =>
        rows.GroupBy(key).OrderByDescending(static alike => alike.Count())
            .ThenByDescending(static alike => (double)NumbersIn(alike.First()) / alike.First().UsedCount)
            .FirstOrDefault()?.First();

    /// <summary>Whether the known words may be there by chance, in a title or a comment.</summary>
    private static bool MayBeProse(Row row, int known, bool isComment)
    {
        bool hasOtherWords = known < row.UsedCount;
        return isComment || (hasOtherWords ? row.Delimiter == Row.Blanks || known == 1 : row.UsedCount == 1);
    }

    /// <summary>pandas numbers unnamed columns from 0, after an empty cell above the numbers of the rows.</summary>
    private Layout? ByNumberedHeader() => (
        from delimiter in _delimiters
        let rows = first.Rows(0, delimiter)
        where rows is [{ Count: > 1 }, _, ..] && rows[0].IsEmptyAt(0) && !rows[1].IsEmptyAt(0)
        where rows[0].Texts().Skip(1).SequenceEqual(Enumerable.Range(0, rows[0].Count - 1).Select(static number => $"{number}"))
        select new Layout(delimiter, first.IndexOf(rows[0]) + 1, rows[0].Count) { IsHeaderKnown = true, HasRowNumbers = true })
        .FirstOrDefault();

    private Layout? ByKnownHeader(int linesAboveRows)
    {
        Layout? best = null;
        int mostKnown = 0;
        for (int index = 0; index < first.Lines.Count; index++)
        {
            TextLine line = first.Lines[index];
            bool isComment = line.Kind == LineKind.Comment;
            if (isComment && index > linesAboveRows)
            {
                continue;
            }

            foreach (char delimiter in _delimiters)
            {
                Row row = first.Split(isComment ? line.Uncommented : line, delimiter);
                int known = 2 * NumbersIn(row) > row.UsedCount ? 0 : countKnown(row.Texts(), isComment);
                if (known > mostKnown && (!MayBeProse(row, known, isComment) || IsAsWideAsNextRow(row, index)))
                {
                    best = new Layout(delimiter, index + 1, row.UsedCount, row.Texts()) { IsHeaderKnown = true };
                    mostKnown = known;
                }
            }
        }

        return best;
    }

    private bool IsAsWideAsNextRow(Row row, int index) =>
        first.Rows(index + 1, row.Delimiter) is not [var next, ..] || next.Count == row.Count;

    /// <summary>The rows seem to begin at the first line that has numbers where most lines have them.</summary>
    private Layout ByRows()
    {
        char delimiter = _delimiters.OrderByDescending(candidate => first.Rows(0, candidate).Sum(NumbersIn)).First();
        List<Row> rows = first.Rows(0, delimiter);
        Row[] withNumbers = [.. rows.Where(static row => NumbersIn(row) > 0)];
        if (Commonest(withNumbers, static row => string.Join(" ", NumberFields(row))) is not { } typical)
        {
            return new Layout(delimiter, first.Lines.Count);
        }

        int width = Commonest(withNumbers, static row => row.UsedCount)!.UsedCount;
        int[] numberFields = NumberFields(typical);
        int start = rows.FindIndex(row => numberFields.All(field => HoldsNumber(row, field)));

        // The header is the line right above the rows, unless a note stands between them and a better candidate.
        Row? header = rows.Take(start).Reverse().Select(row => AsHeader(row, width))
            .Where((row, distance) => row is not null && (distance == 0 || Suggestions(row) >= (row.Delimiter == Row.Blanks ? width : 1)))
            .OrderByDescending(row => Suggestions(row!)).FirstOrDefault();
        if (header is not null)
        {
            int notes = first.IndexOf(rows[start - 1]) - first.IndexOf(header);
            return new Layout(delimiter, first.IndexOf(header) + 1, width, header.Texts()) { Notes = notes };
        }

        int above = first.IndexOf(rows[start]);
        bool hasComment = above > 0 && first.Lines[above - 1].Kind == LineKind.Comment;
        Row? comment = hasComment ? first.Split(first.Lines[above - 1].Uncommented, delimiter) : null;
        return new Layout(delimiter, above, width) { Comment = comment?.UsedCount == width ? comment.Texts() : null };
    }

    private int Suggestions(Row row) => row.Texts().Count(isSuggestive);

    /// <summary>A line as a header, if it has no number and a name for each column.</summary>
    private Row? AsHeader(Row line, int width)
    {
        if (NumbersIn(line) > 0)
        {
            return null;
        }

        if (line.UsedCount == width || (line.UsedCount > width && line.Delimiter != Row.Blanks))
        {
            return line;
        }

        // Published files may use a different delimiter in the header than in the rows.
        TextLine text = first.Lines[first.IndexOf(line)];
        return first.Delimiters.Select(delimiter => first.Split(text, delimiter))
            .FirstOrDefault(row => row.UsedCount == width && width > 1 && NumbersIn(row) == 0);
    }
}

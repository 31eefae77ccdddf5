using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>The first lines of a table, from which its delimiter, its titles and its header are worked out.</summary>
internal sealed class FirstLines(TextSource source)
{
    private const int MaxLines = 100;
    private const int MaxComments = 100;

    /// <summary>In order of preference. Names and numbers may hold spaces and commas, but seldom a tab or a semicolon.</summary>
    private const string Delimiters = "\t;,| ";

    private readonly List<TextLine> _lines = [];
    private string _delimiters = Delimiters;
    private int _comments;

    public Place Source => new(source.Path);

    public IReadOnlyList<TextLine> Lines => _lines;

    public bool IsFull => _lines.Count - _comments >= MaxLines;

    public void Add(TextLine line, LineKind kind)
    {
        // Excel's own way to name the delimiter.
        if (_lines.Count == _comments && line.Trimmed.Trim('"') is { Length: 4 or 5 } text && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            _delimiters = text.Length == 5 && text[4] < 0x80 ? text.Substring(4) : _delimiters;
            return;
        }

        if (kind == LineKind.Comment && ++_comments > MaxComments)
        {
            _lines.RemoveAt(_lines.FindIndex(static old => old.Kind == LineKind.Comment));
            _comments--;
        }

        _lines.Add(line.Copy());
    }

    /// <summary>The rows from a line on.</summary>
    public List<Row> Rows(int above, char delimiter) =>
        [.. _lines.Skip(above).Where(static line => line.Kind == LineKind.Content).Select(line => Split(line, delimiter))];

    /// <summary>The header that the table knows best, or else what the rows themselves show.</summary>
    public Layout FindLayout(Table table) => KnownHeader(table) ?? FromRows();

    /// <summary>The delimiters that occur at all, and the last, which is also that of a single column.</summary>
    private string Present => field ??= string.Concat(_delimiters.Where((delimiter, index) =>
        index == _delimiters.Length - 1 || _lines.Exists(line => Array.IndexOf(line.Text, (byte)delimiter) >= 0)));

    private static int Numbers(Row row) => Enumerable.Range(0, row.Count).Count(row.IsNumber);

    private Row Split(TextLine line, char delimiter)
    {
        var row = new Row(source) { Number = line.Number };
        row.Split(line.Text, line.Start, line.End, delimiter);
        return row;
    }

    private Layout? KnownHeader(Table table)
    {
        (Layout? Layout, int Score) best = default;
        for (int index = 0; index < _lines.Count; index++)
        {
            bool isComment = _lines[index].Kind == LineKind.Comment;
            foreach (char delimiter in Present)
            {
                Row row = Split(isComment ? _lines[index].Uncommented : _lines[index], delimiter);
                if (!isComment && row.UsedCount > 1 && Numbers(row) == row.UsedCount)
                {
                    // A header below a row of numbers would make titles of data.
                    return best.Layout;
                }

                // Words in a title or a comment are a header only if they are as many as the columns.
                string[] names = row.Texts();
                int score = 2 * Numbers(row) > row.UsedCount ? 0 : table.Recognise(names, isComment);
                Row? below = score > best.Score ? Rows(index + 1, delimiter).FirstOrDefault() : null;
                bool mayBeProse = isComment || score < row.UsedCount ? isComment || delimiter == Row.Blanks || score == 1 : row.UsedCount == 1;
                if (score > best.Score && (!mayBeProse || below is null || below.Count == row.Count))
                {
                    best = (new Layout(delimiter, index + 1, names), score);
                }
            }
        }

        return best.Layout;
    }

    private Layout FromRows()
    {
        char delimiter = Present.OrderByDescending(candidate => Rows(0, candidate).Sum(Numbers)).First();
        List<Row> rows = Rows(0, delimiter);
        int columns = rows.Where(static row => Numbers(row) > 0).GroupBy(static row => row.UsedCount).OrderByDescending(static group => group.Count()).FirstOrDefault()?.Key ?? 0;

        // A line that is partly numbers and as wide as the rest is a bad row, not a title to skip in silence.
        bool IsTitle(Row row) => row.Line.TrimStart(' ', '\t', '"', ',', ';', '|') is [char initial, ..] && (Characters.IsLetter(initial) || initial is '_' or '[' or '<')
            && (Numbers(row) == 0 || row.UsedCount != columns);
        int titles = rows.TakeWhile(IsTitle).Count();
        int above = titles == rows.Count ? _lines.Count : _lines.FindIndex(line => line.Number == rows[titles].Number);
        if (titles > 0 && rows[titles - 1] is var last && Numbers(last) == 0)
        {
            // Released files may part their header otherwise than their rows.
            Row header = last.UsedCount == columns ? last : _delimiters.Select(other => Split(_lines.Find(line => line.Number == last.Number), other))
                .FirstOrDefault(other => other.UsedCount > 1 && (other.Delimiter != Row.Blanks || other.UsedCount == columns)) ?? last;
            if (header.UsedCount == columns || (header.UsedCount > 1 && (header.Delimiter != Row.Blanks || header.UsedCount == 2)))
            {
                return new Layout(delimiter, above, header.Texts());
            }
        }

        Row? comment = above > 0 && columns > 0 && _lines[above - 1].Kind == LineKind.Comment ? Split(_lines[above - 1].Uncommented, delimiter) : null;
        return new Layout(delimiter, above, Comment: comment?.UsedCount == columns ? comment.Texts() : null);
    }
}

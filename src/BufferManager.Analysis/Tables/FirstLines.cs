using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>The first lines of a table, from which its layout is worked out.</summary>
internal sealed class FirstLines(TextSource source, bool mayBeHexadecimal)
{
    private const int MaxLines = 100;
    private const int MaxComments = 100;

    /// <summary>In order of preference. Names and numbers may hold spaces and commas, but seldom a tab or a semicolon.</summary>
    public const string Separators = "\t;,|";

    private readonly List<TextLine> _lines = [];

    /// <summary>The lines of a row whose quotes are still open.</summary>
    private readonly List<TextLine> _open = [];
    private readonly Queue<TextLine> _comments = new();

    /// <summary>The open lines joined into one.</summary>
    private TextLine _joined;

    /// <summary>Without blank lines and rules. A row whose quoted cell spans lines is one entry.</summary>
    public IReadOnlyList<TextLine> Lines => _lines;

    public string Delimiters { get; set; } = Separators + Row.Blanks;

    public bool IsFull => _lines.Count - _comments.Count >= MaxLines;

    public void Add(TextLine line)
    {
        if (_open.Count == 0 && (line.Kind != LineKind.Content || line.ScanQuotes(Separators) != Quotes.Open))
        {
            Keep(line);
            return;
        }

        _open.Add(line.Copy());
        _joined = _open.Count == 1 ? _open[0] : _joined.Join(line);
        Quotes quotes = _joined.ScanQuotes(Separators);
        if (quotes == Quotes.Closed)
        {
            _open.Clear();
            Keep(_joined);
        }
        else if (quotes == Quotes.Misplaced || _open.Count > MaxLines || _joined.End > LineSplitter.MaxLineLength)
        {
            GiveUpOpenQuote();
        }
    }

    /// <summary>Keeps the lines of an unfinished quote apart. The quote may belong to a title or to a damaged row.</summary>
    public void GiveUpOpenQuote()
    {
        _open.ForEach(Keep);
        _open.Clear();
    }

    public void Replace(Func<TextLine, TextLine> change)
    {
        for (int index = 0; index < _lines.Count; index++)
        {
            _lines[index] = change(_lines[index]);
        }
    }

    /// <summary>The rows below the first <paramref name="linesAbove"/> lines, in at most this many lines.</summary>
    public List<Row> Rows(int linesAbove, char delimiter, int count = int.MaxValue) =>
        [.. from line in _lines.Skip(linesAbove).Take(count) where line.Kind == LineKind.Content select Split(line, delimiter)];

    public int IndexOf(Row row) => _lines.FindIndex(line => line.Number == row.Number);

    public Row Split(TextLine line, char delimiter)
    {
        var row = new Row(source) { Number = line.Number, MayBeHexadecimal = mayBeHexadecimal };
        row.Split(line.Text, line.Start, line.End, delimiter);
        return row;
    }

    private void Keep(TextLine line)
    {
        bool isAtTop = _lines.Count == _comments.Count;
        if (line.Kind == LineKind.Nothing || (isAtTop && TryReadDelimiter(line.Trimmed.Trim('"'))))
        {
            return;
        }

        // Only the latest comments are kept, unless one may turn out to be a row whose first cell begins with #.
        _lines.Add(line.Copy());
        if (line.Kind == LineKind.Comment && (isAtTop || !line.HasDigit || !Separators.Any(line.Has)))
        {
            _comments.Enqueue(_lines[_lines.Count - 1]);
        }

        if (_comments.Count > MaxComments)
        {
            _lines.Remove(_comments.Dequeue());
        }
    }

    /// <summary>A line such as "sep=;" is Excel's way to name the delimiter.</summary>
    private bool TryReadDelimiter(string text)
    {
        bool isDelimiterLine = text.Length <= 5 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        if (isDelimiterLine && text.Length == 5 && text[4] < '\x80')
        {
            Delimiters = text.Substring(4);
        }

        return isDelimiterLine;
    }
}

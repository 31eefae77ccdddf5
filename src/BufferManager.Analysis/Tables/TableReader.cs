using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>
/// Makes rows of the lines of one source. The caller feeds it a piece of text, and takes rows until it needs the next.
/// Before the first row, the caller takes the first lines and says what their layout is.
/// </summary>
internal sealed class TableReader(TextSource source, string invalidId, bool mayBeHexadecimal, Action<Row, string> warnOnce)
{
    private readonly LineSplitter _lines = new(line => new BufferInputException(
        invalidId, new Place(source.Path, line, 1),
        $"a line of over {Wording.Count(LineSplitter.MaxLineLength, "byte")}", "rows of text"));
    private readonly FirstLines _firstLines = new(source, mayBeHexadecimal);
    private readonly TableFrame _frame = new();
    private Queue<TextLine> _waiting = new();
    private Layout? _layout;
    private Func<Row, Legibility>? _legibilityOf;

    /// <summary>The text of a row whose quotes are still open.</summary>
    private TextLine? _openRow;

    // The rows since the last line such as "(3 rows)", and whether there was one.
    private long _rows;
    private bool _hasRowCount;

    /// <summary>The row that was read last. It is reused for the next.</summary>
    public Row Row { get; } = new(source);

    public long LineNumber => _lines.Number;

    public void Feed(in TextPiece piece) => _lines.Feed(piece);

    /// <summary>Returns the first lines as soon as they are complete, until <see cref="Begin"/> is called. Otherwise null.</summary>
    public FirstLines? ReadFirstLines()
    {
        while (_layout is null && !_firstLines.IsFull && _lines.TryRead(out TextLine line))
        {
            if (line.Kind is LineKind.Content or LineKind.RowCount && line.BinaryCharacter is { } binary)
            {
                // This is blktrace's magic number, in either byte order.
                bool isBlktrace = line.Trimmed is ['\a', 't', 'a', 'e', ..] or ['e', 'a', 't', '\a', ..];
                throw isBlktrace
                    ? Invalid(line.Number, "binary blktrace output").WithAdvice("Run blkparse on it first.")
                    : Invalid(line.Number, Wording.BinaryData(binary)).WithAdvice(Wording.WideTextAdvice + ".");
            }

            _frame.Learn(line);
            _firstLines.Add(line);
        }

        if (_layout is not null || !(_firstLines.IsFull || _lines.IsLastPiece))
        {
            return null;
        }

        _firstLines.GiveUpOpenQuote();
        _frame.Choose(_firstLines.Lines);
        _firstLines.Replace(_frame.Redraw);
        _firstLines.Delimiters = _frame.HasGaps ? "\t" : _firstLines.Delimiters;
        return _firstLines;
    }

    public void Begin(Layout layout, Func<Row, Legibility> legibilityOf)
    {
        var titles = new Titles(_firstLines, layout, legibilityOf, warnOnce);
        _waiting = new Queue<TextLine>(titles.Remove());
        _layout = titles.HasHeader ? layout : layout with { Names = null };
        _legibilityOf = legibilityOf;
    }

    [MethodImpl(Jit.Inline)]
    public bool TryRead()
    {
        bool isPlain = _layout is { } layout && _waiting.Count == 0 && _openRow is null && _frame.IsPlain
            && _lines.TryReadPlain(Row, layout.Delimiter);
        if (!isPlain && (_layout is null || !TryReadAny()))
        {
            return false;
        }

        _rows++;
        return true;
    }

    [MethodImpl(Jit.Hot)]
    private bool TryReadAny()
    {
        while (_waiting.Count > 0)
        {
            if (IsRow(_waiting.Dequeue()))
            {
                return true;
            }
        }

        while (_lines.TryRead(out TextLine line))
        {
            if (!_frame.IsPlain)
            {
                _frame.Learn(line);
                line = _frame.Redraw(line);
            }

            if (IsRow(line))
            {
                return true;
            }
        }

        return _lines.IsLastPiece && _openRow is { } open ? throw NeverClosed(open) : false;
    }

    /// <summary>Reads a line into <see cref="Row"/>, and says whether that is now a row of data.</summary>
    [MethodImpl(Jit.Hot)]
    private bool IsRow(TextLine line)
    {
        LineKind kind = _openRow is null ? line.Kind : LineKind.Content;
        if (_openRow is { } open)
        {
            _openRow = null;
            line = open.Join(line);
            if (line.End > LineSplitter.MaxLineLength || line.ScanQuotes($"{_layout!.Delimiter}") == Quotes.Misplaced)
            {
                throw NeverClosed(open);
            }
        }
        else if (kind == LineKind.RowCount)
        {
            CheckRowCount(line);
        }

        if (kind != LineKind.Content && !(kind == LineKind.Comment && _layout is { Names: not null, Delimiter: not Row.Blanks }))
        {
            return false;
        }

        Row.Number = line.Number;
        Row.Split(line.Text, line.Start, line.End, _layout!.Delimiter);
        if (kind == LineKind.Comment && !IsRowDespiteCommentMark())
        {
            return false;
        }

        if (Row.HasOpenQuote && _layout.Names is not null && !_frame.HasGaps)
        {
            _openRow = line.Copy();
            return false;
        }

        if (Row.HasOpenQuote && _layout.Width > 0)
        {
            warnOnce(Row, "a quote on this line is not closed. It is taken to end with the line.");
        }

        return !Row.IsEmpty && !IsHeaderAgain() && !(_hasRowCount && IsFooter(line));
    }

    /// <summary>Under a header, a first cell may begin with #, as it may for Import-Csv.</summary>
    private bool IsRowDespiteCommentMark()
    {
        bool fitsHeader = Row.Count == _layout!.Names!.Length && _legibilityOf!(Row) == Legibility.All;
        if (fitsHeader)
        {
            warnOnce(Row, "this line begins like a comment but fits the header. It and others like it are counted as rows.");
        }

        return fitsHeader;
    }

    /// <summary>Files that were joined repeat their header, and sorted ones have it among the rows.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsHeaderAgain() => _layout!.Names is { } names && Row.Count == names.Length
        && !Row.IsDigits(0) && Row.Text(0) == names[0] && Row.Texts().SequenceEqual(names);

    /// <summary>Below its row count, psql may print how long the query took.</summary>
    private bool IsFooter(TextLine line) =>
        _rows == 0 && Row.Count == 1 && line.Trimmed is [char initial, ..] && char.IsLetter(initial);

    private void CheckRowCount(TextLine line)
    {
        if (line.DeclaredRows != _rows)
        {
            throw new BufferInputException(
                ErrorIds.RowCountMismatch, new Place(source.Path, line.Number),
                Wording.Count(_rows, "row"), $"the {Wording.Number(line.DeclaredRows)} that this line declares");
        }

        _rows = 0;
        _hasRowCount = true;
    }

    private BufferInputException NeverClosed(TextLine open) => Invalid(open.Number, "a quote that is never closed");

    private BufferInputException Invalid(long line, string found) =>
        new(invalidId, new Place(source.Path, line, 1), found, "rows of text");
}

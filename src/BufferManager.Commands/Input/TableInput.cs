using BufferManager.Tables;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>
/// Reads tables for a cmdlet: from files, piped lines or piped objects. Each source gives its results or one error.
/// </summary>
/// <param name="cmdlet">The owner.</param>
/// <param name="start">Makes the table for a source of text, or with null for piped objects.</param>
/// <param name="finish">Writes the results of a table that has been read.</param>
internal sealed class TableInput<TTable>(
    BufferCmdlet cmdlet, Func<TextSource?, TTable> start, Action<TTable> finish) : IInputReader
    where TTable : Table
{
    private PipedText? _lines;
    private (PipedTable Table, ObjectRows Rows)? _objects;
    private CsvLines? _csv;

    /// <summary>
    /// Says, by the names and values of the first piped object, whether the objects are to be read as lines.
    /// </summary>
    public Func<string[], IEnumerable<string>, bool>? NeedsLines { get; init; }

    private PipedText Lines => _lines ??= new PipedText(StartLines, cmdlet.Cancellation);

    public void ReadFiles(List<FileEntry> files) => files.ForEach(file => file.Read(cmdlet, content =>
    {
        using TTable table = start(new TextSource(file.Path));
        table.Read(content);
        finish(table);
    }));

    public void ReadObject(PSObject input)
    {
        bool isBatchOfLines = Values.AsList(input) is not null && input.BaseObject is not byte[]
            && FilePaths.OfLine(input) is not null;
        if (input.BaseObject is string || isBatchOfLines)
        {
            Lines.Write(input);
        }
        else if (_csv is not null || (_objects is null && TryBeginCsv(input)))
        {
            Lines.Write(_csv!.LineOf(input));
        }
        else
        {
            _objects ??= (new PipedTable(cmdlet, () => start(null)), new ObjectRows(cmdlet.Cancellation));
            (PipedTable piped, ObjectRows rows) = _objects.Value;
            piped.Use(table => rows.Add(input, table));
        }
    }

    public void EndObjects()
    {
        _lines?.Finish();
        _objects?.Table.End(finish);
        _objects = null;
        _csv = null;
    }

    public void ReportNoInput() => new PipedTable(cmdlet, () => start(null)).End(finish);

    private bool TryBeginCsv(PSObject first)
    {
        // Only such an object has its properties in the order of a file's columns.
        var csv = new CsvLines(first.BaseObject is PSCustomObject ? Rows.NamesOf(first) : []);
        if (NeedsLines?.Invoke([.. csv.Headings.Where(static heading => heading.Length > 0)], csv.ValuesOf(first)) == true)
        {
            _csv = csv;
            Lines.Write(csv.Header);
        }

        return _csv is not null;
    }

    private Action<TextPiece> StartLines(TextSource source)
    {
        var piped = new PipedTable(cmdlet, () => start(source));
        return piece =>
        {
            piped.Use(table => table.Read(piece));
            if (piece.IsLast)
            {
                piped.End(finish);
            }
        };
    }

    /// <summary>A table whose input comes in many calls. After its first error, the rest of that is passed over.</summary>
    private sealed class PipedTable(BufferCmdlet cmdlet, Func<TTable> start)
    {
        private TTable? _table;
        private bool _hasFailed;

        public void Use(Action<TTable> work) =>
            _hasFailed = _hasFailed || !cmdlet.ReportingErrors(() => work(_table ??= start()));

        public void End(Action<TTable> finish)
        {
            try
            {
                Use(finish);
            }
            finally
            {
                _table?.Dispose();
            }
        }
    }
}

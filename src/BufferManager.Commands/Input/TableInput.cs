using BufferManager.Tables;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>
/// Reads tables for a cmdlet: from files, piped lines or piped objects. Each source gives its results or one error.
/// </summary>
/// <param name="cmdlet">The owner.</param>
/// <param name="start">Makes the job for a source of text, or with null for piped objects.</param>
internal sealed class TableInput(BufferCmdlet cmdlet, Func<TextSource?, TableJob> start) : IInputReader
{
    private PipedText? _lines;
    private (PipedTable Table, IObjectFeed Feed)? _objects;

    /// <summary>
    /// Says, by the names and values of the first piped object, whether the objects are to be read as lines.
    /// </summary>
    public Func<string[], IEnumerable<string>, bool>? NeedsLines { get; init; }

    public void ReadFiles(List<FileEntry> files) => files.ForEach(file => file.Read(cmdlet, content =>
    {
        using TableJob job = start(new TextSource(file.Path));
        job.Table.Read(content);
        job.Finish();
    }));

    public void ReadObject(PSObject input)
    {
        bool isBatchOfLines = Values.AsList(input) is not null && input.BaseObject is not byte[]
            && FilePaths.OfLine(input) is not null;

        // A number is a line with one block number. Bytes are not, since they are what Get-Content -AsByteStream gives.
        if (input.BaseObject is string || isBatchOfLines || (Values.IsNumber(input.BaseObject) && input.BaseObject is not byte))
        {
            _lines ??= new PipedText(StartLines, cmdlet.Cancellation);
            _lines.Write(input);
            return;
        }

        (PipedTable piped, IObjectFeed feed) = _objects ??= StartObjects(input);
        if (input.BaseObject is PSCustomObject)
        {
            piped.Add(feed, input);
            return;
        }

        foreach (PSObject row in Rows.In(input))
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            piped.Add(feed, row);
        }
    }

    public bool IsNextRow(PSObject input) => _objects?.Feed.Columns?.IsLikeFirst(input) == true;

    public void EndObjects()
    {
        _lines?.Finish();
        if (_objects.HasValue)
        {
            (PipedTable piped, IObjectFeed feed) = _objects.Value;
            _objects = null;
            piped.Use(_ => feed.End());
            piped.End();
        }
    }

    public void ReportNoInput() => new PipedTable(cmdlet, () => start(null)).End();

    private (PipedTable, IObjectFeed) StartObjects(PSObject first)
    {
        // Only such an object has its properties in the order of a file's columns.
        string[] names = first.BaseObject is PSCustomObject ? Rows.NamesOf(first) : [];
        var csv = new CsvLines(names);
        string[] headings = [.. csv.Headings.Where(static heading => heading.Length > 0)];
        return NeedsLines?.Invoke(headings, Rows.Texts(first, names)) == true
            ? (new PipedTable(cmdlet, () => start(new TextSource(null, isPiped: true))), csv)
            : (new PipedTable(cmdlet, () => start(null)), new ObjectRows());
    }

    private Action<TextPiece> StartLines(TextSource source)
    {
        var piped = new PipedTable(cmdlet, () => start(source));
        return piece =>
        {
            piped.Use(table => table.Read(piece));
            if (piece.IsLast)
            {
                piped.End();
            }
        };
    }

    /// <summary>A table whose input arrives in many calls. After its first error, the remaining input is ignored.</summary>
    private sealed class PipedTable(BufferCmdlet cmdlet, Func<TableJob> start)
    {
        private TableJob? _job;
        private bool _hasEnded;

        private TableJob Job => _job ??= cmdlet.Own(start());

        public void Use(Action<Table> work)
        {
            if (!_hasEnded && !cmdlet.ReportingErrors(() => work(Job.Table)))
            {
                Close();
            }
        }

        public void Add(IObjectFeed feed, PSObject row) => Use(table => feed.Add(row, table));

        public void End()
        {
            Use(_ => Job.Finish());
            Close();
        }

        private void Close()
        {
            _hasEnded = true;
            cmdlet.Release(_job);
        }
    }
}

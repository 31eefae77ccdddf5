using BufferManager.Messages;
using BufferManager.Tables;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>The base of the cmdlets that read tables: from files, from piped lines or from piped objects. A source gives a result or one error.</summary>
public abstract class TableCmdlet : FileCmdlet
{
    private PipedText? _lines;
    private (ObjectRows Rows, Job Job)? _objects;
    private bool _hasBadObject;

    private protected TableCmdlet(string activity)
        : base(activity)
    {
    }

    /// <summary>Starts the work on one source.</summary>
    private protected abstract Job Start(string? path);

    private protected sealed override void ReadFile(string path, Stream content)
    {
        using Job job = Start(path);
        TableReader.Read(content, job.Table, path);
        job.Finish(new Place(path));
    }

    private protected sealed override void ReadObject(PSObject input)
    {
        if (input.BaseObject is string || (Values.AsList(input) is not null && FilePaths.OfLine(input) is not null && input.BaseObject is not byte[]))
        {
            (_lines ??= new PipedText(source => new Lines(this, source).Read, Cancellation)).Write(input);
            return;
        }

        foreach (PSObject row in Rows.In(input).TakeWhile(_ => !_hasBadObject))
        {
            // Until the row is in, so that any exception leaves the rest passed over.
            _hasBadObject = true;
            Cancellation.ThrowIfCancellationRequested();
            if (_objects is null)
            {
                Job job = Start(path: null);
                _objects = (new ObjectRows(job.Table), job);
            }

            _objects.Value.Rows.Add(row);
            _hasBadObject = false;
        }
    }

    private protected sealed override void EndObjects()
    {
        _lines?.Finish();
        using Job? job = _objects?.Job;
        bool isGood = !_hasBadObject;
        (_objects, _hasBadObject) = (null, false);
        if (isGood && job is not null)
        {
            ReportingErrors(() => job.Finish(Place.Row(0)));
        }
    }

    private protected sealed override void ReportNoInput()
    {
        using Job job = Start(path: null);
        job.Finish(Place.Row(0));
    }

    /// <summary>The work on one source.</summary>
    private protected abstract class Job : IDisposable
    {
        public abstract Table Table { get; }

        /// <summary>Writes the results.</summary>
        public abstract void Finish(Place source);

        public virtual void Dispose()
        {
        }
    }

    /// <summary>One source of piped lines. After its error, the rest of it is passed over.</summary>
    private sealed class Lines(TableCmdlet cmdlet, TextSource source)
    {
        private Job? _job;
        private TableReader? _reader;
        private bool _hasFailed;

        public void Read(TextPiece piece)
        {
            if (!_hasFailed)
            {
                _hasFailed = true;
                cmdlet.ReportingErrors(() =>
                {
                    _job ??= cmdlet.Start(source.Path);
                    _reader ??= new TableReader(_job.Table, source);
                    _reader.Read(piece);
                    if (piece.IsLast)
                    {
                        _job.Finish(new Place(source.Path));
                    }

                    _hasFailed = false;
                });
            }

            if (piece.IsLast)
            {
                _job?.Dispose();
            }
        }
    }
}

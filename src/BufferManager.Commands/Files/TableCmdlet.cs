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
    private protected abstract Job Start(Place source);

    private protected sealed override void ReadFile(string path, Stream content)
    {
        using Job job = Start(new Place(path));
        TableReader.Read(content, job.Table, path);
        job.Finish();
    }

    private protected sealed override void ReadObject(PSObject input)
    {
        if (input.BaseObject is string || (Values.AsList(input) is not null && FilePaths.OfLine(input) is not null && input.BaseObject is not byte[]))
        {
            (_lines ??= new PipedText(path => new Lines(this, path), Cancellation)).Write(input);
            return;
        }

        foreach (PSObject row in Rows.In(input).TakeWhile(_ => !_hasBadObject))
        {
            // Until the row is in, so that any exception leaves the rest passed over.
            _hasBadObject = true;
            Cancellation.ThrowIfCancellationRequested();
            if (_objects is null)
            {
                Job job = Start(Place.Row(0));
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
            ReportingErrors(job.Finish);
        }
    }

    private protected sealed override void ReportNoInput()
    {
        using Job job = Start(Place.Row(0));
        job.Finish();
    }

    /// <summary>The work on one source.</summary>
    private protected abstract class Job : IDisposable
    {
        public abstract Table Table { get; }

        /// <summary>Writes the results.</summary>
        public abstract void Finish();

        public virtual void Dispose()
        {
        }
    }

    /// <summary>One source of piped lines. After its error, the rest of it is passed over.</summary>
    private sealed class Lines(TableCmdlet cmdlet, string? path) : ITextSink
    {
        private Job? _job;
        private TableReader? _reader;

        public bool HasStopped { get; private set; }

        public void NoteWideEncoding()
        {
        }

        public void Write(byte[] text, int start, int end) => Run(reader => reader.Write(text, start, end));

        public void Finish()
        {
            Run(reader =>
            {
                reader.Finish();
                _job!.Finish();
            });
            _job?.Dispose();
        }

        private void Run(Action<TableReader> work)
        {
            if (!HasStopped)
            {
                HasStopped = true;
                cmdlet.ReportingErrors(() =>
                {
                    work(_reader ??= new TableReader((_job = cmdlet.Start(new Place(path))).Table, new Place(path)));
                    HasStopped = false;
                });
            }
        }
    }
}

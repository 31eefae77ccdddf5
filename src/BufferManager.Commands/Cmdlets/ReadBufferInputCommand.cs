using System.Collections;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommunications.Read, "BufferInput", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(BufferRequest))]
public sealed class ReadBufferInputCommand() : FileCmdlet("Reading buffer input")
{
    /// <summary>The memory of a result besides its states: more than a request takes, and about what an error does.</summary>
    private const long ResultBytes = 1024;

    private PipedText? _pipedText;

    [Parameter]
    public SwitchParameter Strict { get; set; }

    private protected override void ReadFile(string path, Stream content) => Read(path, content, Write);

    private protected override void ReadFiles(List<FileEntry> files)
    {
        foreach (List<FileEntry> run in FileEntry.InRuns(files))
        {
            if (FileEntry.AreLarge(run))
            {
                var ahead = new ReadAhead<ContestResult?>();
                ahead.Run(() => run.ForEach(file => ReadAhead(file, ahead)), WriteOrEndSource, Progress!.ShowIfDue, Cancellation);
            }
            else
            {
                base.ReadFiles(run);
            }
        }
    }

    private protected override void ReadObject(PSObject input)
    {
        // Bytes would come by the million, each with the same error, so the first ends the command.
        if (input.BaseObject is byte or byte[] or (IList and [byte, ..]))
        {
            ThrowTerminatingError(ErrorRecords.From(ErrorRecords.WrongObject(input, "text or files, not bytes. Use -Path, which detects the encoding")));
        }

        if (input.BaseObject is not string && Values.AsList(input) is null && !Values.IsNumber(input.BaseObject))
        {
            throw ErrorRecords.WrongObject(input, "lines of text, or files");
        }

        (_pipedText ??= new PipedText(StartPipedSource, Cancellation)).Write(input);
    }

    private protected override void EndObjects() => _pipedText?.Finish();

    private protected override void ReportNoInput()
    {
        var errors = new ContestErrors(new TextSource(null, isPiped: true));
        Report(errors.For(errors.NoCase(0, "no input"), 0));
    }

    private Action<TextPiece> StartPipedSource(TextSource source)
    {
        var reader = new ContestReader(source, Strict);
        return piece =>
        {
            reader.Feed(piece);
            while (reader.TryRead(out ContestResult result))
            {
                Write(result);
            }
        };
    }

    private void Read(string path, Stream content, Action<ContestResult> write)
    {
        var reader = new ContestReader(new TextSource(path), Strict);
        foreach (TextPiece piece in StreamText.Pieces(content))
        {
            reader.Feed(piece);
            while (reader.TryRead(out ContestResult result))
            {
                write(result);
            }

            if (reader.HasEnded)
            {
                return;
            }
        }
    }

    /// <summary>Runs on the producer's thread. It queues the results of a file, and then null.</summary>
    private void ReadAhead(FileEntry file, ReadAhead<ContestResult?> ahead)
    {
        try
        {
            using var content = new InputFile(file, Progress!.Note, ahead.Stop);
            Read(file.Path, content, result => ahead.Add(result, ResultBytes + (result.Request?.BufferCount / 2 ?? 0)));
        }
        catch (Exception exception) when (BufferInputException.Explaining(exception) is { } error)
        {
            ahead.Add(new ContestResult { Error = error }, ResultBytes);
        }

        ahead.Add(null, bytes: 0);
    }

    private void WriteOrEndSource(ContestResult? queued)
    {
        if (queued is { } result)
        {
            Write(result);
        }
        else
        {
            Errors.EndSource();
        }
    }

    private void Write(ContestResult result)
    {
        if (result.Request is { } request)
        {
            WriteObject(request);
        }
        else if (result.Error is { } error)
        {
            Report(error);
        }
        else if (result.Warning is { } warning)
        {
            WriteWarning(warning);
        }
        else
        {
            WriteVerbose(result.Note);
        }
    }
}

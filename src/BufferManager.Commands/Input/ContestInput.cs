using System.Collections;
using System.Runtime.CompilerServices;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Reads contest files and piped lines for Read-BufferInput, and writes the results to its streams.</summary>
internal sealed class ContestInput(BufferCmdlet cmdlet, bool strict) : IInputReader
{
    /// <summary>
    /// An estimate of the memory that a queued result uses, apart from its states.
    /// </summary>
    private const long ResultBytes = 1024;

    private PipedText? _pipedText;
    private BufferInputException? _firstInvalidCase;

    public void ReadFiles(List<FileEntry> files)
    {
        foreach (List<FileEntry> run in FileEntry.InRuns(files))
        {
            if (FileEntry.AreLarge(run))
            {
                // A queue of references needs less code to be compiled at the first call than a queue of structs does.
                var ahead = new ReadAhead<StrongBox<ContestResult>?>();
                void Produce() => run.ForEach(file => ReadAhead(file, ahead));
                ahead.Run(Produce, WriteOrEndSource, cmdlet.Progress.ShowIfDue, cmdlet.Cancellation);
            }
            else
            {
                run.ForEach(file => file.Read(cmdlet, content => Read(file.Path, content, Write)));
            }
        }
    }

    public void ReadObject(PSObject input)
    {
        // Millions of bytes may follow, each with the same error, so the first one ends the command.
        if (input.BaseObject is byte or byte[] or (IList and [byte, ..]))
        {
            cmdlet.Terminate(ErrorRecords.WrongObject(
                input, "text or files, not bytes. Use -Path"));
        }

        if (input.BaseObject is not string && Values.AsList(input) is null && !Values.IsNumber(input.BaseObject))
        {
            throw ErrorRecords.WrongObject(input, "lines of text, or files");
        }

        _pipedText ??= new PipedText(StartPipedSource, cmdlet.Cancellation);
        _pipedText.Write(input);
    }

    public bool IsNextRow(PSObject input) => false;

    public void EndObjects() => _pipedText?.Finish();

    public void ReportNoInput() => cmdlet.Report(ContestReader.NoInput());

    private Action<TextPiece> StartPipedSource(TextSource source)
    {
        var reader = new ContestReader(source, strict);
        Action<ContestResult> write = Write;
        return piece => Read(reader, piece, write);
    }

    private static void Read(ContestReader reader, TextPiece piece, Action<ContestResult> write)
    {
        reader.Feed(piece);
        while (reader.TryRead(out ContestResult result))
        {
            write(result);
        }
    }

    private void Read(string path, Stream content, Action<ContestResult> write)
    {
        var reader = new ContestReader(new TextSource(path), strict);
        foreach (TextPiece piece in StreamText.Pieces(content))
        {
            Read(reader, piece, write);
            if (reader.HasEnded)
            {
                return;
            }
        }
    }

    /// <summary>Runs on the producer's thread. It queues the results of a file, and then null.</summary>
    private void ReadAhead(FileEntry file, ReadAhead<StrongBox<ContestResult>?> ahead)
    {
        try
        {
            using var content = new InputFile(file, cmdlet.Progress.Note, ahead.Stop);
            Read(file.Path, content, result => ahead.Add(new(result), ResultBytes + (result.Request?.BufferCount / 2 ?? 0)));
        }
        catch (Exception exception) when (BufferInputException.Explaining(exception) is { } error)
        {
            ahead.Add(new(new ContestResult { Error = error }), ResultBytes);
        }

        ahead.Add(null, bytes: 0);
    }

    private void WriteOrEndSource(StrongBox<ContestResult>? queued)
    {
        if (queued is { Value: var result })
        {
            Write(result);
        }
        else
        {
            cmdlet.Errors.EndSource();
        }
    }

    private void Write(ContestResult result)
    {
        if (result.Request is { } request)
        {
            cmdlet.WriteObject(_firstInvalidCase is null ? request : request.After(_firstInvalidCase));
        }
        else if (result.Error is { } error)
        {
            // An error with no case, such as text after the last one, costs no answer.
            _firstInvalidCase ??= error.Case > 0 ? error : null;
            cmdlet.Report(error);
        }
        else if (result.Warning is { } warning)
        {
            cmdlet.WriteWarning(warning);
        }
        else
        {
            cmdlet.WriteVerbose(result.Note);
        }
    }
}

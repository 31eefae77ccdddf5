using System.Collections;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommunications.Read, "BufferInput", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(BufferRequest))]
public sealed class ReadBufferInputCommand() : FileCmdlet("Reading buffer input"), IContestListener
{
    private PipedText? _pipedText;

    [Parameter]
    public SwitchParameter Strict { get; set; }

    void IContestListener.OnRequest(BufferRequest request) => WriteObject(request);

    void IContestListener.OnError(BufferInputException exception) => Report(exception);

    void IContestListener.OnWarning(string message) => WriteWarning(message);

    void IContestListener.OnSkipped(string message) => WriteVerbose(message);

    private protected override void ReadFile(string path, Stream content)
    {
        var parser = new ContestParser(path, this, Strict);
        StreamText.Copy(content, parser);
        parser.Finish();
    }

    private protected override void ReadFiles(List<FileEntry> files)
    {
        if (FileEntry.AreLarge(files))
        {
            ReadAhead.Run(ahead => files.ForEach(file => ReadEntry(file, ahead)), this, Progress!.ShowIfDue, Cancellation);
        }
        else
        {
            base.ReadFiles(files);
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

        (_pipedText ??= new PipedText(path => new ContestParser(path, this, Strict, piped: true), Cancellation)).Write(input);
    }

    private protected override void EndObjects() => _pipedText?.Finish();

    private protected override void ReportNoInput()
    {
        var errors = new ContestErrors(null, piped: true);
        Report(errors.For(errors.NoCase(0, "no input"), 0));
    }

    /// <summary>Runs on the reader's thread. A pipe is left to the pipeline's, since a read that waits on it could not be called off.</summary>
    private void ReadEntry(FileEntry file, ReadAhead ahead)
    {
        if (file.Length == 0)
        {
            ahead.Post(() => ReadEntry(file));
            return;
        }

        ahead.Read(file.Path, stop => new InputFile(file, Progress!.Note, stop), Strict);
        ahead.Post(Errors.EndSource);
    }
}

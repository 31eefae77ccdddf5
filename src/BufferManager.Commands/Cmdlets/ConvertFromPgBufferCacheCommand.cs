using BufferManager.Postgres;
using BufferManager.Text;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertFrom, "PgBufferCache", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(BufferMap))]
public sealed class ConvertFromPgBufferCacheCommand() : FileCmdlet("Reading pg_buffercache rows")
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = PipelineSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public override PSObject? InputObject { get; set; }

    private protected override FileInput Input => field ??= new FileInput(this, new TableInput(this, StartSnapshot));

    protected override void BeginProcessing()
    {
        // The first argument is the rows. But one line of text cannot be a table, so it is a path,
        // as with the other readers.
        if (InputObject?.BaseObject is string { Length: > 0 } text && text.IndexOfAny(['\n', '\r']) < 0)
        {
            Path = [text];
        }
    }

    private TableJob StartSnapshot(TextSource? source)
    {
        var snapshot = new PgSnapshot(source, WriteWarning);
        return new TableJob(snapshot, () => WriteObject(snapshot.ToMap()));
    }
}

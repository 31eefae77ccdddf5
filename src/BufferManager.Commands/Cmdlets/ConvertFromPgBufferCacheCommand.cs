using BufferManager.Messages;
using BufferManager.Postgres;
using BufferManager.Tables;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertFrom, "PgBufferCache", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(BufferMap))]
public sealed class ConvertFromPgBufferCacheCommand() : TableCmdlet("Reading pg_buffercache rows")
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = PipelineSet)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public override PSObject? InputObject { get; set; }

    // The first argument is the rows, but one line of text cannot be a table, so it is a path as with the other readers.
    protected override void BeginProcessing() =>
        Path ??= InputObject?.BaseObject is string { Length: > 0 } text && text.IndexOfAny(['\n', '\r']) < 0 ? [text] : null;

    private protected override Job Start(string? path) => new Snapshot(this);

    private sealed class Snapshot(Cmdlet cmdlet) : Job
    {
        public override Table Table { get; } = new PgTable();

        public override void Finish(Place source)
        {
            BufferMap map = ((PgTable)Table).Build(source, out string? warning);
            if (warning is not null)
            {
                cmdlet.WriteWarning(source.Path is null ? warning : $"{source}: {warning}");
            }

            cmdlet.WriteObject(map);
        }
    }
}

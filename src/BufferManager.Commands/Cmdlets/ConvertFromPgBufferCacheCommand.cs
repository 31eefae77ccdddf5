using BufferManager.Postgres;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertFrom, "PgBufferCache")]
[OutputType(typeof(BufferMap))]
public sealed class ConvertFromPgBufferCacheCommand : BufferCmdlet
{
    private readonly PgBufferCache _cache = new();

    public ConvertFromPgBufferCacheCommand() => Progress = new Progress(this, "Reading pg_buffercache rows");

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected override void Process()
    {
        if (HasFailed || InputObject is null)
        {
            return;
        }

        foreach (PSObject row in Rows.In(InputObject))
        {
            Cancellation.ThrowIfCancellationRequested();
            Progress!.CountItem();
            _cache.Add(
                Rows.Column(row, PgBufferCache.BufferId, _cache.NextRow),
                Rows.Column(row, PgBufferCache.UsageCount, _cache.NextRow),
                Rows.Column(row, PgBufferCache.IsDirty, _cache.NextRow),
                Rows.Column(row, PgBufferCache.PinningBackends, _cache.NextRow));
        }
    }

    private protected override void End()
    {
        if (HasFailed)
        {
            return;
        }

        BufferMap map = _cache.Build(out string? warning);
        if (warning is not null)
        {
            WriteWarning(warning);
        }

        WriteObject(map);
    }
}

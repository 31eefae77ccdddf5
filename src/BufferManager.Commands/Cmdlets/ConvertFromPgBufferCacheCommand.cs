using BufferManager.Postgres;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertFrom, "PgBufferCache")]
[OutputType(typeof(BufferMap))]
public sealed class ConvertFromPgBufferCacheCommand : BufferCmdlet
{
    private readonly PgBufferCache _cache = new();
    private readonly Progress _progress;

    public ConvertFromPgBufferCacheCommand() => _progress = new Progress(this, "Reading pg_buffercache rows");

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
            _progress.CountItem();
            _cache.Add(
                Rows.Column(row, PgBufferCache.BufferId, _cache.NextRow),
                Rows.Column(row, PgBufferCache.UsageCount, _cache.NextRow),
                Rows.Column(row, PgBufferCache.IsDirty, _cache.NextRow),
                Rows.Column(row, PgBufferCache.PinningBackends, _cache.NextRow));
        }
    }

    private protected override void End()
    {
        _progress.Complete();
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

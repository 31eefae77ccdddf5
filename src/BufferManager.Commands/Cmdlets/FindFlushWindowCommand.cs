namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Find, "FlushWindow", DefaultParameterSetName = MapSet)]
[OutputType(typeof(FlushWindow))]
public sealed class FindFlushWindowCommand : BlockCountCmdlet
{
    /// <summary>A live pool finds all its windows before it gives one. More than this come from a snapshot, where Ctrl+C can stop them.</summary>
    private const int MaxTopAtOnce = 10_000;

    [Parameter(Position = 0, ParameterSetName = MapSet)]
    [Parameter(Position = 1, ParameterSetName = PoolSet)]
    [Alias("K")]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, int.MaxValue)]
    public int[]? BlockCount { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Alignment { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int FirstBuffer { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? LastBuffer { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (LastBuffer < FirstBuffer)
        {
            ThrowTerminatingError(ErrorRecords.From(new BufferInputException(
                ErrorIds.RangeOutsidePool, $"-LastBuffer {LastBuffer} lies before -FirstBuffer {FirstBuffer}, so the range is empty.")));
        }
    }

    private protected override void Process(Pool pool)
    {
        if (BlockCount is null)
        {
            Answer(pool, pool.BlockCountOr(null));
            return;
        }

        foreach (int blockCount in BlockCount)
        {
            Answer(pool, blockCount);
        }
    }

    private void Answer(Pool pool, int blockCount)
    {
        int last = LastBuffer ?? int.MaxValue;
        if (Top == 1)
        {
            WriteObject(pool.Live?.FindWindow(blockCount, Alignment, FirstBuffer, last)
                ?? pool.ToRequest(blockCount).FindWindow(blockCount, Alignment, FirstBuffer, last));
        }
        else
        {
            WriteEach((Top <= MaxTopAtOnce ? pool.Live : null)?.FindWindows(blockCount, Top, Alignment, FirstBuffer, last)
                ?? pool.ToRequest(blockCount).FindWindows(blockCount, Top, Alignment, FirstBuffer, last));
        }
    }
}

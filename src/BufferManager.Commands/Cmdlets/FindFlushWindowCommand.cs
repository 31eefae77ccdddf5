namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Find, "FlushWindow", DefaultParameterSetName = MapSet)]
[OutputType(typeof(FlushWindow))]
public sealed class FindFlushWindowCommand : MapCmdlet
{
    /// <summary>
    /// A BufferPool finds all its windows before it returns any. For more than this, we search a copy, which Ctrl+C can stop.
    /// </summary>
    private const int MaxTopAtOnce = 10_000;

    [Parameter(Position = 0, ParameterSetName = MapSet)]
    [Parameter(Position = 1, ParameterSetName = PoolSet)]
    [Alias("K")]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, int.MaxValue)]
    [Number(IsList = true)]
    public int[]? BlockCount { get; set => field = FirstBlockCount(field, value); }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int Top { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int Alignment { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int FirstBuffer { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int? LastBuffer { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        NumberAttribute.WarnIfAmbiguous(this, BlockCount);
        if (LastBuffer < FirstBuffer)
        {
            Terminate(new BufferInputException(
                ErrorIds.RangeOutsidePool,
                $"-LastBuffer {LastBuffer} lies before -FirstBuffer {FirstBuffer}, so the range is empty."));
        }
    }

    private protected override void Process(MapInput input)
    {
        if (BlockCount is null)
        {
            Answer(input, input.OwnBlockCount());
            return;
        }

        foreach (int blockCount in BlockCount)
        {
            Answer(input, blockCount);
        }
    }

    private void Answer(MapInput input, int blockCount)
    {
        int last = LastBuffer ?? int.MaxValue;
        BufferPool? live = Top <= MaxTopAtOnce ? input.Live : null;
        if (Top == 1)
        {
            WriteObject(live?.FindWindow(blockCount, Alignment, FirstBuffer, last)
                ?? input.ToRequest(blockCount).FindWindow(blockCount, Alignment, FirstBuffer, last));
        }
        else
        {
            WriteEach(live?.FindWindows(blockCount, Top, Alignment, FirstBuffer, last)
                ?? input.ToRequest(blockCount).FindWindows(blockCount, Top, Alignment, FirstBuffer, last));
        }
    }
}

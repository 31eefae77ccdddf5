using BufferManager.Solving;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Find, "FlushWindow")]
[OutputType(typeof(FlushWindow))]
public sealed class FindFlushWindowCommand : MapCmdlet
{
    [Parameter(Position = 0)]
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

    private protected override void Process(Pool pool)
    {
        if (BlockCount is null)
        {
            Answer(pool.ToRequest());
            return;
        }

        foreach (int blockCount in BlockCount)
        {
            Answer(pool.ToRequest(blockCount));
        }
    }

    private void Answer(BufferRequest request)
    {
        if (Top == 1)
        {
            WriteObject(WindowFinder.Best(request, Alignment));
        }
        else
        {
            WriteEach(WindowFinder.Top(request, Top, Alignment, Cancellation));
        }
    }
}

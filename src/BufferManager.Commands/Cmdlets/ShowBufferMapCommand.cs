using BufferManager.Pictures;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Show, "BufferMap")]
[OutputType(typeof(string))]
public sealed class ShowBufferMapCommand : MapCmdlet
{
    private const int MaxWidth = 1000;

    private bool _hasWritten;

    [Parameter(Position = 0)]
    [Alias("K")]
    [ValidateRange(1, int.MaxValue)]
    public int? BlockCount { get; set; }

    [Parameter]
    [ValidateRange(PictureLayout.MinWidth, MaxWidth)]
    public int? Width { get; set; }

    private protected override void Process(Pool pool)
    {
        FlushWindow? window = (BlockCount ?? pool.BlockCount) is { } blockCount ? pool.ToRequest(blockCount).FindWindow() : null;
        int width = Width ?? Math.Min(Math.Max(Terminal.Width(Host), PictureLayout.MinWidth), MaxWidth);
        if (_hasWritten)
        {
            WriteObject("");
        }

        _hasWritten = true;
        foreach (string text in PoolPicture.Draw(pool.Snapshot(), window, width))
        {
            // The string stays plain. The type name selects the view that colours it on a screen.
            var line = new PSObject(text);
            if (text.Length > 0)
            {
                line.TypeNames.Insert(0, "BufferManager.PictureLine");
            }

            WriteObject(line);
        }
    }
}

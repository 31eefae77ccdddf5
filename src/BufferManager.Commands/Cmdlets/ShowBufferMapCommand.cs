using BufferManager.Pictures;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Show, "BufferMap", DefaultParameterSetName = MapSet)]
[OutputType(typeof(string))]
public sealed class ShowBufferMapCommand : MapCmdlet
{
    private const int MaxWidth = 1000;

    private WindowPairing? _pairing;
    private bool _hasWritten;

    [Parameter(Position = 0, ParameterSetName = MapSet)]
    [Parameter(Position = 1, ParameterSetName = PoolSet)]
    [Alias("K")]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int? BlockCount { get; set => field = FirstBlockCount(field, value); }

    [Parameter]
    [ValidateNotNull]
    public PSObject? Window { get; set; }

    [Parameter]
    [ValidateRange(PoolPicture.MinWidth, MaxWidth)]
    [Number]
    public int? Width { get; set; }

    private protected override void End() => _pairing?.End();

    private protected override void Process(MapInput input)
    {
        _pairing ??= new WindowPairing(this, Window is null ? [] : WindowInput.AllIn(Window), Draw);
        _pairing.Add(input);
    }

    private void Draw(MapInput input, IEnumerable<WindowInput> given)
    {
        List<FlushWindow> windows = [.. given.Select(window => window.WindowIn(input.Map))];
        int? ownBlockCount = Window is null ? input.BlockCount : null;
        if ((BlockCount ?? ownBlockCount) is { } blockCount)
        {
            windows.Insert(0, input.ToRequest(blockCount).FindWindow());
        }

        int width = Width ?? Math.Min(Math.Max(Terminal.Width(Host), PoolPicture.MinWidth), MaxWidth);
        if (_hasWritten)
        {
            WriteObject("");
        }

        _hasWritten = true;
        foreach (string text in PoolPicture.Draw(input.Snapshot(), windows, width))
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

using BufferManager.Pictures;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Show, "BufferMap", DefaultParameterSetName = MapSet)]
[OutputType(typeof(string))]
public sealed class ShowBufferMapCommand : MapCmdlet
{
    private const int MaxWidth = 1000;

    private PipedMaps? _maps;
    private bool _hasWritten;

    [Parameter(Position = 0, ParameterSetName = MapSet)]
    [Parameter(Position = 1, ParameterSetName = PoolSet)]
    [Alias("K")]
    [ValidateRange(1, int.MaxValue)]
    public int? BlockCount { get; set; }

    [Parameter]
    [ValidateNotNull]
    public PSObject? Window { get; set; }

    // The aliases keep the short forms that -Window would make ambiguous.
    [Parameter]
    [Alias("W", "Wi")]
    [ValidateRange(PoolPicture.MinWidth, MaxWidth)]
    public int? Width { get; set; }

    protected override void BeginProcessing() => _maps = new PipedMaps(this, Show) { IsArgument = Map is not null };

    private protected override void Process() => _maps!.Read(Map);

    private void Show(MapInput input)
    {
        List<FlushWindow> windows = [.. GivenFor(input).Select(window => window.WindowIn(input.Map))];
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

    /// <summary>The windows of -Window. If they answer several cases, a request gets only its own.</summary>
    private IEnumerable<WindowInput> GivenFor(MapInput input)
    {
        WindowInput[] windows = Window is null ? [] : [.. WindowInput.AllIn(Window)];
        bool nameTheirCase =
            windows.Any(window => window.Origin.Source is not null || window.Origin.Case != windows[0].Origin.Case);
        return nameTheirCase && input.Origin is { } own
            ? windows.Where(window => window.Origin.Source == own.Source && window.Origin.Case == own.Case)
            : windows;
    }
}

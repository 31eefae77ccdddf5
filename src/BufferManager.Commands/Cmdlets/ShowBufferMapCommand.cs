using BufferManager.Pictures;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.Show, "BufferMap", DefaultParameterSetName = MapSet)]
[OutputType(typeof(string))]
public sealed class ShowBufferMapCommand : BlockCountCmdlet
{
    private const int MaxWidth = 1000;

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
    [ValidateRange(PictureLayout.MinWidth, MaxWidth)]
    public int? Width { get; set; }

    private protected override void Process(Pool pool)
    {
        List<FlushWindow> windows = [.. GivenFor(pool).Select(window => window.On(pool.Map))];
        if ((BlockCount ?? (Window is null ? pool.BlockCount : null)) is { } blockCount)
        {
            windows.Insert(0, pool.ToRequest(blockCount).FindWindow());
        }

        int width = Width ?? Math.Min(Math.Max(Terminal.Width(Host), PictureLayout.MinWidth), MaxWidth);
        if (_hasWritten)
        {
            WriteObject("");
        }

        _hasWritten = true;
        foreach (string text in PoolPicture.Draw(pool.Snapshot(), windows, width))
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
    private IEnumerable<WindowRange> GivenFor(Pool pool)
    {
        var byCase = (Window is null ? [] : WindowRange.AllIn(Window)).ToLookup(static window => (window.Origin.Source, window.Origin.Case));
        return pool.Origin is { } origin && (byCase.Count > 1 || byCase.Any(static group => group.Key.Source is not null))
            ? byCase[(origin.Source, origin.Case)]
            : byCase.SelectMany(static group => group);
    }
}

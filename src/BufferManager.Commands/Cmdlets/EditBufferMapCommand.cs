namespace BufferManager.Commands;

[Cmdlet(VerbsData.Edit, "BufferMap", DefaultParameterSetName = RangeSet)]
[OutputType(typeof(BufferMap))]
public sealed class EditBufferMapCommand : BufferCmdlet
{
    private const string RangeSet = "Range";

    /// <summary>Piped windows are collected first, because they are all set in one copy of the map.</summary>
    private readonly List<WindowInput> _pipedWindows = [];
    private WindowPairing? _pairing;
    private Target _target;
    private bool _isMapArgument;

    /// <summary>How the caller says which buffers to set.</summary>
    private enum Target
    {
        Range,
        WindowArgument,
        PipedWindows,
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public PSObject? Map { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Window))]
    public PSObject? Window { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = RangeSet)]
    [Number]
    public int Start { get; set; }

    [Parameter(ParameterSetName = RangeSet)]
    [Number]
    public int Count { get; set; } = 1;

    // A string, because PowerShell would turn the number 7 into the character U+0007.
    [Parameter(Mandatory = true)]
    [ArgumentCompleter(typeof(StateCompleter))]
    public string State { get; set; } = "";

    private PipedMaps Maps => field ??= new PipedMaps(this, Edit);

    protected override void BeginProcessing()
    {
        _isMapArgument = Map is not null;
        if (MyInvocation.BoundParameters.ContainsKey(nameof(Start)))
        {
            _target = Target.Range;
        }
        else
        {
            _target = Window is null ? Target.PipedWindows : Target.WindowArgument;
        }
    }

    private protected override void Process()
    {
        if (_target != Target.PipedWindows)
        {
            Maps.Read(Map, _isMapArgument);
        }
        else if (_isMapArgument)
        {
            _pipedWindows.AddRange(WindowInput.AllIn(Window));
        }
        else
        {
            throw ErrorRecords.WrongObject(
                Map, "a piped window with -Map, or a piped map with -Window or -Start", advise: false);
        }
    }

    private protected override void End()
    {
        if (_pipedWindows.Count > 0 && !HasFailed)
        {
            Maps.Read(Map, _isMapArgument);
        }

        _pairing?.End();
    }

    private void Edit(MapInput input)
    {
        if (_target == Target.Range)
        {
            WriteObject(input.Snapshot().With([(Start, Count)], State));
            return;
        }

        _pairing ??= new WindowPairing(this, _target == Target.PipedWindows ? _pipedWindows : WindowInput.AllIn(Window), SetWindows)
        {
            AdviceForSkippedRequests = "To change every request, pipe their maps: $requests.Map | Edit-BufferMap.",
        };
        _pairing.Add(input);
    }

    private void SetWindows(MapInput input, IEnumerable<WindowInput> windows) =>
        WriteObject(input.Snapshot().With(windows.Select(window => window.RangeIn(input.Map)), State));
}

using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.Edit, "BufferMap", DefaultParameterSetName = RangeSet)]
[OutputType(typeof(BufferMap))]
public sealed class EditBufferMapCommand : MapCmdlet
{
    private const string RangeSet = "Range";

    /// <summary>Piped windows are all set in one copy, so they wait for the last. Null when windows are not piped.</summary>
    private List<WindowRange>? _piped;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("InputObject")]
    public override PSObject? Map { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(Window))]
    public PSObject? Window { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = RangeSet)]
    public int Start { get; set; }

    [Parameter(ParameterSetName = RangeSet)]
    public int Count { get; set; } = 1;

    // A string, because PowerShell would turn the number 7 into the character U+0007.
    [Parameter(Mandatory = true)]
    [ArgumentCompleter(typeof(StateCompleter))]
    public string State { get; set; } = "";

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        _piped = Window is null && !MyInvocation.BoundParameters.ContainsKey(nameof(Start)) ? [] : null;
    }

    private protected override void Process()
    {
        if (_piped is null)
        {
            base.Process();
        }
        else
        {
            _piped.AddRange(IsArgument
                ? WindowRange.AllIn(Window)
                : throw ErrorRecords.WrongObject(Map, "a piped window with -Map, or a piped map with -Window or -Start", advise: false));
        }
    }

    private protected override void End()
    {
        if (_piped is [_, ..] && !HasFailed)
        {
            base.Process();
        }
    }

    private protected override void Process(Pool pool)
    {
        IEnumerable<(int Start, int Count)> ranges = (_piped ?? (Window is null ? null : WindowRange.AllIn(Window)))?.Select(window => window.In(pool.Map)) ?? [(Start, Count)];
        if (State.Length != 1 || !Cells.IsState(State[0]))
        {
            throw new BufferInputException(ErrorIds.InvalidState, $"Found {Wording.Quote(State)}; expected one character, {Wording.AState}.");
        }

        BufferPool copy = pool.Snapshot().ToPool();
        foreach ((int start, int count) in ranges)
        {
            if (Arguments.RangeFault(start, count, copy.BufferCount) is { } fault)
            {
                throw new BufferInputException(ErrorIds.RangeOutsidePool, fault);
            }

            copy.Set(start, count, State[0]);
        }

        WriteObject(copy.ToMap());
    }
}

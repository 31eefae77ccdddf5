using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.Edit, "BufferMap", DefaultParameterSetName = RangeSet)]
[OutputType(typeof(BufferMap))]
public sealed class EditBufferMapCommand : MapCmdlet
{
    private const string RangeSet = "Range";

    [Parameter(Mandatory = true, ParameterSetName = nameof(Window))]
    public PSObject? Window { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = RangeSet)]
    public int Start { get; set; }

    [Parameter(ParameterSetName = RangeSet)]
    public int Count { get; set; } = 1;

    // A string, because PowerShell would turn the number 7 into the character U+0007.
    [Parameter(Mandatory = true)]
    public string State { get; set; } = "";

    private protected override void Process(Pool pool)
    {
        (int start, int count) = Window is null ? (Start, Count) : WindowRange.From(Window).In(pool.Map);
        if (State.Length != 1 || !Cells.IsState(State[0]))
        {
            throw new BufferInputException(ErrorIds.InvalidState, $"Found {Wording.Quote(State)}; expected one character, {Wording.AState}.");
        }

        if (Arguments.RangeFault(start, count, pool.Map.BufferCount) is { } fault)
        {
            throw new BufferInputException(ErrorIds.RangeOutsidePool, fault);
        }

        BufferPool copy = pool.Snapshot().ToPool();
        copy.Set(start, count, State[0]);
        WriteObject(copy.ToMap());
    }
}

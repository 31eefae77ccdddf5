using BufferManager.Maps;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.New, "BufferMap", DefaultParameterSetName = nameof(State))]
[OutputType(typeof(BufferMap))]
public sealed class NewBufferMapCommand : BufferCmdlet
{
    private const string FreeSet = "Free";

    private readonly StateText _states = new();

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(State))]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(StateCompleter))]
    public PSObject? State { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = FreeSet)]
    [Parameter(Mandatory = true, ParameterSetName = nameof(Random))]
    [ValidateRange(1, BufferMap.MaxBufferCount)]
    [Number]
    public int BufferCount { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Random))]
    public SwitchParameter Random { get; set; }

    [Parameter(ParameterSetName = nameof(Random))]
    [Number]
    public long? Seed { get; set; }

    [Parameter(ParameterSetName = nameof(Random))]
    [ValidateRange(0.0, 1.0)]
    [Number]
    public double? FreeRatio { get; set; }

    [Parameter(ParameterSetName = nameof(Random))]
    [ValidateRange(0.0, 1.0)]
    [Number]
    public double LockedRatio { get; set; }

    private protected override void Process()
    {
        if (BufferCount == 0 && !HasFailed)
        {
            StateArgument.AppendTo(_states, State, isLoneArgument: !MyInvocation.ExpectingInput, Cancellation);
        }
    }

    private protected override void End()
    {
        if (!HasFailed)
        {
            WriteObject(BufferCount == 0 ? _states.Build() : Generate());
        }
    }

    private BufferMap Generate()
    {
        if (!Random)
        {
            return BufferMap.AllFree(BufferCount);
        }

        long seed = Seed ?? BitConverter.ToUInt32(Guid.NewGuid().ToByteArray(), 0);
        WriteVerbose(FormattableString.Invariant($"The seed is {seed}."));
        return RandomMap.Create(
            BufferCount, seed, FreeRatio ?? RandomMap.EvenFreeRatio(LockedRatio), LockedRatio, Cancellation);
    }
}

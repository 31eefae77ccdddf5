using BufferManager.Contest;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertTo, "BufferInput", DefaultParameterSetName = MapSet)]
[OutputType(typeof(string))]
public sealed class ConvertToBufferInputCommand : MapCmdlet
{
    // The count heads the file, so nothing can be written before the last case has come.
    private readonly List<BufferRequest> _requests = [];

    [Parameter(Position = 0, ParameterSetName = MapSet)]
    [Parameter(Position = 1, ParameterSetName = PoolSet)]
    [Alias("K")]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, int.MaxValue)]
    [Number(IsList = true)]
    public int[]? BlockCount { get; set => field = FirstBlockCount(field, value); }

    [Parameter]
    public SwitchParameter SingleCase { get; set; }

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        NumberAttribute.WarnIfAmbiguous(this, BlockCount);
    }

    private protected override void Process(MapInput input) =>
        _requests.AddRange((BlockCount ?? [input.OwnBlockCount()]).Select(input.ToRequest));

    private protected override void End()
    {
        if (SingleCase && _requests.Count > 1)
        {
            throw new BufferInputException(
                ErrorIds.MoreThanOneCase,
                $"A single-case file holds one case, but {_requests.Count} were given. Leave out -SingleCase, or select one.");
        }

        if (_requests.Count > 0)
        {
            WriteEach(SingleCase ? ContestFormat.CaseLines(_requests[0]) : ContestFormat.MultiCaseLines(_requests));
        }
    }
}

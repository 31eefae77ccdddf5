using BufferManager.Messages;
using BufferManager.Replay;
using BufferManager.Traces;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "BufferPolicy", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(ReplayResult))]
public sealed class MeasureBufferPolicyCommand() : FileCmdlet("Replaying trace")
{
    // The trace that piped requests form. After a bad row it is null, and later rows are passed over.
    private TraceReplay? _piped;
    private long _rows;

    [Parameter(Mandatory = true)]
    [ValidateRange(1, BufferMap.MaxBufferCount)]
    public int[] BufferCount { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateSet(Replay.Policy.FlushWindow, Replay.Policy.Lru)]
    public string[] Policy { get; set; } = [Replay.Policy.FlushWindow, Replay.Policy.Lru];

    [Parameter]
    [ValidateRange(1, 9)]
    public int InitialWorthiness { get; set; } = Worthiness.Default.Initial;

    [Parameter]
    [ValidateRange(0, 9)]
    public int HitBonus { get; set; } = Worthiness.Default.HitBonus;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int AgingRate { get; set; } = Worthiness.Default.AgingRate;

    private protected override void ReadFile(string path, Stream content)
    {
        TraceReplay replay = StartReplay(path);
        TraceParser.Read(content, path, request => replay.Serve(request.FirstBlock, request.Count));
        WriteEach(replay.Results());
    }

    private protected override void ReadObject(PSObject input)
    {
        foreach (PSObject row in Rows.In(input))
        {
            if ((++_rows == 1 ? StartReplay(null) : _piped) is not { } replay)
            {
                return;
            }

            _piped = null;
            (ulong firstBlock, int count) = ToRequest(row, Place.Row(_rows));
            replay.Serve(firstBlock, count);
            _piped = replay;
        }
    }

    private protected override void EndObjects()
    {
        TraceReplay? replay = _piped;
        (_piped, _rows) = (null, 0);
        if (replay is not null)
        {
            WriteEach(replay.Results());
        }
    }

    private protected override void ReportNoInput() => Report(TraceReplay.NoRequestIn(null));

    private static TraceRequest ToRequest(PSObject row, Place place) => row.BaseObject is string
        ? throw ErrorRecords.WrongObject(row, "a file, or an object with StartBlock and BlockCount. To read a trace by its name, use -Path")
        : TraceRequest.Parse(
            Rows.Column(row, TraceRequest.StartBlockName, place)?.Trim() ?? "",
            place,
            Rows.Column(row, TraceRequest.BlockCountName, place)?.Trim() ?? "",
            place,
            ErrorIds.InvalidColumnValue);

    private TraceReplay StartReplay(string? path) => new(path, BufferCount, Policy, new Worthiness(InitialWorthiness, HitBonus, AgingRate), () =>
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress!.ShowIfDue();
    });
}

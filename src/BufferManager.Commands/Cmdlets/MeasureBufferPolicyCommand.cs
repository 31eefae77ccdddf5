using System.Collections;
using BufferManager.Messages;
using BufferManager.Replay;
using BufferManager.Tables;
using BufferManager.Traces;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "BufferPolicy", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(ReplayResult))]
public sealed class MeasureBufferPolicyCommand() : TableCmdlet("Replaying trace")
{
    private const string Auto = nameof(Auto);

    private TraceOptions _options = new();

    // The alias keeps the short form that -BlockSize would make ambiguous.
    [Parameter(Mandatory = true)]
    [Alias("B")]
    [ValidateRange(1, BufferMap.MaxBufferCount)]
    public int[] BufferCount { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [PolicyName]
    [ArgumentCompleter(typeof(PolicyNameAttribute))]
    public string[] Policy { get; set; } = [nameof(FlushWindow), nameof(Lru)];

    [Parameter]
    [ValidateRange(1, 9)]
    public int InitialWorthiness { get; set; } = Worthiness.Default.Initial;

    [Parameter]
    [ValidateRange(0, 9)]
    public int HitBonus { get; set; } = Worthiness.Default.HitBonus;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int AgingRate { get; set; } = Worthiness.Default.AgingRate;

    [Parameter]
    [ValidateSet(Auto, "Plain", "Arc", "Lirs", "Spc", "Msr", "Alibaba", "Tencent", "Systor", "CloudPhysics", "DiskSim", "Fiu", "Blkparse", "Fio", "ProcessMonitor")]
    public string Format { get; set; } = Auto;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public IDictionary? Column { get; set; }

    [Parameter]
    [ValidateRange(1, 1 << 30)]
    public int BlockSize { get; set; } = TraceOptions.DefaultBlockSize;

    [Parameter]
    [ValidateSet(nameof(Direction.All), nameof(Direction.Read), nameof(Direction.Write))]
    public string Operation { get; set; } = nameof(Direction.All);

    [Parameter]
    [ValidateRange(0L, long.MaxValue)]
    public long WarmUp { get; set; }

    protected override void BeginProcessing()
    {
        try
        {
            _options = new TraceOptions(TraceFormat.Named(Format), (uint)BlockSize, LanguagePrimitives.ConvertTo<Direction>(Operation))
                .WithColumns(Column?.Keys.Cast<object>().Select(key => (Values.Text(key) ?? "", Values.Text(Column[key]) ?? "")) ?? []);
        }
        catch (BufferInputException exception)
        {
            ThrowTerminatingError(ErrorRecords.From(exception));
        }
    }

    private protected override Job Start(string? path) => new Run(this, path);

    private sealed class Run : Job, ITraceListener
    {
        private readonly MeasureBufferPolicyCommand _cmdlet;
        private readonly TraceTable _trace;
        private readonly TraceReplay _replay;

        public Run(MeasureBufferPolicyCommand cmdlet, string? path)
        {
            (_cmdlet, _trace) = (cmdlet, new TraceTable(cmdlet._options, this));
            var worthiness = new Worthiness(cmdlet.InitialWorthiness, cmdlet.HitBonus, cmdlet.AgingRate);
            _replay = new TraceReplay(path, new ReplayOptions(cmdlet.BufferCount, cmdlet.Policy, worthiness, cmdlet.WarmUp), cmdlet.Progress!.ShowIfDue, cmdlet.Cancellation);
        }

        public override Table Table => _trace;

        public void OnRequest(ulong firstBlock, int count) => _replay.Serve(firstBlock, count);

        public void OnWarning(string message) => _cmdlet.WriteWarning(message);

        public void OnLayout(string message) => _cmdlet.WriteVerbose(message);

        public override void Finish(Place source) => _cmdlet.WriteEach(_trace.HasRequests ? _replay.Results(source, _trace.Format) : throw _trace.Empty(source));

        public override void Dispose()
        {
            _replay.Dispose();
            base.Dispose();
        }
    }
}

using System.Collections;
using BufferManager.Replay;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "BufferPolicy", DefaultParameterSetName = PipelineSet)]
[OutputType(typeof(ReplayResult))]
public sealed class MeasureBufferPolicyCommand() : FileCmdlet("Replaying trace")
{
    private FileInput? _input;

    [Parameter(Mandatory = true)]
    [ValidateRange(1, BufferMap.MaxBufferCount)]
    [Number(IsList = true)]
    public int[] BufferCount { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [PolicyName]
    [ArgumentCompleter(typeof(PolicyNameAttribute))]
    public string[] Policy { get; set; } = ["FlushWindow", "Lru"];

    [Parameter]
    [ValidateRange(1, 9)]
    [Number]
    public int InitialWorthiness { get; set; } = Worthiness.Default.Initial;

    [Parameter]
    [ValidateRange(0, 9)]
    [Number]
    public int HitBonus { get; set; } = Worthiness.Default.HitBonus;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    [Number]
    public int AgingRate { get; set; } = Worthiness.Default.AgingRate;

    [Parameter]
    [FormatName]
    [ArgumentCompleter(typeof(FormatNameAttribute))]
    public string Format { get; set; } = FormatNameAttribute.Auto;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public IDictionary? Column { get; set; }

    [Parameter]
    [ValidateRange(1, 1 << 30)]
    [Number]
    public int BlockSize { get; set; } = TraceOptions.DefaultBlockSize;

    [Parameter]
    [ValidateSet("All", "Read", "Write")]
    public string Operation { get; set; } = "All";

    [Parameter]
    [ValidateRange(0L, long.MaxValue)]
    [Number]
    public long WarmUp { get; set; }

    [Parameter]
    public SwitchParameter Hexadecimal { get; set; }

    private protected override FileInput Input => _input!;

    protected override void BeginProcessing() => TerminatingOnError(() =>
    {
        NumberAttribute.WarnIfAmbiguous(this, BufferCount);
        TraceOptions trace = ReadTraceOptions();
        var replay = new ReplayOptions(BufferCount, Policy, new Worthiness(InitialWorthiness, HitBonus, AgingRate), WarmUp);
        var feedback = new Feedback(Report, WriteWarning, WriteVerbose, Progress.ShowIfDue, Cancellation);
        TableJob StartReplay(TextSource? source)
        {
            var simulator = new Simulator(source, trace, replay, feedback);
            return new TableJob(simulator.Table, () => Write([.. simulator.Results()]), simulator);
        }

        _input = new FileInput(this, new TableInput(this, StartReplay) { NeedsLines = trace.NeedsLines });
    });

    private void Write(ReplayResult[] results)
    {
        bool hasWrites = results.Any(static result => result.WriteBacks is not null);
        foreach (PSObject result in results.Select(PSObject.AsPSObject))
        {
            // A table's columns are fixed, so a type name selects the one that has the writes.
            if (hasWrites)
            {
                result.TypeNames.Insert(0, "BufferManager.ReplayResult#Writes");
            }

            WriteObject(result);
        }
    }

    private TraceOptions ReadTraceOptions()
    {
        IEnumerable<(string, string)> columns =
            Column?.Keys.Cast<object>().Select(key => (Values.Text(key) ?? "", Values.Text(Column[key]) ?? "")) ?? [];
        return TraceOptions.Parse(Format, BlockSize, Operation).WithColumns(columns) with
        {
            Hexadecimal = Hexadecimal,
            IsBlockSizeGiven = MyInvocation.BoundParameters.ContainsKey(nameof(BlockSize)),
        };
    }
}

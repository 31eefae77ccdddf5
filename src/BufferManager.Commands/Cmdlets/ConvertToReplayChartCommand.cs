using System.Globalization;
using BufferManager.Pictures;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.ConvertTo, "ReplayChart")]
[OutputType(typeof(string))]
public sealed class ConvertToReplayChartCommand : BufferCmdlet
{
    private readonly List<ChartPoint> _points = [];

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Process() => _points.AddRange(Rows.In(InputObject!).Select(ToPoint));

    private protected override void End()
    {
        if (_points.Count > 0 && !HasFailed)
        {
            WriteEach(ReplayChart.Draw(_points));
        }
    }

    private static ChartPoint ToPoint(PSObject result)
    {
        long Count(string name, long least, long most = long.MaxValue)
        {
            string? text = Values.GetText(result, name);
            bool isWhole = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long count);
            return isWhole && count >= least && count <= most
                ? count
                : throw ErrorRecords.WrongObject(result, $"a result of Measure-BufferPolicy, with its {name}");
        }

        long blocks = Count(nameof(ReplayResult.Blocks), 1);
        bool hasWrites = !string.IsNullOrEmpty(Values.GetText(result, nameof(ReplayResult.WriteTransfers)));
        return new ChartPoint(
            MapInput.OriginOf(result).Source,
            Count(nameof(ReplayResult.Requests), 1),
            blocks,
            Values.GetText(result, nameof(ReplayResult.Policy)) ?? "",
            (int)Count(nameof(ReplayResult.BufferCount), 1, int.MaxValue),
            Count(nameof(ReplayResult.Hits), 0, blocks),
            Count(nameof(ReplayResult.Transfers), 0),
            hasWrites ? Count(nameof(ReplayResult.WriteTransfers), 0) : null);
    }
}

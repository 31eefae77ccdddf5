using OxyPlot;
using OxyPlot.Axes;

namespace BufferManager.Adapters;

/// <summary>A logarithmic axis that is labelled at the sizes that were tried, as far as the labels have room.</summary>
internal sealed class SizeAxis : LogarithmicAxis
{
    private const int MostLabels = 6;

    private readonly List<double> _labelled = [];

    public SizeAxis(IEnumerable<int> bufferCounts)
    {
        double[] sizes = [.. bufferCounts.Distinct().OrderBy(static size => size)];
        double span = Math.Max(sizes.Last() / sizes[0], 2);
        double margin = Math.Pow(span, 0.06);
        Position = AxisPosition.Bottom;
        Title = "Buffers (logarithmic)";
        StringFormat = "#,0";
        MajorGridlineStyle = LineStyle.Solid;
        AxisTitleDistance = 12;
        Minimum = sizes[0] / margin;
        Maximum = sizes.Last() * margin;
        foreach (double size in sizes)
        {
            if (_labelled.Count == 0 || size / _labelled.Last() >= Math.Pow(span, 1.0 / MostLabels))
            {
                _labelled.Add(size);
            }
        }
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = majorTickValues = _labelled;
        minorTickValues = [];
    }
}

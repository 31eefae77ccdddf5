using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Curve = (string Name, int Style, (int BufferCount, double HitRatio, long Transfers)[] Points);

namespace BufferManager.Adapters;

/// <summary>Draws hit ratio and transfers against pool size, side by side, in a row for each trace.</summary>
internal static class Chart
{
    private const int Width = 920;
    private const int RowHeight = 360;
    private const int TitleHeight = 34;
    private const int LegendWidth = 190;
    private const string Font = "Helvetica, Arial, sans-serif";

    // Okabe and Ito's colours, which stay apart for the colour-blind. The dashes and markers say the same without colour.
    private static readonly (string Colour, LineStyle Dashes, MarkerType Marker)[] Styles =
    [
        ("#000000", LineStyle.Dot, MarkerType.Cross), ("#CC79A7", LineStyle.DashDot, MarkerType.Plus),
        ("#E69F00", LineStyle.Dash, MarkerType.Triangle),
        ("#009E73", LineStyle.LongDash, MarkerType.Square), ("#D55E00", LineStyle.DashDotDot, MarkerType.Diamond),
        ("#0072B2", LineStyle.Solid, MarkerType.Circle),
        ("#777777", LineStyle.DashDashDot, MarkerType.Star),
    ];

    public static string Draw((string Title, Curve[] Curves)[] traces)
    {
        using var svg = new MemoryStream();

        // A background of its own makes it read the same on a dark page and a light one.
        // Not every viewer aligns text vertically, so the library is asked to do it by position.
        using (var canvas = new SvgRenderContext(svg, Width, RowHeight * traces.Length, false, new RoomyMeasurer(),
            OxyColors.White, useVerticalTextAlignmentWorkaround: true))
        {
            for (int row = 0; row < traces.Length; row++)
            {
                // A plot's own title would take ^{ and _{ in a file's name for markup.
                double top = row * RowHeight;
                canvas.DrawText(new ScreenPoint(16, top + 12), traces[row].Title, OxyColors.Black, Font, 15,
                    FontWeights.Bold, 0, HorizontalAlignment.Left, VerticalAlignment.Top, null);
                const int Half = (Width - LegendWidth) / 2;
                Render(Plot(traces[row].Curves, isHits: true), canvas, new OxyRect(
                    0, top + TitleHeight, Half, RowHeight - TitleHeight));
                Render(Plot(traces[row].Curves, isHits: false), canvas, new OxyRect(
                    Half, top + TitleHeight, Width - Half, RowHeight - TitleHeight));
            }

            canvas.Complete();
            canvas.Flush();
        }

        return Encoding.UTF8.GetString(svg.ToArray()).TrimStart('\uFEFF');
    }

    private static void Render(IPlotModel plot, IRenderContext canvas, OxyRect area)
    {
        plot.Update(updateData: true);
        plot.Render(canvas, area);
        if (((PlotModel)plot).GetLastPlotException() is { } exception)
        {
            throw new InvalidOperationException("The chart could not be drawn.", exception);
        }
    }

    private static PlotModel Plot(Curve[] curves, bool isHits)
    {
        var plot = new PlotModel { DefaultFont = Font, Culture = CultureInfo.InvariantCulture,
            PlotAreaBorderColor = OxyColors.Gray };
        plot.Axes.Add(new SizeAxis([.. curves.SelectMany(static curve => curve.Points)
            .Select(static point => (double)point.BufferCount).Distinct().OrderBy(static size => size)]));
        plot.Axes.Add(new LinearAxis
        {
            Title = isHits ? "Hit ratio (higher is better)" : "Transfers (lower is better)",
            StringFormat = isHits ? "0.##%" : "#,0.##",
            Minimum = 0,
            MinimumRange = isHits ? 0.01 : 5,
            AbsoluteMinimum = 0,
            MaximumPadding = 0.05,
            MinorTickSize = 0,
            AxisTitleDistance = 16,
            MajorGridlineStyle = LineStyle.Solid,
        });
        foreach ((string name, int style, (int BufferCount, double HitRatio, long Transfers)[] points) in curves)
        {
            (string colour, LineStyle dashes, MarkerType marker) = Styles[style % Styles.Length];
            var line = new LineSeries
            {
                // A word joiner keeps a brace from being taken for markup.
                Title = name.Replace("{", "\u2060{"),
                Color = OxyColor.Parse(colour),
                LineStyle = style < Styles.Length
                    ? dashes
                    : Styles[(style + (style / Styles.Length)) % Styles.Length].Dashes,
                MarkerType = marker,
                MarkerSize = 4.5,
                MarkerFill = OxyColors.Transparent,
                MarkerStroke = OxyColor.Parse(colour),
                MarkerStrokeThickness = 1.5,
                StrokeThickness = 1.5,
            };
            line.Points.AddRange(points.Select(point =>
                new DataPoint(point.BufferCount, isHits ? point.HitRatio : point.Transfers)));
            plot.Series.Add(line);
        }

        if (!isHits)
        {
            plot.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop, LegendSymbolLength = 40, LegendLineSpacing = 6 });
        }

        return plot;
    }

    /// <summary>The library measures Helvetica. A viewer that lacks it may use a wider font.</summary>
    private sealed class RoomyMeasurer() : PdfRenderContext(Width, RowHeight, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.66 * fontSize * text.Length, base.MeasureText(text, fontFamily, fontSize, fontWeight).Height);
    }

    /// <summary>A logarithmic axis that is labelled at the sizes that were tried, as far as the labels have room.</summary>
    private sealed class SizeAxis : LogarithmicAxis
    {
        private const int MostLabels = 6;

        private readonly List<double> _labelled = [];

        public SizeAxis(double[] sizes)
        {
            double span = Math.Max(sizes[sizes.Length - 1] / sizes[0], 2);
            (Position, Title, StringFormat, MajorGridlineStyle) =
                (AxisPosition.Bottom, "Buffers (logarithmic)", "#,0", LineStyle.Solid);
            AxisTitleDistance = 12;
            (Minimum, Maximum) = (sizes[0] / Math.Pow(span, 0.06), sizes[sizes.Length - 1] * Math.Pow(span, 0.06));
            foreach (double size in sizes.Where(size =>
                _labelled.Count == 0 || size / _labelled[_labelled.Count - 1] >= Math.Pow(span, 1.0 / MostLabels)))
            {
                _labelled.Add(size);
            }
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (_labelled, _labelled, []);
    }
}

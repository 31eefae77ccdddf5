using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Curve = (string Name, int Colour, bool IsWindow, (int BufferCount, double HitRatio, long Transfers, long? WriteTransfers)[] Points);

namespace BufferManager.Adapters;

/// <summary>Draws hit ratio, transfers and any write transfers against pool size, side by side, in a row for each trace.</summary>
internal static class Chart
{
    private const int PlotWidth = 400;
    private const int RowHeight = 440;
    private const int TitleHeight = 34;
    private const int LegendWidth = 200;
    private const string Font = "Helvetica, Arial, sans-serif";
    private const string BoundGrey = "#999999";

    // Okabe and Ito's colours, which stay apart for the colour-blind. The markers say the same without colour.
    private static readonly string[] Colours = ["#000000", "#56B4E9", "#E69F00", "#0072B2", "#CC79A7", "#009E73", "#D55E00"];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Cross, MarkerType.Plus, MarkerType.Star, MarkerType.Circle,
        MarkerType.Diamond, MarkerType.Square, MarkerType.Triangle,
    ];

    private enum Measure
    {
        HitRatio,
        Transfers,
        WriteTransfers,
    }

    public static string Draw((string Title, Curve[] Curves)[] traces)
    {
        using var svg = new MemoryStream();
        int width = LegendWidth + (PlotWidth * traces.Max(static trace => MeasuresOf(trace.Curves).Length));

        // A background of its own makes it read the same on a dark page and a light one.
        // Not every viewer aligns text vertically, so the library is asked to do it by position.
        using (var canvas = new SvgRenderContext(
            svg, width, RowHeight * traces.Length, false, new RoomyMeasurer(), OxyColors.White,
            useVerticalTextAlignmentWorkaround: true))
        {
            for (int row = 0; row < traces.Length; row++)
            {
                DrawRow(canvas, row * RowHeight, traces[row].Title, traces[row].Curves);
            }

            canvas.Complete();
            canvas.Flush();
        }

        return Encoding.UTF8.GetString(svg.ToArray()).TrimStart('\uFEFF');
    }

    private static void DrawRow(SvgRenderContext canvas, double top, string title, Curve[] curves)
    {
        // A plot's own title would take ^{ and _{ in a file's name for markup.
        canvas.DrawText(
            new ScreenPoint(16, top + 12), title, OxyColors.Black, Font, 15, FontWeights.Bold, 0,
            HorizontalAlignment.Left, VerticalAlignment.Top, null);
        Measure[] measures = MeasuresOf(curves);
        for (int index = 0; index < measures.Length; index++)
        {
            bool hasLegend = index == measures.Length - 1;
            var area = new OxyRect(
                index * PlotWidth, top + TitleHeight, PlotWidth + (hasLegend ? LegendWidth : 0), RowHeight - TitleHeight);
            Render(Plot(curves, measures[index], hasLegend), canvas, area);
        }
    }

    private static Measure[] MeasuresOf(Curve[] curves) =>
        curves.Any(static curve => curve.Points.Any(static point => point.WriteTransfers is not null))
            ? [Measure.HitRatio, Measure.Transfers, Measure.WriteTransfers]
            : [Measure.HitRatio, Measure.Transfers];

    private static IEnumerable<DataPoint> PointsOf(Curve curve, Measure measure) =>
        from point in curve.Points
        let value = measure switch
        {
            Measure.HitRatio => point.HitRatio,
            Measure.Transfers => point.Transfers,
            _ => (double?)point.WriteTransfers,
        }
        where value is not null
        select new DataPoint(point.BufferCount, value.Value);

    private static void Render(IPlotModel plot, IRenderContext canvas, OxyRect area)
    {
        plot.Update(updateData: true);
        plot.Render(canvas, area);
        if (((PlotModel)plot).GetLastPlotException() is { } exception)
        {
            throw new InvalidOperationException("The chart could not be drawn.", exception);
        }
    }

    private static PlotModel Plot(Curve[] curves, Measure measure, bool hasLegend)
    {
        bool isHits = measure == Measure.HitRatio;
        var plot = new PlotModel
        {
            DefaultFont = Font,
            Culture = CultureInfo.InvariantCulture,
            PlotAreaBorderColor = OxyColors.Gray,
        };
        plot.Axes.Add(new SizeAxis(curves.SelectMany(static curve => curve.Points)
            .Select(static point => point.BufferCount)));
        plot.Axes.Add(new LinearAxis
        {
            Title = measure switch
            {
                Measure.HitRatio => "Hit ratio (higher is better)",
                Measure.Transfers => "Transfers (lower is better)",
                _ => "Write transfers (lower is better)",
            },
            StringFormat = isHits ? "0.##%" : "#,0.##",
            Minimum = 0,
            MinimumRange = isHits ? 0.01 : 5,
            AbsoluteMinimum = 0,
            MaximumPadding = 0.05,
            MinorTickSize = 0,
            AxisTitleDistance = 16,
            MajorGridlineStyle = LineStyle.Solid,
        });
        foreach (Curve curve in curves)
        {
            plot.Series.Add(curve.Colour < 0 ? Bound(curve, isHits) : Line(curve, measure));
        }

        if (hasLegend)
        {
            plot.Legends.Add(new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 44,
                LegendLineSpacing = 8,
            });
        }

        return plot;
    }

    /// <summary>Solid for the window, and dashed for block by block.</summary>
    private static LineSeries Line(Curve curve, Measure measure)
    {
        var colour = OxyColor.Parse(Colours[curve.Colour % Colours.Length]);

        // When the colours begin again, each goes with another marker.
        int round = curve.Colour / Colours.Length;
        return new LineSeries
        {
            // A word joiner keeps a brace from being taken for markup.
            Title = curve.Name.Replace("{", "\u2060{"),
            ItemsSource = PointsOf(curve, measure),
            Color = colour,
            LineStyle = curve.IsWindow ? LineStyle.Solid : LineStyle.Dash,
            StrokeThickness = curve.IsWindow ? 2 : 1.25,
            MarkerType = Markers[(curve.Colour + round) % Markers.Length],
            MarkerSize = 3.5,
            MarkerFill = curve.IsWindow ? colour : OxyColors.White,
            MarkerStroke = colour,
        };
    }

    /// <summary>It bounds the hits and not the transfers, so beside those it is only in the legend.</summary>
    private static LineSeries Bound(Curve curve, bool isHits) => new()
    {
        Title = $"{curve.Name} (bound)",
        ItemsSource = isHits ? PointsOf(curve, Measure.HitRatio) : [],
        Color = OxyColor.Parse(BoundGrey),
        StrokeThickness = 4,
        MarkerType = MarkerType.Circle,
        MarkerSize = 2.5,
        MarkerFill = OxyColor.Parse(BoundGrey),
    };

    /// <summary>The library measures Helvetica. A viewer that lacks it may use a wider font.</summary>
    private sealed class RoomyMeasurer() : PdfRenderContext(PlotWidth, RowHeight, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.66 * fontSize * text.Length, base.MeasureText(text, fontFamily, fontSize, fontWeight).Height);
    }
}

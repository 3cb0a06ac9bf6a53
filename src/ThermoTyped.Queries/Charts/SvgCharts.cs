using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ThermoTyped.Queries;

/// <summary>A curve and its 95 % band, point by point.</summary>
internal sealed record Band(string Title, List<(double X, double Value, double Low, double High)> Points);

/// <summary>Points that are drawn as dots of one colour.</summary>
internal sealed record Scatter(string Title, List<(double X, double Y)> Points)
{
    /// <summary>The place of the curve whose colour they have.</summary>
    public int Curve { get; init; }
}

/// <summary>The SVG pictures.</summary>
internal static class SvgCharts
{
    private const int Width = 760;

    // Okabe and Ito's palette, which colour-blind readers can tell apart.
    private static readonly string[] Palette =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
    ];

    // More bands than this would hide one another, and the lines.
    private const int MostBands = 5;

    // Once the colours are used up, they come again with other dashes.
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];

    public static string Curves(string abscissa, string quantity, List<Band> bands, List<Scatter> measured)
    {
        var showsBands = bands.Count <= MostBands;
        var model = Frame(
            showsBands ? "Values with their 95 % bands" : "Values, too many to show their 95 % bands",
            new LinearAxis { Title = abscissa },
            new LinearAxis { Title = quantity }
        );
        foreach (var (i, band) in bands.Index())
        {
            var area = new AreaSeries
            {
                Fill = OxyColor.FromAColor(45, Colour(i)),
                Color = OxyColors.Transparent,
                Color2 = OxyColors.Transparent,
                MinimumSegmentLength = 0,
                StrokeThickness = 0,
                IsVisible = showsBands,
            };
            area.Points.AddRange(band.Points.Select(point => new DataPoint(point.X, point.Low)));
            area.Points2.AddRange(band.Points.Select(point => new DataPoint(point.X, point.High)));
            // By default a point close to the last is dropped, and a step would lean.
            var line = new LineSeries
            {
                Title = Layout.Printable(band.Title),
                Color = Colour(i),
                LineStyle = Dashes[i / Palette.Length % Dashes.Length],
                MinimumSegmentLength = 0,
            };
            line.Points.AddRange(band.Points.Select(point => new DataPoint(point.X, point.Value)));

            // Every band lies under every line.
            model.Series.Insert(0, area);
            model.Series.Add(line);
        }

        foreach (var scatter in measured)
        {
            model.Series.Add(Dots(scatter, measured.Count == 1 ? OxyColors.Black : Colour(scatter.Curve), size: 3.5));
        }

        // The legend grows, and must not take the room of the curves.
        const int HeightPerEntry = 14;
        model.Legends[0].LegendSymbolLength = 28;
        model.Legends[0].LegendLineSpacing = 5;
        return Svg(model, height: 480 + (HeightPerEntry * Math.Max(0, bands.Count + measured.Count - 4)));
    }

    /// <summary>Each method's estimates against the measured values, with the line on which they would agree.</summary>
    public static string Parity(Property property, List<Scatter> methods)
    {
        var values = methods
            .SelectMany(method => method.Points)
            .SelectMany(point => new[] { point.X, point.Y })
            .DefaultIfEmpty(1)
            .ToList();
        var min = values.Min() - (0.1 * Math.Abs(values.Min()));
        var max = values.Max() + (0.1 * Math.Abs(values.Max())) + 1e-6;
        var model = Frame("Estimated against measured", Side("Measured"), Side("Estimated"));
        model.Series.Add(
            new LineSeries
            {
                Color = OxyColors.Gray,
                StrokeThickness = 1,
                Points = { new(min, min), new(max, max) },
            }
        );
        foreach (var (i, method) in methods.Index().Reverse())
        {
            model.Series.Add(Dots(method, OxyColor.FromAColor(150, Colour(i)), size: 2));
        }

        return Svg(model, height: Width);

        Axis Side(string name)
        {
            Axis axis = min > 0 && max > 10 * min ? new LogarithmicAxis() : new LinearAxis();
            axis.Title = $"{name} {property.Label} ({property.Unit})";
            axis.Minimum = min;
            axis.Maximum = max;
            return axis;
        }
    }

    private static OxyColor Colour(int index) => OxyColor.Parse(Palette[index % Palette.Length]);

    public static ScatterSeries Dots(Scatter scatter, OxyColor colour, double size)
    {
        var dots = new ScatterSeries
        {
            Title = Layout.Printable(scatter.Title),
            MarkerType = MarkerType.Circle,
            MarkerSize = size,
            MarkerFill = colour,
            MarkerStrokeThickness = 0,
        };
        dots.Points.AddRange(scatter.Points.Select(point => new ScatterPoint(point.X, point.Y)));
        return dots;
    }

    public static PlotModel Frame(string title, Axis x, Axis y)
    {
        var model = new PlotModel
        {
            Title = title,
            TitleFontSize = 15,
            Background = OxyColors.White,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            Culture = CultureInfo.InvariantCulture,
            Padding = new(12, 12, 24, 12),
        };
        x.Position = AxisPosition.Bottom;
        y.Position = AxisPosition.Left;
        foreach (var axis in new[] { x, y })
        {
            axis.MajorGridlineStyle = LineStyle.Solid;
            axis.MajorGridlineColor = OxyColor.FromRgb(232, 232, 232);
            axis.AxisTitleDistance = 12;
            model.Axes.Add(axis);
        }

        y.MinimumPadding = 0.04;
        y.MaximumPadding = 0.04;
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
            }
        );
        return model;
    }

    public static string Svg(PlotModel model, int height)
    {
        var svg = SvgExporter.ExportToString(
            model,
            Width,
            height,
            isDocument: true,
            new RoomyText(),
            useVerticalTextAlignmentWorkaround: true
        );
        return svg.TrimStart('\uFEFF') + "\n";
    }

    /// <summary>OxyPlot takes text for narrower than viewers draw it, and then clips the legend.</summary>
#pragma warning disable CS0618 // The SVG exporter measures with this class too.
    private sealed class RoomyText() : PdfRenderContext(1, 1, OxyColors.White)
#pragma warning restore CS0618
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new((0.58 * fontSize * text.Length) + 2, 0.85 * fontSize);
    }
}

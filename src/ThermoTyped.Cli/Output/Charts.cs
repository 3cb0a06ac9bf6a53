using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ThermoTyped.Cli;

/// <summary>A curve and its 95 % band, point by point.</summary>
internal sealed record Band(string Title, List<(double Kelvin, double Value, double Low, double High)> Points);

/// <summary>The SVG pictures.</summary>
internal static class Charts
{
    // Okabe and Ito's palette, which colour-blind readers can tell apart.
    private static readonly OxyColor[] Palette =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse),
    ];

    public static string Curves(
        string quantity,
        List<Band> bands,
        List<(string Title, List<(double X, double Y)> Points)> measured
    )
    {
        var model = Frame(
            "Estimates with their 95 % bands",
            new LinearAxis { Title = "Temperature (K)" },
            new LinearAxis { Title = quantity }
        );
        foreach (var (i, band) in bands.Index())
        {
            var area = new AreaSeries
            {
                Fill = OxyColor.FromAColor(45, Colour(i)),
                Color = OxyColors.Transparent,
                Color2 = OxyColors.Transparent,
                StrokeThickness = 0,
            };
            area.Points.AddRange(band.Points.Select(point => new DataPoint(point.Kelvin, point.Low)));
            area.Points2.AddRange(band.Points.Select(point => new DataPoint(point.Kelvin, point.High)));
            var line = new LineSeries { Title = Terminal.Printable(band.Title), Color = Colour(i) };
            line.Points.AddRange(band.Points.Select(point => new DataPoint(point.Kelvin, point.Value)));
            model.Series.Insert(0, area);
            model.Series.Add(line);
        }

        foreach (var (i, (title, points)) in measured.Index())
        {
            model.Series.Add(Dots(title, points, measured.Count == 1 ? OxyColors.Black : Colour(i), 3.5));
        }

        return Svg(model, 480);
    }

    public static string Parity(Property property, List<(string Method, List<(double X, double Y)> Points)> methods)
    {
        var values = methods
            .SelectMany(method => method.Points.SelectMany(point => new[] { point.X, point.Y }))
            .DefaultIfEmpty(1)
            .ToList();
        var (min, max) = (
            values.Min() - (0.1 * Math.Abs(values.Min())),
            values.Max() + (0.1 * Math.Abs(values.Max())) + 1e-6
        );
        Axis Side(string name)
        {
            Axis axis = min > 0 && max > 10 * min ? new LogarithmicAxis() : new LinearAxis();
            (axis.Title, axis.Minimum, axis.Maximum) = ($"{name} {property.Label} ({property.Unit})", min, max);
            return axis;
        }

        var model = Frame("Estimated against measured", Side("Measured"), Side("Estimated"));
        model.Series.Add(
            new LineSeries
            {
                Color = OxyColors.Gray,
                StrokeThickness = 1,
                Points = { new(min, min), new(max, max) },
            }
        );
        foreach (var (i, (method, points)) in methods.Index().Reverse())
        {
            model.Series.Add(Dots(method, points, OxyColor.FromAColor(150, Colour(i)), 2));
        }

        return Svg(model, 760);
    }

    private static OxyColor Colour(int index) => Palette[index % Palette.Length];

    private static ScatterSeries Dots(string title, List<(double X, double Y)> points, OxyColor colour, double size)
    {
        var dots = new ScatterSeries
        {
            Title = Terminal.Printable(title),
            MarkerType = MarkerType.Circle,
            MarkerSize = size,
            MarkerFill = colour,
            MarkerStrokeThickness = 0,
        };
        dots.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        return dots;
    }

    private static PlotModel Frame(string title, Axis x, Axis y)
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
        (x.Position, y.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        foreach (var axis in new[] { x, y })
        {
            (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.AxisTitleDistance) = (
                LineStyle.Solid,
                OxyColor.FromRgb(232, 232, 232),
                12
            );
            model.Axes.Add(axis);
        }

        (y.MinimumPadding, y.MaximumPadding) = (0.04, 0.04);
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

    private static string Svg(PlotModel model, int height) =>
        SvgExporter
            .ExportToString(
                model,
                760,
                height,
                isDocument: true,
                new RoomyText(),
                useVerticalTextAlignmentWorkaround: true
            )
            .TrimStart('\uFEFF') + "\n";

    /// <summary>OxyPlot takes text for narrower than viewers draw it, and then clips the legend.</summary>
#pragma warning disable CS0618 // The SVG exporter measures with this class too.
    private sealed class RoomyText() : PdfRenderContext(1, 1, OxyColors.White)
#pragma warning restore CS0618
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new((0.58 * fontSize * text.Length) + 2, 0.85 * fontSize);
    }
}

using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace ThermoTyped.Queries;

/// <summary>A line of one value, as strokes between two compositions each.</summary>
internal sealed record Contour(string Title, List<double[][]> Strokes);

/// <summary>Contours over the compositions of three components, each of which is three shares that add up to 1.</summary>
internal static class TriangleChart
{
    private const int GridLines = 10;
    private const int Height = 690;

    private static readonly double Apex = Math.Sqrt(3) / 2;

    /// <param name="title">Above the chart.</param>
    /// <param name="corners">The left one, the right one and the top one.</param>
    /// <param name="contours">The coldest first.</param>
    /// <param name="mark">One composition to point out.</param>
    public static string Svg(
        string title,
        string[] corners,
        List<Contour> contours,
        (string Title, double[] Shares) mark
    )
    {
        var model = SvgCharts.Frame(title, Hidden(-0.1, 1.1), Hidden(-0.08, Apex + 0.08));
        model.PlotAreaBorderThickness = new(0);
        model.Series.Add(Lines(Grid(1, GridLines - 1), OxyColor.FromRgb(225, 225, 225), thickness: 1));
        model.Series.Add(Lines(Grid(0, 1), OxyColors.Black, thickness: 1));

        var colours = OxyPalettes.Viridis(contours.Count + 2).Colors;
        foreach (var (index, contour) in contours.Index())
        {
            model.Series.Add(Lines(contour.Strokes, colours[index], thickness: 2));
            model.Annotations.Add(LabelOf(contour, mark.Shares));
        }

        var lowest = Place(mark.Shares);
        model.Series.Add(SvgCharts.Dots(new(mark.Title, [(lowest.X, lowest.Y)]), OxyColors.Red, size: 5));
        DataPoint[] beside = [new(0.03, -0.035), new(0.97, -0.035), new(0.5, Apex + 0.03)];
        foreach (var (text, place) in corners.Zip(beside))
        {
            model.Annotations.Add(Text(Layout.Printable(text), place));
        }

        return SvgCharts.Svg(model, Height);
    }

    private static LinearAxis Hidden(double min, double max) =>
        new()
        {
            Minimum = min,
            Maximum = max,
            IsAxisVisible = false,
        };

    private static DataPoint Place(double[] shares) => new(shares[1] + (shares[2] / 2), shares[2] * Apex);

    private static TextAnnotation Text(string text, DataPoint place) =>
        new()
        {
            Text = text,
            TextPosition = place,
            StrokeThickness = 0,
            TextVerticalAlignment = VerticalAlignment.Middle,
        };

    /// <summary>Where the contour is furthest from the sides.</summary>
    private static TextAnnotation LabelOf(Contour contour, double[] mark)
    {
        var places = contour.Strokes.Select(stroke => stroke[0]).DefaultIfEmpty(mark);
        var label = Text(contour.Title, Place(places.MaxBy(shares => shares.Min())!));
        label.FontSize = 11;
        label.Background = OxyColors.White;
        label.Padding = new(1);
        return label;
    }

    /// <summary>The lines on which one component has so many tenths.</summary>
    private static IEnumerable<double[][]> Grid(int first, int count) =>
        from tenths in Enumerable.Range(first, count)
        from own in Enumerable.Range(0, 3)
        let share = (double)tenths / GridLines
        select new[] { End(own, (own + 1) % 3, share), End(own, (own + 2) % 3, share) };

    private static double[] End(int own, int other, double share)
    {
        var shares = new double[3];
        shares[own] = share;
        shares[other] = 1 - share;
        return shares;
    }

    private static LineSeries Lines(IEnumerable<double[][]> strokes, OxyColor colour, double thickness)
    {
        var lines = new LineSeries
        {
            Color = colour,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0,
        };
        lines.Points.AddRange(strokes.SelectMany(stroke => stroke.Select(Place).Append(DataPoint.Undefined)));
        return lines;
    }
}

namespace ThermoTyped.Web;

/// <summary>The axes that hold some curves, and where a point is drawn between them.</summary>
internal sealed class Frame
{
    public Frame(IEnumerable<Band> bands)
    {
        var points = bands.SelectMany(band => band.Points).DefaultIfEmpty().ToList();
        X = Axis.Between(points.Min(point => point.X), points.Max(point => point.X));
        Y = Axis.Around(points.Min(point => point.Low), points.Max(point => point.High));
    }

    public Axis X { get; }

    public Axis Y { get; }

    public string Left(double x) => $"{X.PercentOf(x).Fixed(2)}%";

    public string Top(double y) => $"{(100 - Y.PercentOf(y)).Fixed(2)}%";

    /// <summary>The points of a curve, in a square of side 10,000.</summary>
    public string Line(Band band) => string.Join(' ', band.Points.Select(point => InSquare(point.X, point.Value)));

    /// <summary>The outline of its 95 % band, in the same square.</summary>
    public string Area(Band band)
    {
        var there = band.Points.Select(point => InSquare(point.X, point.High));
        var back = band.Points.Select(point => InSquare(point.X, point.Low)).Reverse();
        return string.Join(' ', there.Concat(back));
    }

    // Whole numbers are quicker to write than fractions.
    private string InSquare(double x, double y) =>
        $"{(int)(100 * X.PercentOf(x))},{(int)(100 * (100 - Y.PercentOf(y)))}";
}

using MathNet.Numerics;

namespace ThermoTyped.Refit;

/// <summary>A liquid's measured densities as a straight line through one temperature, its anchor.</summary>
/// <param name="Anchor">In K, as near to room temperature as was measured.</param>
/// <param name="Reports">What each compilation gives there.</param>
/// <param name="Points">Those of the best compilation that has several.</param>
internal sealed record LiquidDensity(double Anchor, List<Report> Reports, List<Report> Points)
{
    // How far past its last point a compilation's curve is followed, in K.
    private const double Leeway = 10;

    public Evidence? AtAnchor { get; init; }

    /// <summary>In kg/m³ per K, by least squares through the anchor. One point gives none.</summary>
    public double? Slope =>
        Points.Count == 0
            ? null
            : Points.Sum(point => (point.Kelvin - Anchor) * (point.Value - At(Points, Anchor)))
                / Points.Sum(point => Math.Pow(point.Kelvin - Anchor, 2));

    /// <summary>How far the line is from the farthest point, since a liquid's density bends.</summary>
    public double Misfit =>
        Points
            .Select(point => Math.Abs(At(Points, Anchor) + (Slope!.Value * (point.Kelvin - Anchor)) - point.Value))
            .DefaultIfEmpty()
            .Max();

    public static LiquidDensity? Of(List<Report> reports)
    {
        var sources = reports
            .GroupBy(report => report.Source)
            .OrderBy(same => same.Key.Rank)
            .Select(same => same.DistinctBy(report => report.Kelvin).ToList())
            .ToList();
        if (sources.Count == 0)
        {
            return null;
        }

        var points = sources.Find(source => source.Count > 1) ?? [];
        var anchoring = points.Count == 0 || Reaches(points, sources[0][0].Kelvin) ? sources[0] : points;
        var anchor = Math.Clamp(
            Physics.StandardKelvin,
            anchoring.Min(point => point.Kelvin),
            anchoring.Max(point => point.Kelvin)
        );
        var there = sources.Where(source => source.Count > 1 ? Reaches(source, anchor) : source[0].Kelvin == anchor);
        return new(
            anchor,
            [.. there.Select(source => new Report(source[0].Source, At(source, anchor), anchor))],
            points
        );
    }

    private static bool Reaches(List<Report> points, double kelvin) =>
        kelvin >= points.Min(point => point.Kelvin) - Leeway && kelvin <= points.Max(point => point.Kelvin) + Leeway;

    /// <summary>On the parabola through the three nearest points, or the line through two.</summary>
    private static double At(List<Report> points, double kelvin)
    {
        var near = points.OrderBy(point => Math.Abs(point.Kelvin - kelvin)).Take(3).ToList();
        return near[0].Kelvin == kelvin
            ? near[0].Value
            : Interpolate
                .Polynomial(near.Select(point => point.Kelvin), near.Select(point => point.Value))
                .Interpolate(kelvin);
    }
}

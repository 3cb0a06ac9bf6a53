using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Chooses the temperatures in K at which a table, read along straight lines, follows a curve.</summary>
internal static class StraightLines
{
    // The share by which a line may miss.
    private const double Tolerance = 2e-4;

    // A step is a ramp of twice this width, since a solver's table may not repeat a temperature.
    private const double HalfStep = 0.01;

    // Temperatures that are nearer than this are one.
    private const double Apart = HalfStep / 2;

    public static IEnumerable<double> Through(Segment[] pieces) =>
        pieces.SelectMany(
            (piece, index) =>
            {
                var margin = Math.Min(HalfStep, (piece.Max - piece.Min) / 2);
                var cold = index == 0 ? piece.Min : piece.Min + margin;
                var hot = index == pieces.Length - 1 ? piece.Max : piece.Max - margin;
                return Following(piece, cold, hot).Prepend(cold);
            }
        );

    /// <summary>In order, and none so near to the one before that a solver would take it for the same.</summary>
    public static List<double> Rising(IEnumerable<double> kelvins)
    {
        var rising = new List<double>();
        foreach (var kelvin in kelvins.Order().Where(kelvin => rising.Count == 0 || kelvin - rising[^1] > Apart))
        {
            rising.Add(kelvin);
        }

        return rising;
    }

    public static List<(double Kelvin, double Value)> Of(SolverProperty property, double min, double max) =>
        Rising([min, max, .. Through(property.Curve.Value)]).ConvertAll(kelvin => (kelvin, property.At(kelvin)));

    /// <summary>The ends of the lines, but for the first.</summary>
    private static IEnumerable<double> Following(Segment piece, double cold, double hot)
    {
        double[] ways = [0.25, 0.5, 0.75];
        var isClose = Array.TrueForAll(ways, way =>
            Math.Abs((double.Lerp(At(cold), At(hot), way) / At(double.Lerp(cold, hot, way))) - 1) < Tolerance
        );
        var middle = (cold + hot) / 2;
        return isClose || hot - cold < 10 * HalfStep
            ? [hot]
            : Following(piece, cold, middle).Concat(Following(piece, middle, hot));

        double At(double kelvin) => piece.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);
    }
}

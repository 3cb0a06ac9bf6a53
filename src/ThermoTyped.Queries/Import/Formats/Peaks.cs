using MathNet.Numerics.Statistics;

namespace ThermoTyped.Queries;

/// <summary>A peak between two points of a curve, with its heat in J/mol and the temperature in K at which that is centred.</summary>
internal sealed record Peak(int First, int Last, double Kelvin, double Heat);

/// <summary>Finds the peaks that stand on a calorimeter's curve.</summary>
/// <param name="points">In rising order of temperature, each at a temperature of its own.</param>
internal sealed class Peaks(List<(double Kelvin, double Cp)> points)
{
    // A peak stands at least this share above the curve, and ends where it has fallen to the lower one.
    private const double LeastHeight = 0.1;
    private const double Foot = 0.002;

    // In K. What is wider than this, and than the share of the range, is the curve's own shape.
    private const double WidestPeak = 60;
    private const double WidestShare = 0.3;

    /// <summary>The scatter of a point as a share, from how far each lies off the line between its neighbours.</summary>
    public double Noise { get; } = NoiseOf(points);

    public List<Peak> Find()
    {
        var floor = Floor();
        var excess = points.Select((point, i) => (point.Cp / floor[i]) - 1).ToArray();
        var foot = Foot + (3 * Noise);
        var peaks = new List<Peak>();
        for (var top = 0; top < points.Count; top++)
        {
            if (excess[top] < LeastHeight + (6 * Noise))
            {
                continue;
            }

            var first = Array.FindLastIndex(excess, top, share => share <= foot);
            var last = Array.FindIndex(excess, top, share => share <= foot);
            if (last < 0)
            {
                break;
            }

            // With no foot on one side, it is the end of the curve and no peak.
            if (first >= 0)
            {
                // Where Cp steps under a peak, the floor hides the tail on the lower side. So each foot moves outwards.
                var tail = (last - first) / 4;
                var cold = Math.Max(first - tail, peaks.LastOrDefault()?.Last ?? 0);
                var hot = Math.Min(last + tail, EndOfValley(excess, last, foot));
                peaks.Add(Between(cold, hot));
            }

            top = last;
        }

        return peaks.FindAll(peak =>
            peak.Heat > 0 && peak.Kelvin > points[peak.First].Kelvin && peak.Kelvin < points[peak.Last].Kelvin
        );
    }

    private static int EndOfValley(double[] excess, int start, double foot) =>
        Array.FindIndex(excess, start, share => share > foot) is >= 0 and var rise ? rise - 1 : excess.Length - 1;

    private static double NoiseOf(List<(double Kelvin, double Cp)> points)
    {
        // Among fewer points, a bend cannot be told from noise.
        const int Fewest = 30;

        // From the median of such a distance to one point's standard deviation.
        const double Factor = 1.21;
        var distances = Enumerable
            .Range(1, Math.Max(0, points.Count - 2))
            .Select(i =>
            {
                var before = points[i - 1];
                var here = points[i];
                var after = points[i + 1];
                var line = double.Lerp(
                    before.Cp,
                    after.Cp,
                    (here.Kelvin - before.Kelvin) / (after.Kelvin - before.Kelvin)
                );
                return Math.Abs((line / here.Cp) - 1);
            });
        return points.Count < Fewest ? 0 : Factor * distances.Median();
    }

    /// <summary>The curve with every narrow peak cut off: the highest of the lowest values in windows around each point.</summary>
    private double[] Floor()
    {
        var reach = Math.Max(WidestPeak, WidestShare * (points[^1].Kelvin - points[0].Kelvin)) / 2;
        var lowest = Over([.. points.Select(point => point.Cp)], Enumerable.Min);
        return Over(lowest, Enumerable.Max);

        double[] Over(double[] values, Func<IEnumerable<double>, double> pick) =>
            [
                .. points.Select(centre =>
                    pick(values.Where((_, i) => Math.Abs(points[i].Kelvin - centre.Kelvin) <= reach))
                ),
            ];
    }

    /// <summary>The heat is the area above the straight line between the peak's feet.</summary>
    private Peak Between(int first, int last)
    {
        var cold = points[first];
        var hot = points[last];
        var heat = 0.0;
        var moment = 0.0;
        for (var i = first + 1; i < last; i++)
        {
            var (kelvin, cp) = points[i];
            var baseline = double.Lerp(cold.Cp, hot.Cp, (kelvin - cold.Kelvin) / (hot.Kelvin - cold.Kelvin));
            var area = (cp - baseline) * (points[i + 1].Kelvin - points[i - 1].Kelvin) / 2;
            heat += area;
            moment += area * kelvin;
        }

        return new(first, last, Math.Round(moment / heat, 2), heat);
    }
}

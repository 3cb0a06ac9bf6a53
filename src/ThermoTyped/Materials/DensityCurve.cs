using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A material's density in kg/m³ over its range. It is held as segments, so the loops that evaluate Cp evaluate it too.
/// </summary>
internal sealed class DensityCurve(Segment[] segments, Estimate[] estimates)
{
    // A parabola follows a liquid over this many kelvins to one part in ten thousand.
    private const double WidestPiece = 200;
    private const int MostPieces = 50;

    public Estimate[] Estimates => estimates;

    public Piecewise Pieces => new(segments);

    public static Result<DensityCurve> Of(MaterialPlan plan)
    {
        var density = new PhaseDensity(plan);
        var segments = new List<Segment>();
        var estimates = new List<Estimate>();
        foreach (var phase in plan.Segments.GroupBy(piece => piece.State))
        {
            var (min, max) = (phase.First().Segment.Min, phase.Last().Segment.Max);
            var nearRoom = Math.Clamp(Physics.StandardKelvin, min, max);
            if (
                !density.At(phase.Key, nearRoom).TryGet(out var typical, out var refusal)
                || !density.At(phase.Key, max).TryGet(out _, out refusal)
            )
            {
                return refusal;
            }

            estimates.Add(typical);
            segments.AddRange(
                phase.Key == StateOfMatter.Solid
                    ? [Segment.Constant(typical.Value, min, max)]
                    : Parabolas(min, max, kelvin => density.At(phase.Key, kelvin).Value.Value)
            );
        }

        var isMushy = plan.Options.MushyWidth > 0 && estimates.Count > 1;
        var holdsEdges = plan.Options.OutOfRange == OutOfRange.HoldEdge;
        var joined = isMushy ? WithMushyZone([.. segments], plan.MushyZone) : segments;
        return new DensityCurve(
            [.. joined.Select(segment => segment with { HoldsEdges = holdsEdges })],
            [.. estimates]
        );
    }

    private static IEnumerable<Segment> Parabolas(double min, double max, Func<double, double> density)
    {
        var count = (int)Math.Min(MostPieces, Math.Ceiling((max - min) / WidestPiece));
        double[] ends = [.. Enumerable.Range(0, count).Select(i => min + ((max - min) * i / count)), max];
        return ends.Zip(ends.Skip(1), (cold, hot) => Parabola(cold, hot, density));
    }

    /// <summary>Through the values at both ends and in the middle.</summary>
    private static Segment Parabola(double cold, double hot, Func<double, double> density)
    {
        var middle = (cold + hot) / 2;
        var half = (hot - cold) / 2;
        var atCold = density(cold);
        var atMiddle = density(middle);
        var atHot = density(hot);
        var slope = (atHot - atCold) / (2 * half);

        // Over less than a kelvin, a bend would be mostly rounding.
        var bend = half < 1 ? 0 : (atHot + atCold - (2 * atMiddle)) / (2 * half * half);
        var constant = atMiddle - (slope * middle) + (bend * middle * middle);
        return new(new(constant, slope - (2 * bend * middle), 0, bend), Extra: null, cold, hot);
    }

    /// <summary>Across the zone the density runs straight from the solid's to the melt's.</summary>
    private static List<Segment> WithMushyZone(Segment[] sharp, (double Solidus, double Liquidus) zone)
    {
        var (solidus, liquidus) = zone;
        var solid = new Piecewise(sharp).At(CurveFunction.HeatCapacity, solidus).Value;
        var melt = new Piecewise(sharp).At(CurveFunction.HeatCapacity, liquidus).Value;
        var mush = Parabola(solidus, liquidus, kelvin =>
            double.Lerp(solid, melt, (kelvin - solidus) / (liquidus - solidus))
        );
        var melts = sharp.Where(segment => segment.Max > liquidus);
        return
        [
            sharp[0].Within(0, solidus),
            mush,
            .. melts.Select(segment => segment.Within(liquidus, double.MaxValue)),
        ];
    }
}

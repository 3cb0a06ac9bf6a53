using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Follows any function of the temperature in K with segments, so that the loops that evaluate Cp evaluate it too.</summary>
internal static class Parabolas
{
    /// <summary>Through the values at both ends and in the middle.</summary>
    public static Segment Through(double cold, double hot, Func<double, double> function)
    {
        var middle = (cold + hot) / 2;
        var half = (hot - cold) / 2;
        var atCold = function(cold);
        var atMiddle = function(middle);
        var atHot = function(hot);
        var slope = (atHot - atCold) / (2 * half);

        // Over less than a kelvin, a bend would be mostly rounding.
        var bend = half < 1 ? 0 : (atHot + atCold - (2 * atMiddle)) / (2 * half * half);
        var constant = atMiddle - (slope * middle) + (bend * middle * middle);
        return new(new(constant, slope - (2 * bend * middle), 0, bend), Extra: null, cold, hot);
    }

    /// <summary>Halves each piece until it misses a positive function by less than a share of it.</summary>
    public static IEnumerable<Segment> Following(
        double cold,
        double hot,
        double tolerance,
        Func<double, double> function
    )
    {
        const double Narrowest = 2;
        var whole = Through(cold, hot, function);
        var middle = (cold + hot) / 2;
        double[] trials = [double.Lerp(cold, hot, 0.2), double.Lerp(cold, hot, 0.8)];
        var isClose = Array.TrueForAll(trials, kelvin =>
            Math.Abs((whole.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin) / function(kelvin)) - 1) < tolerance
        );
        return isClose || hot - cold < Narrowest
            ? [whole]
            : Following(cold, middle, tolerance, function).Concat(Following(middle, hot, tolerance, function));
    }

    /// <summary>Across the zone the value runs straight from the solid's to the melt's.</summary>
    public static List<Segment> WithMushyZone(Segment[] sharp, (double Solidus, double Liquidus) zone)
    {
        var (solidus, liquidus) = zone;
        var solid = new Piecewise(sharp).At(CurveFunction.HeatCapacity, solidus).Value;
        var melt = new Piecewise(sharp).At(CurveFunction.HeatCapacity, liquidus).Value;
        var mush = Through(solidus, liquidus, kelvin =>
            double.Lerp(solid, melt, (kelvin - solidus) / (liquidus - solidus))
        );
        var solids = sharp.Where(segment => segment.Min < solidus);
        var melts = sharp.Where(segment => segment.Max > liquidus);
        return
        [
            .. solids.Select(segment => segment.Within(0, solidus)),
            mush,
            .. melts.Select(segment => segment.Within(liquidus, double.MaxValue)),
        ];
    }
}

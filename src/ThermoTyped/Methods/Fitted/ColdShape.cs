using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// How an inorganic solid's Cp falls on cooling: ln Cp changes by Linear x + Square x², with x = ln(298.15 K / T).
/// Both follow from its Cp and entropy at 298.15 K, which are two views of how stiff its lattice is.
/// </summary>
internal readonly record struct ColdShape(double Linear, double Square)
{
    // Over this much of ln T, the slope of the warmer curve gives way to the shape's own.
    private const double Blend = 0.15;

    // The widest piece, as the ratio of its temperatures.
    private const double PieceRatio = 1.4;

    // Debye's law, which every solid follows in the end.
    private const double DebyeExponent = 3;

    /// <summary>What the rows of cold-shape.csv multiply. They are held within what was measured.</summary>
    public static double[] TraitsOf(double heatCapacity, double entropy, double atoms) =>
        [1, Math.Clamp(heatCapacity / entropy, 0.3, 2.2), Math.Clamp(Math.Log(heatCapacity / atoms / 22), -1.2, 0.4)];

    public static ColdShape Of(double[] traits, ColdShapeRow[] rows)
    {
        var linear = traits.Zip(rows, (trait, row) => trait * row.Linear).Sum();
        var square = traits.Zip(rows, (trait, row) => trait * row.Square).Sum();

        // No solid's Cp rises on cooling.
        return new(Math.Min(linear, 0), Math.Min(square, 0));
    }

    /// <summary>The power of T with which a curve's Cp goes at a temperature.</summary>
    public static double ExponentAt(Segment curve, double kelvin) =>
        kelvin
        * curve.EvaluateUnchecked(CurveFunction.Slope, kelvin)
        / curve.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);

    /// <summary>ln(Cp / Cp at the join), for a warmer curve that has this exponent there.</summary>
    public double Fall(double join, double exponent, double kelvin)
    {
        var start = Math.Log(Physics.StandardKelvin / join);
        var depth = Math.Log(join / kelvin);
        var ownExponent = -(Linear + (2 * Square * start));
        var own = (-ownExponent * depth) + (Square * depth * depth);
        return own - ((exponent - ownExponent) * depth * Math.Exp(-depth / Blend));
    }

    /// <summary>The pieces that take a curve on from its cold end, with no step in Cp or in its slope.</summary>
    public IEnumerable<Segment> Below(Segment warm, double coldest)
    {
        var shape = this;
        var join = warm.Min;
        var atJoin = warm.EvaluateUnchecked(CurveFunction.HeatCapacity, join);
        var exponent = Math.Clamp(ExponentAt(warm, join), 0, DebyeExponent);
        var knots = Knots(coldest, join);
        return knots.Zip(knots.Skip(1), (cold, hot) => Through(cold, hot, HeatCapacity));

        double HeatCapacity(double kelvin) => atJoin * Math.Exp(shape.FallToZero(join, exponent, kelvin));
    }

    /// <summary>Below the measurements, the exponent goes over to Debye's.</summary>
    private double FallToZero(double join, double exponent, double kelvin)
    {
        var last = Math.Min(join, FittedRanges.Coldest);
        if (kelvin >= last)
        {
            return Fall(join, exponent, kelvin);
        }

        const double Step = 1e-6;
        var atLast = Fall(join, exponent, last);
        var lastExponent = (atLast - Fall(join, exponent, last * (1 - Step))) / Step;
        var depth = Math.Log(last / kelvin);
        return atLast - (DebyeExponent * depth) + ((DebyeExponent - lastExponent) * (1 - Math.Exp(-depth)));
    }

    /// <summary>From cold to hot. They include the usual ends of ranges, so that no range cuts a piece.</summary>
    private static List<double> Knots(double coldest, double join)
    {
        var knots = new List<double> { join };
        foreach (
            var end in new[] { FittedRanges.Solid.Min, FittedRanges.Coldest, coldest }.Where(end => end >= coldest)
        )
        {
            var from = knots[^1];
            var count = (int)Math.Ceiling(Math.Log(from / end) / Math.Log(PieceRatio));
            for (var i = 1; i <= count; i++)
            {
                knots.Add(i == count ? end : from * Math.Pow(end / from, (double)i / count));
            }
        }

        knots.Reverse();
        return knots;
    }

    /// <summary>The piece that has a curve's value and slope at both its ends.</summary>
    private static Segment Through(double cold, double hot, Func<double, double> curve)
    {
        const double Step = 1e-5;
        var rows = new List<double[]>();
        var targets = new List<double>();
        foreach (var kelvin in new[] { cold, hot })
        {
            // The unknowns are the coefficients of powers of T / hot, and slopes are taken against ln T.
            var t = kelvin / hot;
            rows.Add([1, t, 1 / (t * t), t * t]);
            targets.Add(curve(kelvin));
            rows.Add([0, t, -2 / (t * t), 2 * t * t]);
            targets.Add((curve(kelvin * (1 + Step)) - curve(kelvin * (1 - Step))) / (2 * Step));
        }

        var k = LeastSquares.Solve([.. rows], [.. targets]);
        return new(new(k[0], k[1] / hot, k[2] * hot * hot, k[3] / (hot * hot)), Extra: null, cold, hot);
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// How one stretch of a curve is moved: by a factor, and by straight lines that are added to it. So a moved polynomial
/// is a polynomial still. Temperatures are in K.
/// </summary>
internal sealed class Shift
{
    // Between the points, the straight lines meet at these.
    private static readonly double[] Grid = [100, 140, 200, 273, 400, 550, 750, 1000, 1400, 2000, 3000];

    private readonly double _factor;
    private readonly (double Kelvin, double Added)[] _knots;

    /// <param name="range">The stretch.</param>
    /// <param name="scale">The logarithm of a factor that holds throughout.</param>
    /// <param name="misses">What the curve misses its points by after that, from cold to hot.</param>
    /// <param name="drift">How a miss fades away from its point.</param>
    /// <param name="curve">The value before the move, if there is one at that temperature.</param>
    public Shift((double Min, double Max) range, double scale, Miss[] misses, Drift drift, Func<double, double?> curve)
    {
        Range = range;

        // With the least of all factors, what is added is never negative, and so the curve stays positive.
        _factor = Math.Exp(scale + misses.Select(miss => miss.Size).Append(0).Min());
        var isPlainFactor = Array.TrueForAll(misses, miss => miss.Size == 0);
        var inside = Grid.Where(kelvin => kelvin > range.Min && kelvin < range.Max);
        var kelvins = isPlainFactor ? [] : inside.Union(misses.Select(miss => miss.Kelvin));
        _knots =
        [
            .. from kelvin in kelvins.Order()
            let value = curve(kelvin)
            where value is not null
            select (kelvin, value.Value * (Math.Exp(scale + drift.Expected(misses, kelvin)) - _factor)),
        ];
    }

    public (double Min, double Max) Range { get; }

    /// <summary>The misses of all the points that bear on this stretch. With none, it is not moved.</summary>
    public required Miss[] Evidence { get; init; }

    public double Move(double value, double kelvin) =>
        (_factor * value) + LineAt(kelvin).EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);

    /// <summary>The part of a segment that lies in this stretch, moved.</summary>
    public IEnumerable<Segment> Move(Segment segment)
    {
        var min = Math.Max(segment.Min, Range.Min);
        var max = Math.Min(segment.Max, Range.Max);
        var inside = _knots.Select(knot => knot.Kelvin).Where(kelvin => kelvin > min && kelvin < max);
        double[] cuts = min < max ? [min, .. inside, max] : [];
        return cuts.Zip(cuts.Skip(1), (cold, hot) => segment.Times(_factor).Plus(LineAt(hot).Within(cold, hot)));
    }

    /// <summary>What is added at a temperature. Beyond the knots that is the same as at the nearest.</summary>
    private Segment LineAt(double kelvin)
    {
        var next = Array.FindIndex(_knots, knot => kelvin <= knot.Kelvin);
        if (next <= 0)
        {
            var nearest = next == 0 ? _knots[0] : _knots.LastOrDefault();
            return Segment.Constant(nearest.Added, 0, double.MaxValue);
        }

        var cold = _knots[next - 1];
        var hot = _knots[next];
        return Segment.Line(cold, hot);
    }
}

namespace ThermoTyped;

/// <summary>
/// A 95 % interval, of a value or of its error. It may be unknown, which is the default, and whatever is worked out
/// from an unknown interval is unknown too. Every way of combining two intervals stands here.
/// </summary>
internal readonly record struct Interval
{
    private readonly double _low;
    private readonly double _high;

    private Interval(double low, double high)
    {
        _low = low;
        _high = high;
        IsKnown = true;
    }

    public static Interval Unknown => default;

    /// <summary>The error of a value that is exact.</summary>
    public static Interval NoError => Exactly(0);

    public bool IsKnown { get; }

    public double? Low => IsKnown ? _low : null;

    public double? High => IsKnown ? _high : null;

    /// <summary>The interval with these ends. It is unknown if either end is.</summary>
    public static Interval Between(double? low, double? high) =>
        low is null || high is null ? Unknown : new(low.Value, high.Value);

    public static Interval Exactly(double value) => new(value, value);

    /// <summary>Gives the ends, if they are known.</summary>
    public bool TryGet(out double low, out double high)
    {
        low = _low;
        high = _high;
        return IsKnown;
    }

    /// <summary>The ends as the public API has them. Null if they are not known.</summary>
    public (double Low, double High)? AsPair() => IsKnown ? (_low, _high) : null;

    public Interval Or(Interval fallback) => IsKnown ? this : fallback;

    public Interval Plus(double shift) => Between(Low + shift, High + shift);

    public Interval Times(double factor) =>
        factor >= 0 ? Between(Low * factor, High * factor) : Between(High * factor, Low * factor);

    public Interval NotBelow(double least) => IsKnown ? new(Math.Max(least, _low), _high) : Unknown;

    /// <summary>The interval of a sum whose parts may all err the same way, as estimates by one method do.</summary>
    public Interval Plus(Interval other) => Between(Low + other.Low, High + other.High);

    /// <summary>The interval of a product with a positive factor, where both may err the same way.</summary>
    public Interval Times(Interval factor) => factor.IsKnown ? Times(factor._low).Hull(Times(factor._high)) : Unknown;

    /// <summary>The narrowest interval that holds both, for two values of which either may be the true one.</summary>
    public Interval Hull(Interval other) =>
        IsKnown && other.IsKnown ? new(Math.Min(_low, other._low), Math.Max(_high, other._high)) : Unknown;

    /// <summary>The half-width of the sum of two independent errors, whose squares add.</summary>
    public static double Together(double first, double second) => double.Hypot(first, second);

    /// <summary>The sum of two independent errors.</summary>
    public Interval PlusIndependent(Interval error) =>
        IsKnown && error.IsKnown ? new(-Together(_low, error._low), Together(_high, error._high)) : Unknown;

    /// <summary>
    /// The interval of a positive value that errs for two independent reasons, each of which alone would give one of
    /// these intervals. The squares of the logarithms add.
    /// </summary>
    public Interval WithIndependent(Interval other, double value)
    {
        var error = LogarithmOver(value).PlusIndependent(other.LogarithmOver(value));
        return error.IsKnown ? new(value * Math.Exp(error._low), value * Math.Exp(error._high)) : Unknown;
    }

    /// <summary>The interval that lies a share of the way from this one to another.</summary>
    public Interval Toward(Interval other, double share) => Times(1 - share).Plus(other.Times(share));

    private Interval LogarithmOver(double value) =>
        IsKnown ? new(Math.Log(_low / value), Math.Log(_high / value)) : Unknown;
}

internal static class Intervals
{
    /// <summary>The interval of a sum whose parts may all err the same way.</summary>
    public static Interval Sum(this IEnumerable<Interval> parts) =>
        parts.Aggregate(Interval.NoError, (sum, part) => sum.Plus(part));
}

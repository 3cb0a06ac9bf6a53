namespace ThermoTyped.Queries;

/// <summary>A number as people read it: rounded, in a handy unit, and with its 95 % interval if it has one.</summary>
internal sealed record Amount(string Number, string Unit, string? Interval)
{
    public string IntervalOrNone => Interval ?? "none";

    /// <summary>The scale takes the three numbers into the unit.</summary>
    public static Amount Of(double value, double? low, double? high, double scale, string unit)
    {
        var interval = low < high ? $"{(scale * low.Value).Rounded(3)} to {(scale * high.Value).Rounded(3)}" : null;
        return new((scale * value).Rounded(), unit, interval);
    }

    public override string ToString() => $"{Number} {Unit}".TrimEnd();
}

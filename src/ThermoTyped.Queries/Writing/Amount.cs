namespace ThermoTyped.Queries;

/// <summary>A number as people read it: rounded, in a handy unit, and with its 95 % interval if it has one.</summary>
internal sealed record Amount(string Number, string Unit, string? Interval)
{
    private const int DigitsOfUnknown = 3;
    private const int DigitsOfExact = 6;

    public string IntervalOrNone => Interval ?? "none";

    /// <summary>The scale takes the three numbers into the unit. All are rounded where the interval's width has its second digit.</summary>
    public static Amount Of(double value, double? low, double? high, double scale, string unit)
    {
        var number = scale * value;
        if (!(low < high))
        {
            return new(
                low is null ? number.Rounded(DigitsOfUnknown) : WithoutEndingZeros(number.Rounded(DigitsOfExact)),
                unit,
                Interval: null
            );
        }

        // A lopsided interval tells the value as closely as its nearer end does.
        var whole = high.Value - low.Value;
        var nearer = Math.Min(value - low.Value, high.Value - value);
        var width = Math.Abs(scale) * Math.Max(2 * nearer, whole / 10);
        var decimals = 1 - (int)Math.Floor(Math.Log10(width));
        return new(
            At(number, decimals),
            unit,
            $"{At(scale * low.Value, decimals)} to {At(scale * high.Value, decimals)}"
        );
    }

    public override string ToString() => $"{Number} {Unit}".TrimEnd();

    /// <summary>Fewer than no decimals round to tens or hundreds. What is not nothing keeps one digit.</summary>
    private static string At(double number, int decimals)
    {
        var step = Math.Pow(10, -decimals);
        return number != 0 && Math.Abs(number) < step
            ? number.Rounded(1)
            : (Math.Round(number / step) * step).Fixed(Math.Clamp(decimals, 0, 12));
    }

    private static string WithoutEndingZeros(string number) =>
        number.Contains('.') ? number.TrimEnd('0').TrimEnd('.') : number;
}

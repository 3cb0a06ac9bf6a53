namespace ThermoTyped;

/// <summary>Defined constants, and the checks that every method makes on its numbers.</summary>
internal static class Physics
{
    public const double GasConstant = 8.31446261815324;
    public const double StandardKelvin = Scales.StandardKelvin;
    public const double JoulesPerCalorie = SimpleUnits.JoulesPerCalorie;
    public const double BarsPerAtmosphere = 1.01325;

    [MethodImpl(AggressiveInlining)]
    public static bool IsPositive(double value) => value > 0 && value <= double.MaxValue;

    /// <summary>For positive bounds. NaN and negative values are not within them.</summary>
    /// <remarks>Positive doubles are ordered as their bits are, so one unsigned comparison tests both ends.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static bool IsWithin(double value, double min, double max)
    {
        var minBits = BitConverter.DoubleToUInt64Bits(min);
        var width = unchecked(BitConverter.DoubleToUInt64Bits(max) - minBits);
        return unchecked(BitConverter.DoubleToUInt64Bits(value) - minBits) <= width;
    }

    [MethodImpl(AggressiveInlining)]
    public static Refusal? CheckInput(double value, string name) => IsPositive(value) ? null : BadInput(value, name);

    /// <summary>Checks a range of temperatures in K, of which either end may be open.</summary>
    public static Refusal? CheckOrder(double? min, double? max) =>
        min >= max
            ? new(
                RefusalKind.InvalidValue,
                $"The highest temperature, {max!.Value.Text()} K, must be above the lowest, {min!.Value.Text()} K."
            )
            : null;

    /// <summary>An input that was not given has no fault.</summary>
    public static Refusal? CheckIfGiven(double? value, string name) =>
        value is { } given ? CheckInput(given, name) : null;

    [MethodImpl(AggressiveInlining)]
    public static Refusal? CheckResult(double value, string name, string unit) =>
        IsPositive(value) ? null : BadResult(value, name, unit);

    [MethodImpl(NoInlining)]
    public static Refusal BadInput(double value, string name) =>
        new(RefusalKind.InvalidValue, $"The {name} must be a positive, finite number, not {value.Text()}.");

    [MethodImpl(NoInlining)]
    public static Refusal BadResult(double value, string name, string unit) =>
        new(
            RefusalKind.Unphysical,
            $"The {name} comes out as {value.Text("G4")} {unit}, which is unphysical: it must be positive."
        );

    [MethodImpl(NoInlining)]
    public static Refusal OutOfRange(double kelvin, double min, double max, string owner, Prose? advice)
    {
        if (!IsPositive(kelvin))
        {
            return BadInput(kelvin, "temperature in K");
        }

        var message = $"{kelvin.Text()} K is outside the range of {owner}, {min.Text()} to {max.Text()} K.";
        return new(RefusalKind.OutOfRange, advice is null ? message : $"{message} " + advice);
    }
}

namespace ThermoTyped.Queries;

/// <summary>Numbers as reports show them, the same in every culture.</summary>
internal static class NumberFormats
{
    /// <summary>For programs: ten significant digits.</summary>
    public static string Full(this double value) => value.Text("G10");

    public static string Full(this double? value) => value?.Full() ?? "";

    /// <summary>For people: about this many significant digits, and never an exponent.</summary>
    public static string Rounded(this double value, int digits = 5)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value.Fixed(0);
        }

        var wholeDigits = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        return value.Fixed(Math.Clamp(digits - wholeDigits, 0, 12));
    }

    public static string Fixed(this double value, int decimals) =>
        double.IsNaN(value) ? "-" : Math.Round(value, decimals).WithoutNegativeZero().Text($"F{decimals}");

    public static string Percent(this double share) => double.IsNaN(share) ? "-" : $"{(100 * share).Fixed(1)} %";
}

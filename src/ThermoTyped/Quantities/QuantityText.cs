using System.Globalization;

namespace ThermoTyped;

/// <summary>Writes and reads a number with its unit.</summary>
internal static class QuantityText
{
    public static string Write(double value, string unit, string? format, IFormatProvider? provider)
    {
        var number = string.IsNullOrEmpty(format)
            ? value.Text()
            : value.ToString(format, provider ?? CultureInfo.InvariantCulture);
        return $"{number} {unit}";
    }

    /// <summary>
    /// The number in the quantity's own unit. The text must name a unit, and may have no mark between thousands.
    /// </summary>
    public static Result<double> Read(string? text, Dimension dimension, string ownUnit, IFormatProvider? provider)
    {
        var written = Plain(text ?? "");
        var isPerMass = dimension.UnitCalled(ownUnit).IsPerMass;
        var units = Array.FindAll(dimension.Units, unit => unit.IsPerMass == isPerMass);
        foreach (var unit in units)
        {
            var ending = Plain(unit.Symbol);
            if (
                written.EndsWith(ending, StringComparison.Ordinal)
                && double.TryParse(
                    written[..^ending.Length],
                    NumberStyles.Float,
                    provider ?? CultureInfo.InvariantCulture,
                    out var number
                )
                && double.IsFinite(number)
            )
            {
                return unit.ToBase(number);
            }
        }

        var names = units.Select(unit => unit.Symbol).Listed("or");
        return new Refusal(RefusalKind.InvalidValue, $"{(text ?? "").Quoted()} is not a finite number in {names}.");
    }

    /// <summary>Drops the signs that may be written or left out, so that J/(mol·K) and J/mol K are alike.</summary>
    private static string Plain(string text)
    {
        // A space inside the number is kept, so that "1 200 K" is refused and "1 2 K" is not read as 12.
        var kept = text.Where((c, i) => c is not ('(' or ')' or '·' or '*' or '^' or '°') && !IsSpareSpace(text, i));
        return string.Concat(kept).Replace('³', '3').Replace('−', '-');
    }

    private static bool IsSpareSpace(string text, int index) =>
        char.IsWhiteSpace(text[index]) && !(index + 1 < text.Length && char.IsDigit(text[index + 1]));
}

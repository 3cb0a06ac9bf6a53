using System.Globalization;

namespace ThermoTyped;

/// <summary>Writes and reads a number with its unit.</summary>
internal static class QuantityText
{
    private static readonly (string Name, double Joules)[] Energies =
    [
        ("kJ", 1e3),
        ("MJ", 1e6),
        ("cal", Physics.JoulesPerCalorie),
        ("kcal", 1e3 * Physics.JoulesPerCalorie),
    ];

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
    public static Result<double> Read<TQuantity>(string? text, string unit, IFormatProvider? provider)
    {
        var written = Plain(text ?? "");
        var units = UnitsOf(unit, isAbsolute: typeof(TQuantity) == typeof(Temperature)).ToList();
        foreach (var (name, convert) in units)
        {
            var ending = Plain(name);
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
                return convert(number);
            }
        }

        var names = units.Select(known => known.Name).Listed("or");
        return new Refusal(RefusalKind.InvalidValue, $"{(text ?? "").Quoted()} is not a finite number in {names}.");
    }

    private static IEnumerable<(string Name, Func<double, double> Convert)> UnitsOf(string unit, bool isAbsolute)
    {
        yield return (unit, value => value);
        if (isAbsolute)
        {
            yield return ("°C", Scales.FromCelsius);
            yield return ("°F", Scales.FromFahrenheit);
        }

        if (unit is "g/mol" or "kg/m³")
        {
            yield return (unit == "g/mol" ? "kg/mol" : "g/cm³", value => 1000 * value);
        }

        foreach (var (name, joules) in unit[0] == 'J' ? Energies : [])
        {
            yield return (name + unit[1..], value => joules * value);
        }
    }

    /// <summary>Without the signs that may be written or left out, so that J/(mol·K) and J/mol K are alike.</summary>
    private static string Plain(string text)
    {
        // A space inside the number is kept, so that "1 200 K" is refused and "1 2 K" is not read as 12.
        var kept = text.Where((c, i) => c is not ('(' or ')' or '·' or '*' or '^' or '°') && !IsSpareSpace(text, i));
        return string.Concat(kept).Replace('³', '3').Replace('−', '-');
    }

    private static bool IsSpareSpace(string text, int index) =>
        char.IsWhiteSpace(text[index]) && !(index + 1 < text.Length && char.IsDigit(text[index + 1]));
}

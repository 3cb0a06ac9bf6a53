using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>
/// Several temperatures in one text: 500, "300 400 500", 25,50,75C, or from, to and step as 300:600:50.
/// </summary>
internal static partial class TemperatureList
{
    private const int MaxTemperatures = 100_000;

    /// <summary>In K. A unit on the last holds for those without one.</summary>
    public static List<double> Read(string text)
    {
        var range = Range().Match(text);
        return range.Success ? ReadRange(text, range.Groups) : ReadItems(text);
    }

    /// <summary>
    /// Whether text that starts with a number is more of a list, and not a formula such as 2CaO.SiO2.
    /// </summary>
    public static bool LooksLikeOne(string text) =>
        Range().IsMatch(text) || Units.Kelvin.Knows(UnitOf(text.TrimEnd(',', ';')));

    private static string UnitOf(string text) => NumberText.Split(text).Unit;

    private static List<double> ReadRange(string text, GroupCollection range)
    {
        string[] byPrecedence = [range["to"].Value, range["from"].Value, range["step"].Value];
        var unit = byPrecedence.Select(UnitOf).FirstOrDefault(unit => unit.Length > 0, "");
        var from = Units.Kelvin.Read(range["from"].Value, unit);
        var to = Units.Kelvin.Read(range["to"].Value, unit);
        var step = range["step"].Success ? ReadDifference(range["step"].Value, unit) : 0;
        var steps = (to - from) / step;
        if (step <= 0 || to < from || steps >= MaxTemperatures)
        {
            throw new InputException(
                $"'{text}' must rise by a positive step, as in 300:600:50, to at most 100,000 temperatures."
            );
        }

        // Rounding must neither lose the last temperature nor show in any.
        var count = (int)(steps + 1e-9) + 1;
        return [.. Enumerable.Range(0, count).Select(i => Math.Round(from + (i * step), 9))];
    }

    // A step of 50 °C is 50 K, not 323.15 K.
    private static double ReadDifference(string text, string unit) =>
        Units.Kelvin.Read(text, unit) - Units.Kelvin.Read("0" + UnitOf(text), unit);

    private static List<double> ReadItems(string text)
    {
        // A comma is no decimal mark where a point is one, or where several have nothing else between the numbers.
        var onlyCommasPart = text.Count(c => c == ',') > 1 && !text.Contains(' ') && !text.Contains(';');
        var parted = text.Contains('.') || onlyCommasPart ? text.Replace(',', ';') : text;
        var items = Separator().Split(parted.Trim()).Where(item => item.Length > 0).DefaultIfEmpty("").ToList();

        // A unit that is not known is the last item's fault alone.
        var lastUnit = UnitOf(items[^1]);
        var unit = Units.Kelvin.Knows(lastUnit) ? lastUnit : "";
        return items.ConvertAll(item => Units.Kelvin.Read(item, unit));
    }

    [GeneratedRegex(
        """
            ^(?<from>[^:]+?)
            (: | \.\. | (?<=[0-9KCFR])-(?=[0-9]))    # 300:600, 300..600 or 300-600
            (?<to>[^:]+?)
            ((: | \.\. | / | [ ]step[ ]) (?<step>[^:]+))?$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Range();

    [GeneratedRegex(
        """
            \s*;\s*
            | ,?\s+(?=[-+−]?[0-9])    # A space before a number, and not before a unit.
            | (?<=[^0-9]),            # A comma after a unit,
            | ,(?=[-+−])              # or before a sign.
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Separator();
}

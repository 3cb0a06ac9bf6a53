using System.Text.RegularExpressions;

namespace ThermoTyped.Cli;

/// <summary>What a comma or a point before exactly three digits is known to be.</summary>
internal enum DecimalMark
{
    /// <summary>A point is decimal, and 1,200 has two readings.</summary>
    Unknown,

    /// <summary>A comma is decimal, and so is a point.</summary>
    Either,

    /// <summary>A comma is decimal, and 1.200 has two readings.</summary>
    Comma,
}

/// <summary>A kind of quantity, and the units that it may be written in. A unit is known by its letters alone: J/(mol K) is jmolk.</summary>
internal sealed partial class Units(string examples, Dictionary<string, Func<double, double>> toSi)
{
    private const int MaxTemperatures = 100_000;

    private static readonly (string Name, double Joules)[] Energies =
    [
        ("j", 1),
        ("kj", 1000),
        ("cal", 4.184),
        ("kcal", 4184),
    ];

    public static Units Kelvin { get; } =
        new(
            "K, C or F",
            Table(
                ("k kelvin degk", value => value),
                ("c celsius degc degreesc oc", value => Temperature.FromCelsius(value).Kelvin),
                ("f fahrenheit degf degreesf", value => Temperature.FromFahrenheit(value).Kelvin)
            )
        );

    public static Units Enthalpy { get; } =
        Energy("J/mol, kJ/mol, cal/mol or kcal/mol", "", "mol", "mole", "mol1", "permol");

    /// <summary>Of heat capacities and entropies.</summary>
    public static Units PerKelvin { get; } =
        Energy(
            "J/(mol K), kJ/(mol K), cal/(mol K) or kcal/(mol K)",
            "molk",
            "kmol",
            "molc",
            "mol1k1",
            "k1mol1",
            "molek"
        );

    public static Units Density { get; } =
        new("kg/m3 or g/cm3", Table(("kgm3 gl", value => value), ("gcm3 gml gcc kgl", value => 1000 * value)));

    public static Units None { get; } = new("no unit", []);

    public string Examples => examples;

    public static Units Of(Property property) => property.Unit == "J/mol" ? Enthalpy : PerKelvin;

    public static string Letters(string text) =>
        string.Concat(
                text.Replace("℃", "c")
                    .Replace("℉", "f")
                    .Replace('³', '3')
                    .Replace('¹', '1')
                    .Replace('\u212A', 'k')
                    .Where(char.IsAsciiLetterOrDigit)
            )
            .ToLowerInvariant();

    /// <summary>Reads 500, "300 400 500", 25,50,75C or 300:600:50. A unit on the last holds for those without one.</summary>
    public static List<double> Temperatures(string text)
    {
        if (Range().Match(text) is { Success: true, Groups: var range })
        {
            var unit =
                Split(range["to"].Value).Unit is { Length: > 0 } last ? last
                : Split(range["from"].Value).Unit is { Length: > 0 } first ? first
                : Split(range["step"].Value).Unit;
            var (from, to) = (Kelvin.Read(range["from"].Value, unit), Kelvin.Read(range["to"].Value, unit));
            var step = range["step"].Success
                ? Kelvin.Read(range["step"].Value, unit) - Kelvin.Read("0" + Split(range["step"].Value).Unit, unit)
                : 0;
            return step > 0 && to >= from && (to - from) / step < MaxTemperatures
                ?
                [
                    .. Enumerable
                        .Range(0, (int)(((to - from) / step) + 1e-9) + 1)
                        .Select(i => Math.Round(from + (i * step), 9)),
                ]
                : throw new InputException(
                    $"'{text}' must rise by a positive step, as in 300:600:50, to at most 100,000 temperatures."
                );
        }

        // A comma is no decimal mark where a point is one, or where several stand with nothing else between the numbers.
        var commasPart =
            text.Contains('.') || (text.Count(c => c == ',') > 1 && !text.Contains(' ') && !text.Contains(';'));
        var items = Separator()
            .Split((commasPart ? text.Replace(',', ';') : text).Trim())
            .Where(item => item.Length > 0)
            .DefaultIfEmpty("")
            .ToList();
        return items.ConvertAll(item => Kelvin.Read(item, Split(items[^1]).Unit));
    }

    public static bool LooksLikeTemperatures(string text) =>
        Range().IsMatch(text) || Kelvin.Knows(Split(text.TrimEnd(',', ';')).Unit);

    /// <summary>Kilomoles are not taken for K mol, nor megajoules for anything.</summary>
    public bool Knows(string unit) =>
        unit.Length == 0 || (toSi.ContainsKey(Letters(unit)) && !unit.Contains("kmol", StringComparison.Ordinal));

    /// <summary>A number in SI. Its own unit, if it has one, overrules <paramref name="unit"/>.</summary>
    public double Read(string text, string unit = "", DecimalMark mark = DecimalMark.Unknown)
    {
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || mark == DecimalMark.Comma
        )
        {
            var (number, own) = Split(
                Grouping()
                    .Replace(string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c)), "")
            );
            if (
                Thousands().Match(number) is { Success: true, Groups: [_, { Value: var stop }] }
                && mark == (stop == "," ? DecimalMark.Unknown : DecimalMark.Comma)
            )
            {
                throw new InputException(
                    $"'{text}' could be {number.Replace(stop, "")} or {number.Replace(',', '.')}. "
                        + $"Write no mark between thousands, and a fraction with other than three decimals.{(this == Kelvin && stop == "," ? " Put a space between two temperatures." : "")}"
                );
            }

            unit = own.Length > 0 ? own : unit;
            value =
                double.TryParse(
                    number.Replace(',', '.').Replace('−', '-').Replace('–', '-'),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out var parsed
                ) && Knows(unit)
                    ? parsed
                    : double.NaN;
        }

        return !double.IsFinite(value)
                ? throw new InputException(
                    $"'{(text.Length > 60 ? text[..60] + "..." : text)}' is not a finite number{(toSi.Count > 0 ? $" in {examples}" : "")}."
                )
            : unit.Length == 0 ? value
            : Math.Round(toSi[Letters(unit)](value), 10);
    }

    private static (string Number, string Unit) Split(string text) =>
        Quantity().Match(text) is { Success: true, Groups: [_, var number, var unit] }
            ? (number.Value, unit.Value.Trim())
            : ("", "");

    private static Units Energy(string examples, params string[] denominators) =>
        new(
            examples,
            Table([
                .. Energies.Select(energy =>
                    (
                        string.Join(" ", denominators.Select(per => energy.Name + per)),
                        (Func<double, double>)(value => value * energy.Joules)
                    )
                ),
            ])
        );

    private static Dictionary<string, Func<double, double>> Table(
        params (string Names, Func<double, double> Convert)[] units
    ) => units.SelectMany(unit => unit.Names.Split(' ').Select(name => (name, unit.Convert))).ToDictionary();

    [GeneratedRegex(@"^\s*([-+−–]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)(.*)$", RegexOptions.Singleline)]
    private static partial Regex Quantity();

    // A mark between thousands that cannot be decimal: a space, or a stop that the other stop follows.
    [GeneratedRegex(
        @"(?<=[0-9])(\s(?=[0-9]{3}(?![0-9]))|,(?=[0-9]{3}(,[0-9]{3})*\.[0-9])|\.(?=[0-9]{3}(\.[0-9]{3})*,[0-9]))"
    )]
    private static partial Regex Grouping();

    [GeneratedRegex(@"^[-+−–]?[1-9][0-9]{0,2}([.,])[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(
        @"^(?<from>[^:]+?)(:|\.\.|(?<=[0-9KCF])-(?=[0-9]))(?<to>[^:]+?)((:|\.\.|/| step )(?<step>[^:]+))?$"
    )]
    private static partial Regex Range();

    [GeneratedRegex(@"\s*;\s*|,?\s+(?=[-+−]?[0-9])|(?<=[^0-9]),|,(?=[-+−])")]
    private static partial Regex Separator();
}

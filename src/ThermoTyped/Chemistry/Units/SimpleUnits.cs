namespace ThermoTyped.Chemistry;

/// <summary>The units from which each <see cref="Dimension"/> makes up its own, with their sizes in SI.</summary>
internal static class SimpleUnits
{
    public const double JoulesPerCalorie = 4.184;

    // All three are exact by definition. The BTU is that of the International Table.
    private const double KilogramsPerPound = 0.45359237;
    private const double MetresPerFoot = 0.3048;
    private const double JoulesPerBtu = 2326 * KilogramsPerPound;

    // Tools that make column names for programs write kJ as k_j.
    public static Unit[] Energies { get; } =
    [
        Unit.Of("J", 1),
        Unit.Of("kJ", 1e3, "k_j", "k j"),
        new("MJ", value => 1e6 * value, "MJ"),
        Unit.Of("cal", JoulesPerCalorie),
        Unit.Of("kcal", 1e3 * JoulesPerCalorie, "k_cal", "k cal"),
        Unit.Of("Wh", 3600, "w h", "w·h"),
        Unit.Of("kWh", 3.6e6, "kw h", "kw·h"),
        Unit.Of("BTU", JoulesPerBtu),
    ];

    public static Unit[] Amounts { get; } =
    [
        Unit.Of("mol", 1, "mole", "gmol", "gmole", "g-mol", "g-mole"),
        Unit.Of("kmol", 1e3, "kmole", "kgmol", "kgmole", "kg-mol", "kg-mole"),
        Unit.Of("lbmol", 1e3 * KilogramsPerPound, "lbmole", "lb-mol", "lb-mole"),
    ];

    public static Unit[] Masses { get; } =
    [Unit.Of("kg", 1), Unit.Of("g", 1e-3), Unit.Of("lb", KilogramsPerPound, "lbm")];

    public static Unit[] Volumes { get; } =
    [
        Unit.Of("m³", 1, "m3"),
        Unit.Of("L", 1e-3, "dm3"),
        Unit.Of("cm³", 1e-6, "cm3", "cc", "ml"),
        Unit.Of("ft³", MetresPerFoot * MetresPerFoot * MetresPerFoot, "ft3"),
    ];

    public static Unit[] Powers => [Unit.Of("W", 1), new("mW", value => 1e-3 * value, "mW")];

    public static Unit[] Lengths => [Unit.Of("m", 1), Unit.Of("cm", 1e-2), Unit.Of("ft", MetresPerFoot)];

    /// <summary>Each is a product, which is read as one word.</summary>
    public static Unit[] Viscosities =>
        [
            Unit.Of("Pa s", 1, [.. Products("pa", "s"), "kg/(m s)", "kg/(m·s)", "kg/m/s", "kg/m-s"]),
            Unit.Of("mPa s", 1e-3, [.. Products("mpa", "s"), "cp", "centipoise"]),
            Unit.Of("µPa s", 1e-6, [.. Products("upa", "s"), .. Products("µpa", "s"), .. Products("μpa", "s")]),
            Unit.Of("poise", 0.1),
        ];

    /// <summary>The scales of temperature. A small r is no rankine, since T_r is a reduced temperature.</summary>
    public static Unit[] Temperatures { get; } =
    [
        Unit.Of("K", 1, "kelvin"),
        new("°C", Scales.FromCelsius, "c", "celsius", "oc"),
        new("°F", Scales.FromFahrenheit, "f", "fahrenheit", "oF"),
        new("°R", Scales.FromRankine, "R", "degr", "rankine"),
    ];

    /// <summary>One degree of each scale, as a difference.</summary>
    public static Unit[] Degrees { get; } =
        Array.ConvertAll(Temperatures, scale =>
            scale with
            {
                ToBase = scale.Symbol is "K" or "°C" ? value => value : Scales.FromRankine,
            }
        );

    private static string[] Products(string first, string second) =>
        [first + second, .. " ·.*-_".Select(sign => $"{first}{sign}{second}")];
}

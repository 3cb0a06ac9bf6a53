namespace ThermoTyped;

/// <summary>
/// What kind of number a property or an input is. It owns the one list of the units in which that may be written.
/// </summary>
/// <param name="unit">Its own unit, which is SI's for everything but a molar mass.</param>
/// <param name="listUnits">Lists all its units, its own first. It is called only when text is read.</param>
internal class Dimension(string unit, Func<Unit[]> listUnits)
{
    private const string UsualPerKelvin = "J/(mol K), kJ/(mol K), cal/(mol K), kcal/(mol K), J/(kg K) or J/(g K)";

    private static readonly string[] SlipsPerKelvin =
    [
        "kJ/(mol K)",
        "kJ/(kg K)",
        "J/(kg K)",
        "cal/(mol K)",
        "kcal/(mol K)",
    ];

    public static Dimension<MolarHeatCapacity> HeatCapacity { get; } =
        PerMoleKelvin(MolarHeatCapacity.FromJoulesPerMoleKelvin);

    public static Dimension<MolarEntropy> Entropy { get; } = PerMoleKelvin(MolarEntropy.FromJoulesPerMoleKelvin);

    public static Dimension<MolarEnthalpy> Enthalpy { get; } =
        new("J/mol", MolarEnthalpy.FromJoulesPerMole, () =>
            [
                .. Unit.EnergiesPer("mol", ["", "mol", "mole", "mol1", "permol"]),
                .. Unit.EnergiesPer("kg", ["kg", "kg1", "perkg"], kilograms: 1),
                .. Unit.EnergiesPer("g", ["g", "g1", "perg"], kilograms: 1e-3),
            ]
        )
        {
            UnitPerKilogram = "J/kg",
            RunsToThousands = true,
            UsualUnits = "J/mol, kJ/mol, cal/mol, kcal/mol, kJ/kg or J/g",
            LikelySlips = ["kJ/mol", "kJ/kg", "J/kg", "cal/mol", "kcal/mol"],
        };

    public static Dimension<Temperature> Temperature { get; } =
        new("K", ThermoTyped.Temperature.FromKelvin, () =>
            [
                Unit.Of("K", 1, "kelvin", "degk"),
                new("°C", Scales.FromCelsius, "celsius", "degc", "degreesc", "oc"),
                new("°F", Scales.FromFahrenheit, "fahrenheit", "degf", "degreesf"),
            ]
        )
        {
            UsualUnits = "K, C or F",
            LikelySlips = ["°C", "°F"],
        };

    public static Dimension<MassDensity> Density { get; } =
        new("kg/m³", MassDensity.FromKilogramsPerCubicMetre, () =>
            [Unit.Of("kg/m³", 1, "gl"), Unit.Of("g/cm³", 1000, "gml", "gcc", "kgl")]
        )
        {
            UsualUnits = "kg/m3 or g/cm3",
            LikelySlips = ["g/cm³"],
        };

    public static Dimension TemperatureDifference { get; } = new("K", () => [Unit.Of("K", 1)]);

    public static Dimension MolarMass { get; } = new("g/mol", () => [Unit.Of("g/mol", 1), Unit.Of("kg/mol", 1000)]);

    public static Dimension HeatCapacityPerVolume { get; } = new("J/(m³ K)", () => [.. Unit.EnergiesPer("(m³ K)", [])]);

    /// <summary>A number with no unit.</summary>
    public static Dimension None { get; } = new("", () => []) { UsualUnits = "no unit" };

    public string OwnUnit => unit;

    public Unit[] Units => field ??= listUnits();

    /// <summary>The units that help and messages name.</summary>
    public string UsualUnits
    {
        get => field ?? unit;
        init;
    }

    /// <summary>The symbols of the units that a bare number is often in by mistake, the likeliest first.</summary>
    public string[] LikelySlips { get; init; } = [];

    /// <summary>The unit per kilogram. It is null unless the own unit is per mole.</summary>
    public string? UnitPerKilogram { get; private init; }

    /// <summary>Whether people quote it with the prefix k, and a fraction of its unit is too little to store.</summary>
    public bool RunsToThousands { get; private init; }

    public Unit UnitCalled(string symbol) => Units.First(known => known.Symbol == symbol);

    /// <summary>A value per mole as one per kilogram. It is null for what is not per mole, or has no mass.</summary>
    public double? PerKilogram(double value, MolarMass mass) =>
        UnitPerKilogram is not null && mass.KilogramsPerMole > 0 ? value / mass.KilogramsPerMole : null;

    private static Dimension<TQuantity> PerMoleKelvin<TQuantity>(Func<double, TQuantity> fromSi)
        where TQuantity : struct =>
        new("J/(mol K)", fromSi, () =>
            [
                .. Unit.EnergiesPer("(mol K)", ["molk", "kmol", "molc", "mol1k1", "k1mol1", "molek"]),
                .. Unit.EnergiesPer("(kg K)", ["kgk", "kkg", "kgc", "kg1k1", "k1kg1"], kilograms: 1),
                .. Unit.EnergiesPer("(g K)", ["gk", "gc", "g1k1", "k1g1"], kilograms: 1e-3),
            ]
        )
        {
            UnitPerKilogram = "J/(kg K)",
            UsualUnits = UsualPerKelvin,
            LikelySlips = SlipsPerKelvin,
        };
}

/// <summary>A dimension that has a type of its own.</summary>
internal sealed class Dimension<TQuantity>(string unit, Func<double, TQuantity> fromSi, Func<Unit[]> listUnits)
    : Dimension(unit, listUnits)
    where TQuantity : struct
{
    public TQuantity FromSi(double value) => fromSi(value);
}

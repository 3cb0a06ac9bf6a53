using static ThermoTyped.SimpleUnits;

namespace ThermoTyped;

/// <summary>
/// What kind of number a property or an input is. It owns the one list of the units in which that may be written.
/// </summary>
/// <param name="unit">Its own unit, which is SI's for everything but a molar mass.</param>
/// <param name="listUnits">Lists all its units. It is called only when text is read.</param>
internal class Dimension(string unit, Func<Unit[]> listUnits)
{
    private const string UsualPerKelvin = "J/(mol K), kJ/(kmol K), cal/(mol K), kJ/(kg K), J/(g K) or BTU/(lb °F)";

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
            [.. EnergiesPerAmountOrMass(), .. Energies.Select(energy => energy with { IsShorthand = true })]
        )
        {
            UnitPerKilogram = "J/kg",
            RunsToThousands = true,
            UsualUnits = "J/mol, kJ/mol, kJ/kmol, kcal/mol, kJ/kg, J/g, Wh/kg or BTU/lb",
            LikelySlips = ["kJ/mol", "kJ/kg", "J/kg", "cal/mol", "kcal/mol"],
        };

    public static Dimension<Temperature> Temperature { get; } =
        new("K", ThermoTyped.Temperature.FromKelvin, () => Temperatures)
        {
            UsualUnits = "K, C, F or R",
            LikelySlips = ["°C", "°F"],
        };

    public static Dimension<MassDensity> Density { get; } =
        new("kg/m³", MassDensity.FromKilogramsPerCubicMetre, () => Unit.Quotients(Masses, Volumes))
        {
            UsualUnits = "kg/m3, g/cm3 or lb/ft3",
            LikelySlips = ["g/cm³"],
        };

    public static Dimension TemperatureDifference { get; } = new("K", () => [Degrees[0]]);

    public static Dimension MolarMass { get; } =
        new("g/mol", () => Unit.Quotients([Unit.Of("g", 1), Unit.Of("kg", 1000)], Amounts));

    public static Dimension HeatCapacityPerVolume { get; } =
        new("J/(m³ K)", () => Unit.Quotients(Unit.Quotients(Energies, Volumes), Degrees));

    /// <summary>A number with no unit.</summary>
    public static Dimension None { get; } = new("", () => []) { UsualUnits = "no unit" };

    public string OwnUnit => unit;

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

    private UnitReader Reader => field ??= new(listUnits());

    /// <summary>The unit that a text spells, if it is one of this dimension's.</summary>
    public Unit? Find(string text) => Reader.Find(text);

    public Unit UnitCalled(string symbol) => Find(symbol)!;

    /// <summary>A value per mole as one per kilogram. It is null for what is not per mole, or has no mass.</summary>
    public double? PerKilogram(double value, MolarMass mass) =>
        UnitPerKilogram is not null && mass.KilogramsPerMole > 0 ? value / mass.KilogramsPerMole : null;

    private static Unit[] EnergiesPerAmountOrMass() =>
        [.. Unit.Quotients(Energies, Amounts), .. Unit.Quotients(Energies, Masses, isPerMass: true)];

    private static Dimension<TQuantity> PerMoleKelvin<TQuantity>(Func<double, TQuantity> fromSi)
        where TQuantity : struct =>
        new("J/(mol K)", fromSi, () => Unit.Quotients(EnergiesPerAmountOrMass(), Degrees))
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

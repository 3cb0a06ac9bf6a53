using ThermoTyped.Chemistry;
using static ThermoTyped.Chemistry.SimpleUnits;

// The binary of ThermoTyped.Fitting 0.2.0 looks for this type in this namespace.
namespace ThermoTyped;

/// <summary>
/// What kind of number a property or an input is. It owns the one list of the units in which that may be written.
/// </summary>
/// <param name="unit">Its own unit, which is SI's for everything but a molar mass.</param>
/// <param name="listUnits">Lists all its units. It is called only when text is read.</param>
internal sealed class Dimension(string unit, Func<Unit[]> listUnits)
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

    public static Dimension HeatCapacity { get; } = PerMoleKelvin();

    public static Dimension Entropy { get; } = PerMoleKelvin();

    public static Dimension Enthalpy { get; } =
        new("J/mol", () =>
            [.. EnergiesPerAmountOrMass(), .. Energies.Select(energy => energy with { IsShorthand = true })]
        )
        {
            UnitPerKilogram = "J/kg",
            RunsToThousands = true,
            UsualUnits = "J/mol, kJ/mol, kJ/kmol, kcal/mol, kJ/kg, J/g, Wh/kg or BTU/lb",
            LikelySlips = ["kJ/mol", "kJ/kg", "J/kg", "cal/mol", "kcal/mol"],
        };

    public static Dimension Temperature { get; } =
        new("K", () => Temperatures) { UsualUnits = "K, C, F or R", LikelySlips = ["°C", "°F"] };

    public static Dimension Density { get; } =
        new("kg/m³", () => Unit.Quotients(Masses, Volumes))
        {
            UsualUnits = "kg/m3, g/cm3 or lb/ft3",
            LikelySlips = ["g/cm³"],
        };

    public static Dimension Viscosity { get; } =
        new("Pa s", () => Viscosities) { UsualUnits = "Pa s, mPa s or cP", LikelySlips = ["mPa s"] };

    public static Dimension Conductivity { get; } =
        new("W/(m K)", Conductivities)
        {
            UsualUnits = "W/(m K), mW/(m K) or BTU/(h ft °F)",
            LikelySlips = ["mW/(m K)", "W/(cm K)"],
        };

    public static Dimension Diffusivity { get; } = new("m²/s", () => []);

    public static Dimension TemperatureDifference { get; } = new("K", () => [Degrees[0]]);

    /// <summary>A stretch of temperatures, which a data sheet may give in the degrees of any scale.</summary>
    public static Dimension TemperatureWidth { get; } = new("K", () => Degrees);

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

    /// <summary>The one that the table of quantities names.</summary>
    public static Dimension Called(string name) =>
        name switch
        {
            nameof(HeatCapacity) => HeatCapacity,
            nameof(Entropy) => Entropy,
            nameof(Enthalpy) => Enthalpy,
            nameof(Temperature) => Temperature,
            nameof(Density) => Density,
            nameof(Viscosity) => Viscosity,
            nameof(Conductivity) => Conductivity,
            nameof(TemperatureDifference) => TemperatureDifference,
            nameof(MolarMass) => MolarMass,
            nameof(HeatCapacityPerVolume) => HeatCapacityPerVolume,
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };

    /// <summary>The unit that a text spells, if it is one of this dimension's.</summary>
    public Unit? Find(string text) => Reader.Find(text);

    public Unit UnitCalled(string symbol) => Find(symbol)!;

    /// <summary>A value per mole as one per kilogram. It is null for what is not per mole, or has no mass.</summary>
    public double? PerKilogram(double value, double kilogramsPerMole) =>
        UnitPerKilogram is not null && kilogramsPerMole > 0 ? value / kilogramsPerMole : null;

    /// <summary>What a value in the own unit would be after each usual slip, the likeliest first, with the question to ask.</summary>
    public IEnumerable<(double Value, string Question)> Slips(double value, double kilogramsPerMole)
    {
        var units = Array.ConvertAll(LikelySlips, UnitCalled);
        foreach (var other in units)
        {
            var perMole = other.IsPerMass ? kilogramsPerMole : 1;
            yield return (perMole * other.ToBase(value), $"Is it in {other.Symbol}?");

            // The likeliest slip is also made the other way round, unless its scale has another zero.
            if (other == units[0] && other.ToBase(0) == 0)
            {
                yield return (value / other.ToBase(1), $"Is it in {unit}, and not in {other.Symbol}?");
            }
        }

        if (UnitPerKilogram is not null)
        {
            yield return (-value, "Has it the wrong sign?");
        }
    }

    private static Unit[] EnergiesPerAmountOrMass() =>
        [.. Unit.Quotients(Energies, Amounts), .. Unit.Quotients(Energies, Masses, isPerMass: true)];

    private static Unit[] Conductivities()
    {
        var perHour = Unit.Quotients(
            Array.FindAll(Energies, unit => unit.Symbol is "BTU" or "kcal"),
            [Unit.Of("h", 3600, "hr")]
        );
        return Unit.Quotients(Unit.Quotients([.. Powers, .. perHour], Lengths), Degrees);
    }

    private static Dimension PerMoleKelvin() =>
        new("J/(mol K)", () => Unit.Quotients(EnergiesPerAmountOrMass(), Degrees))
        {
            UnitPerKilogram = "J/(kg K)",
            UsualUnits = UsualPerKelvin,
            LikelySlips = SlipsPerKelvin,
        };
}

namespace ThermoTyped;

/// <summary>What kind of number a property or an input is, and so which units it has.</summary>
internal class Dimension(string unit)
{
    public static Dimension<MolarHeatCapacity> HeatCapacity { get; } =
        new("J/(mol K)", MolarHeatCapacity.FromJoulesPerMoleKelvin) { UnitPerKilogram = "J/(kg K)" };

    public static Dimension<MolarEntropy> Entropy { get; } =
        new("J/(mol K)", MolarEntropy.FromJoulesPerMoleKelvin) { UnitPerKilogram = "J/(kg K)" };

    public static Dimension<MolarEnthalpy> Enthalpy { get; } =
        new("J/mol", MolarEnthalpy.FromJoulesPerMole) { UnitPerKilogram = "J/kg", RunsToThousands = true };

    public static Dimension<Temperature> Temperature { get; } = new("K", ThermoTyped.Temperature.FromKelvin);

    public static Dimension<MassDensity> Density { get; } = new("kg/m³", MassDensity.FromKilogramsPerCubicMetre);

    /// <summary>A number with no unit.</summary>
    public static Dimension None { get; } = new("");

    /// <summary>In SI.</summary>
    public string Unit => unit;

    /// <summary>Null unless the unit is per mole.</summary>
    public string? UnitPerKilogram { get; private init; }

    /// <summary>Whether people quote it with the prefix k, and a fraction of its unit is too little to store.</summary>
    public bool RunsToThousands { get; private init; }

    /// <summary>Null unless the value is per mole of something that has a mass.</summary>
    public double? PerKilogram(double value, MolarMass mass) =>
        UnitPerKilogram is not null && mass.KilogramsPerMole > 0 ? value / mass.KilogramsPerMole : null;
}

/// <summary>A dimension that has a type of its own.</summary>
internal sealed class Dimension<TQuantity>(string unit, Func<double, TQuantity> fromSi) : Dimension(unit)
    where TQuantity : struct
{
    public TQuantity FromSi(double value) => fromSi(value);
}

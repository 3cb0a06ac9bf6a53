namespace ThermoTyped.Web;

/// <summary>A box for something that the user may have measured.</summary>
/// <param name="Field">How its text is read.</param>
/// <param name="Key">Its name in the address, which is that of the command line's flag.</param>
/// <param name="Label">Its name on the page.</param>
/// <param name="Example">Ways to write it.</param>
internal sealed record Measurement(Field Field, string Key, string Label, string Example)
{
    public static Measurement[] All { get; } =
    [
        new(Field.MeltingPoint, Keys.MeltingPoint, "Melting point", "K, °C or the word estimate"),
        new(Field.FusionEnthalpy, "fusion-enthalpy", "Enthalpy of melting", "J/mol, kJ/mol or kJ/kg"),
        new(
            Field.SolidHeatCapacity,
            "cp-solid",
            "Solid Cp, at 298.15 K or at points",
            "J/(mol K), or 150@500K; 160@700K"
        ),
        new(
            Field.LiquidHeatCapacity,
            "cp-liquid",
            "Liquid Cp, constant or at points",
            "J/(mol K), or 1.5 J/(g K)@400C"
        ),
        new(Field.FormationEnthalpy, "formation-enthalpy", "Formation enthalpy", "J/mol or kJ/mol"),
        new(Field.Entropy, "entropy", "Entropy at 298.15 K", "J/(mol K)"),
        new(Field.SolidDensity, "density", "Solid density", "kg/m³ or g/cm³"),
        new(Field.LiquidDensity, "liquid-density", "Liquid density, constant or at points", "kg/m³, or 1.9 g/cm³@600K"),
        new(Field.Viscosity, "viscosity", "Viscosity, constant or at points", "Pa s, or 3 mPa s@600K"),
        new(Field.LiquidConductivity, "liquid-conductivity", "Liquid conductivity", "W/(m K), or 0.5@600K"),
        new(Field.SolidConductivity, "conductivity", "Solid conductivity", "W/(m K), or 0.8@300K"),
        new(Field.BoilingPoint, "boiling-point", "Boiling point of an inorganic gas", "K or °C"),
    ];
}

namespace ThermoTyped.Cli;

/// <summary>A number that may come from an option or from a file's column.</summary>
/// <param name="Column">Its column's usual name.</param>
/// <param name="Aliases">The letters of the names that the column may have, before its unit.</param>
/// <param name="Units">Its kind.</param>
/// <param name="Option">Its option.</param>
/// <param name="Meaning">The option's help.</param>
/// <param name="Apply">Where it goes among the conditions, if it is one.</param>
internal sealed record Field(
    string Column,
    string Aliases,
    Units Units,
    string Option = "",
    string Meaning = "",
    Func<Conditions, double, Conditions>? Apply = null
)
{
    public static readonly Field Kelvin = new("temperature_K", "temperature temp t", Units.Kelvin, Apply: (c, x) =>
        c with
        {
            Temperature = Temperature.FromKelvin(x),
        }
    );

    public static readonly Field Melting = new(
        "melting_point_K",
        "meltingpoint meltingtemperature tmelt tm mp",
        Units.Kelvin,
        "--melting-point",
        "The melting point",
        (c, x) => c with { MeltingPoint = Temperature.FromKelvin(x) }
    );

    public static readonly Field Boiling = new(
        "boiling_point_K",
        "boilingpoint normalboilingpoint boilingtemperature tb bp",
        Units.Kelvin,
        "--boiling-point",
        "The normal boiling point, for a gas",
        (c, x) => c with { BoilingPoint = Temperature.FromKelvin(x) }
    );

    public static readonly Field Critical = new(
        "critical_temperature_K",
        "criticaltemperature tc",
        Units.Kelvin,
        "--critical-temperature",
        "Refuses an organic liquid's Cp above 0.75 of this",
        (c, x) => c with { CriticalTemperature = Temperature.FromKelvin(x) }
    );

    public static readonly Field Fusion = new(
        "fusion_enthalpy",
        "fusionenthalpy enthalpyoffusion enthalpyofmelting heatoffusion heatofmelting",
        Units.Enthalpy,
        "--fusion-enthalpy",
        "A measured enthalpy of melting, at the melting point",
        (c, x) => c with { FusionEnthalpy = MolarEnthalpy.FromJoulesPerMole(x) }
    );

    public static readonly Field Vaporization = new(
        "vaporization_enthalpy_298",
        "vaporizationenthalpy298 vaporisationenthalpy298 vaporizationenthalpy vaporisationenthalpy",
        Units.Enthalpy,
        "--vaporization-enthalpy",
        "A measured vaporization enthalpy",
        (c, x) => c with { VaporizationEnthalpy = MolarEnthalpy.FromJoulesPerMole(x) }
    );

    public static readonly Field Sublimation = new(
        "sublimation_enthalpy",
        "sublimationenthalpy",
        Units.Enthalpy,
        "--sublimation-enthalpy",
        "A measured sublimation enthalpy",
        (c, x) => c with { SublimationEnthalpy = MolarEnthalpy.FromJoulesPerMole(x) }
    );

    public static readonly Field MeasuredAt = new(
        "measured_at_K",
        "measuredat",
        Units.Kelvin,
        "--measured-at",
        "Where those two were measured, if not at 298.15 K",
        (c, x) => c with { MeasuredAt = Temperature.FromKelvin(x) }
    );

    public static readonly Field SolidCp = new(
        "cp_solid",
        "cpsolid solidcp",
        Units.PerKelvin,
        "--cp-solid",
        "The crystal's Cp at 298.15 K, else estimated",
        (c, x) => c with { SolidHeatCapacity = MolarHeatCapacity.FromJoulesPerMoleKelvin(x) }
    );

    public static readonly Field LiquidCp = new(
        "cp_liquid",
        "cpliquid liquidcp",
        Units.PerKelvin,
        "--cp-liquid",
        "The liquid's Cp at 298.15 K, else estimated",
        (c, x) => c with { LiquidHeatCapacity = MolarHeatCapacity.FromJoulesPerMoleKelvin(x) }
    );

    public static readonly Field Symmetry = new(
        "symmetry_number",
        "symmetrynumber symmetry",
        Units.None,
        "--symmetry-number",
        "For dannenfelser-yalkowsky",
        (c, x) => c with { SymmetryNumber = x }
    );

    public static readonly Field Flexibility = new(
        "flexibility",
        "flexibilitynumber flexibility",
        Units.None,
        "--flexibility",
        "For dannenfelser-yalkowsky",
        (c, x) => c with { Flexibility = x }
    );

    public static readonly Field Formation = new(
        "formation_enthalpy",
        "formationenthalpy enthalpyofformation",
        Units.Enthalpy,
        "--formation-enthalpy",
        "A measured formation enthalpy at 298.15 K"
    );
    public static readonly Field Entropy = new(
        "entropy",
        "entropy standardentropy s298",
        Units.PerKelvin,
        "--entropy",
        "A measured entropy at 298.15 K"
    );
    public static readonly Field Density = new(
        "density",
        "density soliddensity",
        Units.Density,
        "--density",
        "The density, which Cantera needs"
    );
    public static readonly Field LiquidDensity = new(
        "liquid_density",
        "liquiddensity meltdensity",
        Units.Density,
        "--liquid-density",
        "The melt's density, if not the same"
    );
    public static readonly Field Top = new(
        "max_temperature_K",
        "maxtemperature",
        Units.Kelvin,
        "--max-temperature",
        "Where the curves end"
    );

    /// <summary>The columns that a property reads: those it cannot do without, and the others.</summary>
    public static (Field[] Required, Field[] Optional) Of(Property property) =>
        property.Name switch
        {
            "solid-cp" => ([], [Kelvin]),
            "liquid-cp" => ([], [Kelvin, Critical]),
            "fusion-entropy" => ([], [Symmetry, Flexibility]),
            "fusion-enthalpy" => ([Melting], [Symmetry, Flexibility]),
            "gas-cp" or "gas-entropy" => ([Boiling], []),
            "fusion-enthalpy-298" => ([Melting, Fusion], [SolidCp, LiquidCp]),
            "vaporization-enthalpy-298" => ([Vaporization], [MeasuredAt, LiquidCp]),
            "sublimation-enthalpy-298" => ([Melting, Fusion, Vaporization], [MeasuredAt, SolidCp, LiquidCp]),
            _ => ([], []),
        };

    /// <summary>The measured values: the column named, else "measured", else one named for the property.</summary>
    public static Field[] Measured(Property property, string? named) =>
        named is not null
            ? [Named(named, Units.Of(property))]
            :
            [
                new("measured", "measured cpmeasured measuredcp", Units.Of(property)),
                Named(property.Name, Units.Of(property)),
                .. property.Name.Split('-')[^1] switch
                {
                    "cp" => [new("cp", "cp heatcapacity", Units.PerKelvin)],
                    "entropy" when property != Property.FusionEntropy => [Entropy],
                    _ => Array.Empty<Field>(),
                },
            ];

    /// <summary>A user may name the column with its unit or without.</summary>
    public static Field Named(string column, Units units) =>
        new(column, Units.Letters(column[..Sheet.UnitStart(column, units)]), units);
}

using ThermoTyped.Chemistry;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>One of a generated call's parameters. It is optional if it has a default.</summary>
internal sealed record Parameter(string Type, string Name, string Meaning, string? Default = null)
{
    public string Declaration => Default is null ? $"{Type} {Name}" : $"{Type} {Name} = {Default}";

    public string Documentation => $"/// <param name=\"{Name}\">{Meaning}</param>";
}

/// <summary>
/// A call of a generated class, which hands one measure's table to the model's method of the same name.
/// </summary>
internal sealed record Call(
    string Name,
    string ResultType,
    string Measure,
    string Meaning,
    params Parameter[] Parameters
);

/// <summary>What the class that is generated from one shape of table offers.</summary>
/// <param name="Model">The library's class that has the equations.</param>
/// <param name="Calls">Each is written in a throwing form and a Try form.</param>
internal sealed record NamedMethod(string Model, params Call[] Calls)
{
    private static readonly Parameter Temperature = new(
        $"{Root}.Temperature",
        "temperature",
        "Where to evaluate, within the table's range."
    );
    private static readonly Parameter MeltingPoint = new(
        $"{Root}.Temperature",
        "meltingPoint",
        "The melting point, which is not estimated."
    );
    private static readonly Parameter Extrapolate = new(
        "bool",
        "extrapolate",
        "Whether to answer beyond the table's range.",
        "false"
    );
    private static readonly Parameter Critical = new(
        $"{Root}.Temperature?",
        "criticalTemperature",
        "If given, a reduced temperature above 0.75 is refused.",
        "null"
    );

    private static readonly NamedMethod Solid = new(
        "SolidModel",
        new Call(
            "HeatCapacity",
            "MolarHeatCapacity",
            "Solid",
            "the solid's heat capacity at one temperature",
            Temperature,
            Extrapolate
        ),
        new Call(
            "Curve",
            "HeatCapacityCurve",
            "Solid",
            "the solid's heat capacity as a function of temperature",
            Extrapolate
        )
    );

    private static readonly NamedMethod Melting = new(
        "MeltingModel",
        new Call("EntropyOfMelting", "MolarEntropy", "Fusion", "the entropy of melting of the formula unit as given"),
        new Call(
            "EnthalpyOfMelting",
            "MolarEnthalpy",
            "Fusion",
            "the enthalpy of melting of the formula unit as given",
            MeltingPoint
        ),
        new Call(
            "LiquidHeatCapacity",
            "MolarHeatCapacity",
            "Melt",
            "the melt's heat capacity, which is taken to be constant"
        )
    );

    private static readonly NamedMethod OrganicLiquid = new(
        "OrganicLiquidModel",
        new Call(
            "HeatCapacity",
            "MolarHeatCapacity",
            "Liquid",
            "the liquid's heat capacity, linear between the tabulated temperatures",
            Temperature,
            Critical
        ),
        new Call(
            "Quadratic",
            "CurveFit",
            "Liquid",
            "the least-squares a + bT + cT² through the tabulated temperatures, with its worst deviation"
        )
    );

    public static NamedMethod For(TableShape shape) =>
        shape switch
        {
            SolidShape => Solid,
            MeltingShape => Melting,
            OrganicLiquidShape => OrganicLiquid,
            _ => new("FittedModel"),
        };
}

namespace ThermoTyped;

/// <summary>What is known of a material. Each piece that is left out is estimated.</summary>
public sealed record MaterialOptions
{
    /// <summary>Without one, an inorganic material is a solid and an organic one a liquid.</summary>
    public Temperature? MeltingPoint { get; init; }

    /// <summary>A measured curve for the solid.</summary>
    public HeatCapacityCurve? Solid { get; init; }

    /// <summary>A measured heat of melting.</summary>
    public MolarEnthalpy? EnthalpyOfMelting { get; init; }

    /// <summary>A measured curve for the liquid.</summary>
    public HeatCapacityCurve? Liquid { get; init; }

    /// <summary>Transitions of the solid, in any order.</summary>
    public IReadOnlyList<SolidTransition> Transitions { get; init; } = [];

    /// <summary>
    /// The width in K, centred on the melting point, over which melting is spread. Zero gives a plateau.
    /// </summary>
    public double MushyWidth { get; init; }

    /// <summary>
    /// Where the range ends. An estimated melt ends 500 K above its melting point by default, since boiling is not
    /// estimated.
    /// </summary>
    public Temperature? MaxTemperature { get; init; }

    /// <summary>What to do outside the range.</summary>
    public OutOfRange OutOfRange { get; init; }

    /// <summary>Whether an estimated solid may go beyond its method's range to reach the melting point.</summary>
    public bool Extrapolate { get; init; }

    /// <summary>
    /// Each piece comes from the first of these that offers its property, and otherwise from the recommended method.
    /// </summary>
    public IReadOnlyList<Method> Methods { get; init; } = [];

    /// <summary>A measured enthalpy of formation at 298.15 K, for exports.</summary>
    public MolarEnthalpy? FormationEnthalpy { get; init; }

    /// <summary>A measured absolute entropy at 298.15 K, for exports.</summary>
    public MolarEntropy? StandardEntropy { get; init; }

    internal Method MethodFor(Property property) =>
        Methods.FirstOrDefault(method => method.Offers(property)) ?? Method.Recommended;
}

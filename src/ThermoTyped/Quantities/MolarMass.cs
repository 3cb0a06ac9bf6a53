namespace ThermoTyped;

/// <summary>
/// The mass of a mole of formula units. Dividing a molar quantity by it gives the quantity per kilogram.
/// </summary>
public readonly partial record struct MolarMass
{
    private MolarMass(double kilogramsPerMole) => KilogramsPerMole = kilogramsPerMole;

    /// <summary>The value in kg/mol.</summary>
    public double KilogramsPerMole { get; init; }

    /// <summary>The value in g/mol.</summary>
    public double GramsPerMole => 1000 * KilogramsPerMole;

    /// <summary>From a value in g/mol.</summary>
    public static MolarMass FromGramsPerMole(double value) => new(value / 1000);
}

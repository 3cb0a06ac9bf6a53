namespace ThermoTyped.Fitting;

/// <summary>One measured value of a property, in the property's SI unit.</summary>
public sealed record Measurement(Substance Substance, double Value)
{
    /// <summary>The temperature, the melting point and whatever else the property needs.</summary>
    public Conditions Conditions { get; init; } = new();

    /// <summary>How much it counts in a fit, in inverse proportion to its variance.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>For Williams's Model 4: electronegativity times size of the anion, over that of the cation.</summary>
    public double? Ratio { get; init; }

    /// <summary>Any label by which to group errors, such as "oxide".</summary>
    public string Class { get; init; } = "";

    /// <summary>
    /// Marks a molecule's second entry, as groups alone, which trains the rows for callers who give no SMILES.
    /// </summary>
    internal bool IsUnbondedCopy { get; init; }

    /// <summary>The compilation that it is from, where the priors know how far each scatters.</summary>
    internal string Source { get; init; } = "";

    internal double Kelvin => Conditions.Temperature.Kelvin;

    internal double Atoms => Substance.Composition.Total;

    /// <summary>
    /// A key that every spelling and multiple of the compound shares, so that no compound is on both sides of a
    /// cross-validation.
    /// </summary>
    internal string Compound => Substance.Identity;

    internal Refusal? CheckValue(Property property) =>
        property.Errors.Admits(Value) ? null : Physics.BadInput(Value, "measured value");
}

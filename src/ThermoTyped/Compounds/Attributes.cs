namespace ThermoTyped;

/// <summary>
/// Implements a <c>static partial Salt</c> property from a formula, which is read and split at build time.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class FormulaAttribute(string formula) : Attribute
{
    /// <summary>Any text that <see cref="Salt.Parse(string)"/> reads. It may hold the project's own ions.</summary>
    public string Formula => formula;
}

/// <summary>Implements a <c>static partial Molecule</c> property from SMILES, which is read at build time.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SmilesAttribute(string smiles) : Attribute
{
    /// <summary>Any text that <see cref="Molecule.FromSmiles"/> reads.</summary>
    public string Smiles => smiles;
}

/// <summary>
/// Implements a <c>static partial Reaction</c> property from an equation, which is read and balanced at build time.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ReactionAttribute(string equation) : Attribute
{
    /// <summary>Any text that <c>Reaction.Parse</c> reads. It may hold the project's own ions.</summary>
    public string Equation => equation;
}

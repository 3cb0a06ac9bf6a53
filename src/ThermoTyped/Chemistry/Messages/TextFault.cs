namespace ThermoTyped.Chemistry;

/// <summary>What is wrong at the position of a <see cref="Refusal"/>, for code that acts on that.</summary>
internal enum TextFault
{
    /// <summary>No one place in a text is to blame.</summary>
    None,

    /// <summary>Something is wrong at that place, and it is none of the faults below.</summary>
    Other,

    /// <summary>The letters there spell no element.</summary>
    UnknownElement,

    /// <summary>A letter stands for a count, as in Fe1-xO.</summary>
    VariableCount,

    /// <summary>The text is sound, but is no formula: it is SMILES, for example.</summary>
    OtherNotation,
}

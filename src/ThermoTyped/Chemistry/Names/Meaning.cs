namespace ThermoTyped.Chemistry;

internal enum MeaningKind
{
    Formula,
    Smiles,

    /// <summary>Components with their shares and basis, as a user might write them.</summary>
    Mixture,

    /// <summary>The formula of an anion that goes by an abbreviation, such as TFSI.</summary>
    Anion,

    /// <summary>No one substance. The text says what the name stands for instead.</summary>
    Open,
}

/// <summary>What a name stands for, as text that the other readers take.</summary>
internal sealed record Meaning(MeaningKind Kind, string Text)
{
    /// <summary>The name of the substance, if a CAS number stood for it.</summary>
    public string? Name { get; init; }

    /// <summary>Whether a user's table has given the name, and so vouches for its formula.</summary>
    public bool IsOwn { get; init; }

    /// <summary>That table's name for it, if only that tells it from others with the same atoms.</summary>
    public string? Isomer { get; init; }

    /// <summary>All that is known of it, if it is a material of a user's table and has no formula.</summary>
    public SheetValues? Sheet { get; init; }

    /// <summary>In K. Only a named mixture has one.</summary>
    public double? MeltingPoint { get; init; }

    /// <summary>Set if the name stands for one crystal form among several, as diamond does.</summary>
    public string? Form { get; init; }

    /// <summary>What a bracket such as (l) says.</summary>
    public StateOfMatter Phase { get; init; }

    /// <summary>The brackets that were left out, such as a grade.</summary>
    public string[] Notes { get; init; } = [];
}

namespace ThermoTyped.Chemistry;

internal enum ElementKind
{
    Metal,
    Metalloid,
    Nonmetal,
}

/// <summary>A row of the periodic table. The electronegativity is NaN where none is known.</summary>
internal sealed record Element(
    int Number,
    string Symbol,
    string Name,
    double Weight,
    int Period,
    int Group,
    ElementKind Kind,
    double Electronegativity
)
{
    /// <summary>Adds up over atoms, so that a sum identifies them in any order.</summary>
    public ulong Hash { get; } = Keys.Scramble((ulong)Number);

    public bool IsMetal => Kind == ElementKind.Metal;

    public bool IsHalogen => Group == 17;

    public bool IsLanthanide => Number is >= 57 and <= 71;

    public bool IsNobleGas => Group == 18;

    /// <summary>Whether the element itself is molecules of two atoms.</summary>
    public bool IsDiatomic => IsOxygenOrHalogen || Number is Elements.H or Elements.N;

    public bool IsOxygenOrHalogen => Number == Elements.O || IsHalogen;

    public bool IsSBlockMetal => IsMetal && Group <= 2;
}

/// <summary>So many atoms of the element with this atomic number.</summary>
internal readonly record struct AtomCount(int Element, double Count);

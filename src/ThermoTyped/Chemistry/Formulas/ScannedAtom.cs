using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>How much of what the text names outright a split is held to. Each level includes those before it.</summary>
internal enum Pinning
{
    /// <summary>Only the ligands in brackets.</summary>
    Ligands,

    /// <summary>Oxidation states, and the ions in brackets whose atoms can be nothing else, such as (SO4).</summary>
    Firm,

    /// <summary>Also those that can, such as (MnO4), which has several charges, or the (OH) of SO3(OH).</summary>
    All,
}

/// <summary>An atom, or a ligand or ion in brackets, as it stands in a formula.</summary>
internal struct ScannedAtom
{
    /// <summary>The atomic number, or 0 for a ligand or an ion.</summary>
    public int Element;

    /// <summary>A ligand's entry stands in place of its atoms.</summary>
    public Part? Ligand;

    /// <summary>An ion's entry stands behind its atoms, so that a split can take either.</summary>
    public Part? Ion;

    /// <summary>For an ion in brackets and for its atoms, the level from which a split must keep it.</summary>
    public Pinning? KeptFrom;

    /// <summary>The count, multiplied by those of the brackets around it, but not by its segment's.</summary>
    public double Count;

    /// <summary>The oxidation state, if the text gives one.</summary>
    public int? State;

    /// <summary>Which of the parts between dots holds it: the water of CuSO4·5H2O is segment 1.</summary>
    public int Segment;

    /// <summary>Its index in the text.</summary>
    public int Position;

    /// <summary>
    /// D and T are each scanned twice: as an ordinary hydrogen, and as this marker of the extra mass.
    /// </summary>
    public readonly bool IsIsotopeMarker => Element >= Elements.Deuterium;

    /// <summary>Whether it only says something about atoms that have entries of their own.</summary>
    public readonly bool IsMarker => IsIsotopeMarker || Ion is not null;
}

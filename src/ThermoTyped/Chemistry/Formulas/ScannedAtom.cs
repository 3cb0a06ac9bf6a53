using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>An atom, or a ligand in brackets, as it stands in a formula.</summary>
internal struct ScannedAtom
{
    /// <summary>The atomic number, or 0 for a ligand.</summary>
    public int Element;

    public Part? Ligand;

    /// <summary>With the counts of the brackets around it multiplied in, but not its segment's.</summary>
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
}

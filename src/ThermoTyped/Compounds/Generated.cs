using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: the constructors that users have no need of.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Generated
{
    /// <summary>An ion. <paramref name="key"/> repeats the part's own as a literal.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Ion Ion(ulong key, Part part) => new(key, part);

    /// <summary>The built-in ions and these.</summary>
    public static Catalogue Catalogue(Part[] ions) => new(() => new IonIndex([.. IonIndex.BuiltIn.All, .. ions]));

    /// <summary>The salt with some of its hydrogens heavy.</summary>
    public static Salt WithHeavyHydrogen(Salt salt, double deuterium, double tritium) =>
        new(salt.Parts, new(deuterium, tritium));

    /// <summary>The molecule with some of its hydrogens heavy.</summary>
    public static Molecule WithHeavyHydrogen(Molecule molecule, double deuterium, double tritium) =>
        new(molecule.Parts, new(deuterium, tritium));

    /// <summary>Turns a refusal into its exception.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ThrowIfRefused(Refusal? refusal) => Refusal.ThrowIfAny(refusal);

    [MethodImpl(AggressiveInlining)]
    internal static Group Group(ulong key, Part part) => new(key, part);
}

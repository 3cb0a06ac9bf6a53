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
    public static Catalogue Catalogue(Part[] ions) => new(() => new([.. IonIndex.BuiltIn.All, .. ions]));

    /// <summary>The salt with some of its hydrogens heavy.</summary>
    public static Salt WithHeavyHydrogen(Salt salt, double deuterium, double tritium) =>
        new(salt.Parts, new(deuterium, tritium));

    /// <summary>The molecule with some of its hydrogens heavy.</summary>
    public static Molecule WithHeavyHydrogen(Molecule molecule, double deuterium, double tritium) =>
        new(molecule.Parts, new(deuterium, tritium));

    /// <summary>Turns a refusal into its exception.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void ThrowIfRefused(Refusal? refusal)
    {
        if (refusal is not null)
        {
            Throw(refusal);
        }
    }

    [MethodImpl(AggressiveInlining)]
    internal static Group Group(ulong key, Part part) => new(key, part);

    [DoesNotReturn]
    internal static void Throw(Refusal refusal) => throw new RefusalException(refusal);
}

/// <summary>For the analyzers: the ions or groups that a constant stands for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Property)]
public sealed class SplitAttribute(string split) : Attribute
{
    /// <summary>An explicit split, such as <c>Na+:1 NO3-:1</c>.</summary>
    public string Split => split;
}

/// <summary>For the analyzers: what a table covers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Struct)]
public sealed class CoverageAttribute(string quantity, double minKelvin, double maxKelvin, string symbols) : Attribute
{
    /// <summary>What the table gives, in words.</summary>
    public string Quantity => quantity;

    /// <summary>The lowest temperature served.</summary>
    public double MinKelvin => minKelvin;

    /// <summary>The highest temperature served.</summary>
    public double MaxKelvin => maxKelvin;

    /// <summary>The ions or groups, with spaces between them.</summary>
    public string Symbols => symbols;
}

/// <summary>For the analyzers: the table that a method sums.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method)]
public sealed class UsesTableAttribute(Type table) : Attribute
{
    /// <summary>A struct with a <see cref="CoverageAttribute"/>.</summary>
    public Type Table => table;
}

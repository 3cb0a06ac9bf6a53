using System.ComponentModel;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: one substance of a reference table.</summary>
/// <param name="name">Its formula or its SMILES, as the table has it.</param>
/// <param name="isSmiles">Which of the two that is.</param>
/// <param name="counts">Of each element, in the order of the periodic table, and then of D and T.</param>
/// <param name="phases">The solids from cold to hot, then the liquid, then the gas.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TabulatedSubstance(string name, bool isSmiles, double[] counts, TabulatedPhase[] phases)
{
    internal string Name => name;

    internal bool IsSmiles => isSmiles;

    internal double[] Counts => counts;

    internal TabulatedPhase[] Phases => phases;

    internal static AtomCount[] NuclidesOf(AtomCount[] atoms, HeavyHydrogen heavy) =>
        Elements.Sorted(heavy.ApplyTo(atoms), (first, second) => first.Number - second.Number);

    /// <summary>What a table is indexed by, as "N O K". Users' assemblies hold these, so it can never change.</summary>
    internal static string KeyOf(AtomCount[] nuclides) =>
        string.Join(" ", nuclides.Select(atom => Elements.Get(atom.Element).Symbol));

    /// <summary>Whether molecules of different structure could share these atoms, as C2H6O's do.</summary>
    internal static bool HasOrganicIsomers(AtomCount[] atoms)
    {
        var skeleton = atoms.Where(atom => atom.Element != Elements.H).Sum(atom => atom.Count);
        var hasMetal = atoms.Any(atom => Elements.Get(atom.Element).IsMetal);
        return atoms.CountOf(Elements.C) > 0 && atoms.CountOf(Elements.H) > 0 && skeleton > 2 && !hasMetal;
    }
}

/// <summary>For generated code: one phase of a substance. Its members are the columns of a reference table.</summary>
/// <param name="state">The word solid, liquid or gas.</param>
/// <param name="pieces">From cold to hot, each as its two temperatures and then a, b, c and d.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TabulatedPhase(string state, double[][] pieces)
{
    /// <summary>What its crystal form is called, with synonyms between bars.</summary>
    public string Names { get; init; } = "";

    /// <summary>In J/mol, the heat that is taken up on entering it from the phase below.</summary>
    public double? EntryEnthalpy { get; init; }

    /// <summary>In J/mol, at 298.15 K and 1 bar.</summary>
    public double? FormationEnthalpy { get; init; }

    /// <summary>In J/(mol K), at 298.15 K and 1 bar.</summary>
    public double? Entropy { get; init; }

    /// <summary>In kg/m³, at its cold end.</summary>
    public double? Density { get; init; }

    /// <summary>In kg/m³ per K.</summary>
    public double? DensitySlope { get; init; }

    /// <summary>In K, where it boils, melts or decomposes although its curve may go on.</summary>
    public double? StableTo { get; init; }

    /// <summary>A sentence that goes with every value of it.</summary>
    public string Warning { get; init; } = "";

    internal StateOfMatter State => StatesOfMatter.Named(state);

    internal double[][] Pieces => pieces;
}

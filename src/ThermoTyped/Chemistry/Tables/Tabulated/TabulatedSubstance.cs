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
    /// <summary>What the table calls it: its name and its CAS number, between bars.</summary>
    public string Names { get; init; } = "";

    /// <summary>A molecule's fingerprint, which its stereoisomers share, or that of a mixture's components.</summary>
    public ulong Structure { get; init; }

    /// <summary>The fingerprint of its stereo marks, or zero if it has none.</summary>
    public ulong Stereo { get; init; }

    /// <summary>Whether its name sets it apart from others with the same atoms, and may be typed for it.</summary>
    public bool IsFoundByName { get; init; }

    internal string Name => name;

    /// <summary>What messages call it.</summary>
    internal string Title => Names.Length > 0 ? Names.Split('|')[0] : name;

    internal bool IsSmiles => isSmiles;

    internal double[] Counts => counts;

    internal TabulatedPhase[] Phases => phases;

    internal static AtomCount[] NuclidesOf(AtomCount[] atoms, HeavyHydrogen heavy) =>
        Elements.Sorted(heavy.ApplyTo(atoms), (first, second) => first.Number - second.Number);

    /// <summary>What a table is indexed by, as "N O K". Users' assemblies hold these, so it can never change.</summary>
    internal static string KeyOf(AtomCount[] nuclides) =>
        string.Join(" ", nuclides.Select(atom => Elements.Get(atom.Element).Symbol));

    /// <summary>What a table's molecules are indexed by, as "H6 C2 O1". It can never change either.</summary>
    internal static string KeyOfMolecule(AtomCount[] nuclides) =>
        string.Join(" ", nuclides.Select(atom => Elements.Get(atom.Element).Symbol + atom.Count.Exact()));

    /// <summary>What a table's mixtures are indexed by. It can never change either.</summary>
    internal static string KeyOfMixture(AtomCount[] nuclides) => $"mixture {KeyOf(nuclides)}";

    /// <summary>Tells mixtures with the same atoms apart, in whatever order their components stand. It can never change.</summary>
    internal static ulong FingerprintOfMixture(IEnumerable<(AtomCount[] Nuclides, ulong? Structure)> components) =>
        components
            .Select(part =>
                HasOrganicIsomers(part.Nuclides) && part.Structure is { } bonds
                    ? bonds
                    : Keys.OfText(KeyOfMolecule(part.Nuclides))
            )
            .Distinct()
            .Aggregate((hash, next) => hash ^ next);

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
/// <param name="pieces">From cold to hot, each as its two temperatures and then a, b, c and d, and perhaps the further terms. There may be none.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TabulatedPhase(string state, double[][] pieces)
{
    private string _warning = "";

    /// <summary>What its crystal form is called, with synonyms between bars.</summary>
    public string Names { get; init; } = "";

    /// <summary>In K, the melting point for a liquid, and the boiling or subliming point for a gas.</summary>
    public double? EntryTemperature { get; init; }

    /// <summary>In J/mol, the heat that is taken up on entering it from the phase below.</summary>
    public double? EntryEnthalpy { get; init; }

    /// <summary>In J/mol, at 298.15 K and 1 bar.</summary>
    public double? FormationEnthalpy { get; init; }

    /// <summary>In J/(mol K), at 298.15 K and 1 bar.</summary>
    public double? Entropy { get; init; }

    /// <summary>In J/mol, at 298.15 K.</summary>
    public double? VaporizationEnthalpy { get; init; }

    /// <summary>In kg/m³.</summary>
    public double? Density { get; init; }

    /// <summary>In K, where the density holds, if that is not at the cold end.</summary>
    public double? DensityTemperature { get; init; }

    /// <summary>In kg/m³ per K.</summary>
    public double? DensitySlope { get; init; }

    /// <summary>In K, where it boils, melts or decomposes although its curve may go on.</summary>
    public double? StableTo { get; init; }

    /// <summary>A sentence that goes with every value of it.</summary>
    public string Warning
    {
        get => _warning;
        init => _warning = value;
    }

    /// <summary>
    /// The half-widths of its 95 % intervals, in the order of their columns. Those of Cp are shares, the others are in
    /// their values' units, and zero is unknown.
    /// </summary>
    public IReadOnlyList<double> Errors { get; init; } = [];

    internal StateOfMatter State => StatesOfMatter.Named(state);

    internal double[][] Pieces => pieces;

    /// <summary>Adds to its warning, while its table is being read.</summary>
    internal void Warn(string sentence) => _warning = $"{_warning} {sentence}".Trim();
}

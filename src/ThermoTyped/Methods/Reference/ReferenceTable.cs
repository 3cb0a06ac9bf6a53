using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>Finds a substance in a reference table by its composition, however it was spelled or named.</summary>
/// <param name="name">As answers give it.</param>
/// <param name="find">The table's substances that have a set of elements.</param>
internal sealed class ReferenceTable(string name, Func<string, TabulatedSubstance[]> find)
{
    // Counts that were rounded, as thirds are, still match. Fe0.95O and Fe0.947O do not.
    private const double Rounding = 1e-4;

    private readonly ConcurrentDictionary<string, TabulatedSubstance[]> _found = new();

    public static ReferenceTable BuiltIn { get; } = new("reference", ReferenceRows.Find);

    public string Name => name;

    public static Result<ReferenceTable> Read(string name, CsvTable csv)
    {
        var substances = new TabulatedReader(csv).Read();
        if (csv.Refuse(name) is { } refusal)
        {
            return refusal;
        }

        return new ReferenceTable(name, elements => [.. substances[elements]]);
    }

    /// <summary>
    /// The substance's phases, scaled to its formula unit. There are none if the table does not have it.
    /// </summary>
    public ScaledPhase[] PhasesOf(Substance substance)
    {
        if (substance.IsMixture || substance.Salt is { NetCharge: not 0 })
        {
            return [];
        }

        var atoms = substance.Composition.Nuclides;
        var candidates = _found.GetOrAdd(substance.Composition.ElementsKey, find);

        if (candidates.Length == 0)
        {
            return [];
        }

        // An entry with the very formula goes before one that is a multiple of it.
        var entries = candidates.OrderByDescending(entry => AreEqual(entry.Counts[0], atoms[0].Count));
        return entries.Select(entry => Match(entry, substance)).FirstOrDefault(phases => phases.Length > 0) ?? [];
    }

    private ScaledPhase[] Match(TabulatedSubstance entry, Substance substance)
    {
        var atoms = substance.Composition.Nuclides;
        var multiple = atoms[0].Count / entry.Counts[0];
        var hasSameShares = atoms.Zip(entry.Counts).All(pair => AreEqual(pair.First.Count, multiple * pair.Second));
        if (!hasSameShares || !HasSameStructure(entry, substance))
        {
            return [];
        }

        var phases = Array.ConvertAll(entry.Phases, row => new ScaledPhase(row, multiple)
        {
            Table = name,
            IsBuiltIn = this == BuiltIn,
            Formula = entry.Name,
        });
        return AreEqual(multiple, 1) ? phases : [.. phases.Where(phase => Scales(phase, substance))];
    }

    private static bool HasSameStructure(TabulatedSubstance entry, Substance substance)
    {
        if (!entry.IsSmiles)
        {
            return !substance.IsOrganic || !TabulatedSubstance.HasOrganicIsomers(substance.Composition.Counts);
        }

        return substance.Graph is { } graph
            && Structures.Fingerprint(graph) == Structures.Fingerprint(SmilesReader.Read(entry.Name).Value);
    }

    /// <summary>
    /// Whether a multiple of the phase's formula is still that phase. P2O5 is P4O10, but N2O4 is another gas than NO2,
    /// and C60 is no graphite.
    /// </summary>
    private static bool Scales(ScaledPhase phase, Substance substance)
    {
        if (phase.State == StateOfMatter.Gas || substance.IsOrganic)
        {
            return false;
        }

        var isNonmetal = substance.Composition is { Nuclides.Length: 1, HasMetal: false };
        return !isNonmetal || substance.Composition.Total <= 1 || phase.IsCalled(substance.Composition.ToString());
    }

    private static bool AreEqual(double first, double second) => Math.Abs((first / second) - 1) < Rounding;
}

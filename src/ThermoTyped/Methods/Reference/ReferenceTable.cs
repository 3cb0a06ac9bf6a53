using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>Finds a substance in a reference table by its atoms and bonds, however it was spelled or named.</summary>
/// <param name="name">As answers give it.</param>
/// <param name="find">The table's substances that have a set of elements, or a molecular formula.</param>
internal sealed class ReferenceTable(string name, Func<string, TabulatedSubstance[]> find)
{
    // Counts that were rounded, as thirds are, still match. Fe0.95O and Fe0.947O do not.
    private const double Rounding = 1e-4;

    private readonly ConcurrentDictionary<string, TabulatedSubstance[]> _found = new();

    public static ReferenceTable BuiltIn { get; } = new("reference", ReferenceRows.Find);

    public string Name => name;

    /// <summary>Null unless some of its substances are found by their names.</summary>
    public Func<string, Meaning?>? Names { get; init; }

    public static Result<ReferenceTable> Read(string name, CsvTable csv)
    {
        var substances = new TabulatedReader(csv).Read();
        if (csv.Refuse(name) is { } refusal)
        {
            return refusal;
        }

        var names = TabulatedColumns.IsFormat3(csv) ? new OwnNames(substances.Select(same => same.ToArray())) : null;
        return new ReferenceTable(name, key => [.. substances[key]]) { Names = names is null ? null : names.Read };
    }

    /// <summary>A table of materials has names, and no substance that atoms would find.</summary>
    public static Result<ReferenceTable> OfSheets(string name, CsvTable csv)
    {
        var rows = new SheetReader(csv).Read();
        if (csv.Refuse(name) is { } refusal)
        {
            return refusal;
        }

        var sheets = rows.ToDictionary(row => row.Values.Name, row => row.Values, StringComparer.OrdinalIgnoreCase);
        return new ReferenceTable(name, _ => []) { Names = Read };

        // Co and CO differ, so another letter case is taken only for what would not be a compound anyway.
        Meaning? Read(string text) =>
            sheets.TryGetValue(text.Trim(), out var sheet)
            && (sheet.Name == text.Trim() || FormulaReader.Read(text, IonIndex.BuiltIn).Refusal is not null)
                ? new(MeaningKind.Open, "a material with no formula") { Sheet = sheet }
                : null;
    }

    /// <summary>The formulas of its inorganic substances that have just these elements.</summary>
    public IEnumerable<TabulatedSubstance> CompoundsOf(AtomCount[] nuclides) =>
        Candidates(TabulatedSubstance.KeyOf(nuclides)).Where(entry => !entry.IsSmiles);

    /// <summary>What the table holds of a substance, scaled to its formula unit.</summary>
    /// <param name="substance">What is asked about.</param>
    /// <param name="mayEstimate">Whether a like substance's values may stand in for its own.</param>
    public Tabulation Find(Substance substance, bool mayEstimate)
    {
        if (substance.IsMixture)
        {
            return this == BuiltIn ? Tabulation.Empty : OfMixture(substance);
        }

        if (substance.Salt is { NetCharge: not 0 })
        {
            return Tabulation.Empty;
        }

        var (entries, doubts) = Entries(substance, substance.Composition);
        var mayBorrow = mayEstimate && this == BuiltIn;
        return new(
            [
                .. mayBorrow && substance.IsAlloyed ? entries.Select(InAlloy) : [],
                .. entries.Select(entry => entry.Phases),
                .. mayBorrow && substance.Composition.Heavy.Any ? OfCommonTwin(substance) : [],
            ],
            doubts
        );
    }

    /// <summary>The table's molecules that have exactly these atoms.</summary>
    public TabulatedSubstance[] MoleculesWith(Composition atoms)
    {
        var key = TabulatedSubstance.KeyOfMolecule(atoms.Nuclides);

        // An assembly that an earlier release generated keeps its molecules by their elements, with no fingerprints.
        var unindexed = Candidates(atoms.ElementsKey)
            .Where(entry => entry.IsSmiles && entry.Counts.SequenceEqual(atoms.Nuclides.Select(atom => atom.Count)));
        return [.. find(key), .. unindexed];
    }

    private static bool AreEqual(double first, double second) => Math.Abs((first / second) - 1) < Rounding;

    private static TabulatedSubstance WithFingerprints(TabulatedSubstance entry)
    {
        if (!entry.IsSmiles)
        {
            return entry;
        }

        var graph = SmilesReader.Read(entry.Name).Value;
        return new(entry.Name, isSmiles: true, entry.Counts, entry.Phases)
        {
            Structure = Structures.Fingerprint(graph),
            Stereo = Stereochemistry.Fingerprint(graph),
        };
    }

    /// <summary>
    /// Whether a multiple of the phase's formula is still that phase. P2O5 is P4O10, but N2O4 is another gas than NO2,
    /// C60 is no graphite, and OH is no hydrogen peroxide.
    /// </summary>
    private static bool Scales(ScaledPhase phase, Substance substance)
    {
        var atoms = substance.Composition;
        var mayBeMolecular = !phase.HasCurve && !atoms.HasMetal;
        if (phase.State == StateOfMatter.Gas || substance.IsMolecule || mayBeMolecular)
        {
            return false;
        }

        var isNonmetal = atoms is { Nuclides.Length: 1, HasMetal: false };
        return !isNonmetal || atoms.Total <= 1 || phase.IsCalled(atoms.ToString());
    }

    private TabulatedSubstance[] Candidates(string elements) =>
        _found.GetOrAdd(elements, key => Array.ConvertAll(find(key), WithFingerprints));

    /// <summary>The row with the same components in the same shares, as far as rounding lets those be told.</summary>
    private Tabulation OfMixture(Substance mixture)
    {
        const double SameShares = 0.005;
        var atoms = mixture.Composition.Nuclides;
        var entries = Candidates(TabulatedSubstance.KeyOfMixture(atoms));
        if (entries.Length == 0)
        {
            return Tabulation.Empty;
        }

        var components = mixture.Components.Select(part =>
            (
                part.Substance.Composition.Nuclides,
                part.Substance.Shown.Graph is { } graph ? Structures.Fingerprint(graph) : (ulong?)null
            )
        );
        var fingerprint = TabulatedSubstance.FingerprintOfMixture(components);
        var nearest = entries.Where(entry => entry.Structure == fingerprint).MinBy(Distance);
        return nearest is not null && Distance(nearest) < SameShares
            ? new([Scaled(nearest, multiple: 1)])
            : Tabulation.Empty;

        double Distance(TabulatedSubstance entry) =>
            atoms.Zip(entry.Counts).Max(pair => Math.Abs((pair.First.Count / pair.Second) - 1));
    }

    private (List<Found> Entries, Warning[] Doubts) Entries(Substance substance, Composition atoms)
    {
        var (byFormula, doubts) = AmongIsomers(ByFormula(substance, atoms), substance);
        if (substance.Shown.Graph is null)
        {
            return (byFormula, doubts);
        }

        var choice = StereoChoice.Of(substance.Shown, MoleculesWith(atoms), name);
        var molecules = choice.Entries.Select(entry => new Found(entry, Scaled(entry, multiple: 1)));
        return ([.. molecules, .. byFormula], choice.Doubts);
    }

    /// <summary>Of the entries that only their names tell apart, the one that is named, or else the usual one.</summary>
    private (List<Found> Entries, Warning[] Doubts) AmongIsomers(List<Found> all, Substance substance)
    {
        var isomers = all.FindAll(found => found.Entry.IsFoundByName && AreEqual(found.Phases[0].Multiple, 1));
        var named = isomers.Find(found => found.Entry.Names == (substance.Isomer ?? substance.Name));
        if (substance.Isomer is not null)
        {
            return (named is null ? [] : [named], []);
        }

        var entries = isomers.ConvertAll(found => found.Entry);
        var chosen = named?.Entry ?? OwnNames.Usual(entries, substance.Composition.Counts);
        var kept = all.FindAll(found => found.Entry == chosen || (!isomers.Contains(found) && MayBeMultiple(found)));
        var text =
            $"With the atoms of {substance}, the table {name} has {entries.Select(entry => entry.Names).Listed()}. Write one of those names.";
        return (
            kept,
            chosen is null && entries.Count > 0
                ? [new(WarningKind.OtherStereoisomer, text) { NamesSubstance = true }]
                : []
        );

        // A multiple of an organic formula is another compound.
        bool MayBeMultiple(Found found) => !(found.Entry.IsFoundByName && substance.Composition.LooksOrganic);
    }

    private ScaledPhase[] InAlloy(Found metal) =>
        Array.FindAll(metal.Phases, phase => phase is { State: StateOfMatter.Solid, HasCurve: true })
            is [var first, ..] solids
            ? Scaled(BorrowedPhases.ForAlloy(metal.Entry, solids), first.Multiple, BorrowedPhases.OfAlloy)
            : [];

    /// <summary>The phases of the same compound with ordinary hydrogen, for whatever the isotope's own entry lacks.</summary>
    private IEnumerable<ScaledPhase[]> OfCommonTwin(Substance isotope)
    {
        var atoms = new Composition(isotope.Composition.Counts, heavy: default);
        var ratio = isotope.MolarMass.GramsPerMole / atoms.MolarMass.GramsPerMole;
        return from twin in Entries(isotope, atoms).Entries
            let all = Scaled(
                BorrowedPhases.ForIsotope(twin.Entry, ratio),
                twin.Phases[0].Multiple,
                BorrowedPhases.OfIsotope
            )
            select Array.FindAll(all, phase => twin.Phases.Any(kept => kept.State == phase.State));
    }

    /// <summary>
    /// An entry with the very formula goes before one that is a multiple of it, which may add other states: S8 has its
    /// own gas, and the solids of S.
    /// </summary>
    private List<Found> ByFormula(Substance substance, Composition composition)
    {
        if (substance.IsOrganic && TabulatedSubstance.HasOrganicIsomers(substance.Composition.Counts))
        {
            return [];
        }

        var atoms = composition.Nuclides;
        var entries =
            from entry in Candidates(composition.ElementsKey)
            where !entry.IsSmiles
            let multiple = atoms[0].Count / entry.Counts[0]
            where atoms.Zip(entry.Counts).All(pair => AreEqual(pair.First.Count, multiple * pair.Second))
            let isExact = AreEqual(multiple, 1)
            orderby !isExact
            select new Found(
                entry,
                Array.FindAll(Scaled(entry, multiple), phase => isExact || Scales(phase, substance))
            );
        return [.. entries.Where(found => found.Phases.Length > 0)];
    }

    private ScaledPhase[] Scaled(TabulatedSubstance entry, double multiple, (Warning, double)? borrowing = null) =>
        Array.ConvertAll(entry.Phases, row => new ScaledPhase(entry, row, multiple)
        {
            Table = name,
            IsBuiltIn = this == BuiltIn,
            Borrowing = borrowing,
        });

    /// <summary>An entry, and those of its phases that are the substance's.</summary>
    private sealed record Found(TabulatedSubstance Entry, ScaledPhase[] Phases);
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

// What the last scan found.
internal sealed partial class FormulaScanner
{
    /// <summary>A buffer that is used again, of which the first <see cref="EntryCount"/> are filled.</summary>
    public ScannedAtom[] Entries { get; private set; } = new ScannedAtom[32];

    public int EntryCount { get; private set; }

    /// <summary>The filled entries, for code that may allocate.</summary>
    public IEnumerable<ScannedAtom> Scanned => Entries.Take(EntryCount);

    /// <summary>The count in front of each segment: 1 and 5 for CuSO4·5H2O.</summary>
    public List<double> Multipliers { get; } = [];

    public int SegmentCount => Multipliers.Count;

    /// <summary>
    /// Whether the text gives an oxidation state by a plain plus sign, which might have joined a mixture.
    /// </summary>
    public bool HasDoubtfulPlus => _barePluses > 0 || (_countedPluses == 1 && !text.Contains('('));

    public ScannedAtom[] EntriesOf(int segment) => [.. Scanned.Where(entry => entry.Segment == segment)];

    /// <summary>Whether NH4 stands in the segment as such, with or without brackets.</summary>
    public bool WritesAmmonium(int segment)
    {
        var atoms = Array.FindAll(EntriesOf(segment), entry => !entry.IsMarker);
        return atoms.Zip(atoms.Skip(1), IsAmmonium).Any(found => found);

        static bool IsAmmonium(ScannedAtom first, ScannedAtom second) =>
            first.Element == Elements.N
            && second.Element == Elements.H
            && Limits.IsZero(second.Count - (4 * first.Count));
    }

    /// <summary>Makes one segment of several, such as the cation and anion of [Mg(H2O)6]3·[V10O28].</summary>
    public void Join(List<int> segments)
    {
        for (var i = 0; i < EntryCount; i++)
        {
            ref var entry = ref Entries[i];
            if (segments.Contains(entry.Segment))
            {
                entry.Count *= Multipliers[entry.Segment];
                entry.Segment = segments[0];
            }
            else
            {
                var own = entry.Segment;
                entry.Segment -= segments.Skip(1).Count(joined => joined < own);
            }
        }

        Multipliers[segments[0]] = 1;
        foreach (var joined in segments.Skip(1).Reverse())
        {
            Multipliers.RemoveAt(joined);
        }
    }

    /// <summary>
    /// How many simplest formulas a segment is. It is 1 unless the segment is bare elements in a small whole ratio.
    /// </summary>
    public double UnitsIn(int segment)
    {
        const int MostOfRarest = 4;
        const int MostEntries = 24;
        Span<double> counts = stackalloc double[MostEntries];
        var length = 0;
        for (var i = 0; i < EntryCount; i++)
        {
            ref var entry = ref Entries[i];
            if (entry.Segment != segment)
            {
                continue;
            }

            if (entry.IsMarker || entry.Ligand is not null || entry.State is not null || length == MostEntries)
            {
                return 1;
            }

            counts[length++] = entry.Count;
        }

        return FormulaUnits.In(counts[..length], MostOfRarest) ?? 1;
    }

    /// <summary>Moves a factor out of a segment's counts, to stand in front of it.</summary>
    public void Factor(int segment, double factor)
    {
        Multipliers[segment] = Limits.Tidy(Multipliers[segment] * factor);
        for (var i = 0; i < EntryCount; i++)
        {
            if (Entries[i].Segment == segment)
            {
                Entries[i].Count = Limits.Tidy(Entries[i].Count / factor);
            }
        }
    }

    /// <summary>The atoms of the whole formula, with heavy hydrogen counted as hydrogen.</summary>
    public AtomCount[] TotalAtoms() =>
        Elements.Merge(Scanned.SelectMany(entry => AtomsIn(entry, Multipliers[entry.Segment])));

    /// <summary>The atoms of one segment, without the count in front of it.</summary>
    public AtomCount[] AtomsOf(int segment) =>
        Elements.Merge(Scanned.Where(entry => entry.Segment == segment).SelectMany(entry => AtomsIn(entry, 1)));

    public HeavyHydrogen HeavyHydrogen() => new(CountOf(Elements.Deuterium), CountOf(Elements.Tritium));

    private static IEnumerable<AtomCount> AtomsIn(ScannedAtom entry, double multiplier)
    {
        if (entry.IsMarker)
        {
            return [];
        }

        var atoms = entry.Ligand?.Atoms ?? [new(entry.Element, 1)];
        return atoms.Select(atom => atom with { Count = atom.Count * entry.Count * multiplier });
    }

    private double CountOf(int isotope)
    {
        var count = 0.0;
        for (var i = 0; i < EntryCount; i++)
        {
            if (Entries[i].Element == isotope)
            {
                count += Entries[i].Count * Multipliers[Entries[i].Segment];
            }
        }

        return Limits.Tidy(count);
    }

    private void Add(ScannedAtom entry)
    {
        if (EntryCount == Entries.Length)
        {
            Entries = [.. Entries, .. new ScannedAtom[EntryCount]];
        }

        Entries[EntryCount++] = entry;
    }

    /// <summary>Entries in nested segments are left alone, since their segments' multipliers take the count.</summary>
    private void MultiplyEntries(int firstEntry, int firstNestedSegment, double count)
    {
        for (var i = firstEntry; i < EntryCount; i++)
        {
            if (Entries[i].Segment < firstNestedSegment)
            {
                Entries[i].Count *= count;
            }
        }
    }

    private void MultiplySegments(int firstSegment, double count)
    {
        for (var i = firstSegment; i < SegmentCount; i++)
        {
            Multipliers[i] *= count;
        }
    }
}

namespace ThermoTyped.Chemistry;

/// <summary>One stereo mark of a SMILES: the handedness of an atom, or the sides of a double bond.</summary>
/// <param name="Centres">The atom, or the bond's two.</param>
/// <param name="Neighbours">Those of each centre, as written. Null is an implied hydrogen or a lone pair.</param>
/// <param name="Sense">Which of its two forms it has. Swapping any two neighbours of a centre turns that round.</param>
internal sealed record StereoMark(Atom[] Centres, Atom?[][] Neighbours, bool Sense)
{
    public bool IsHandedness => Centres.Length == 1;

    public StereoMark Turned => this with { Sense = !Sense };
}

/// <summary>Tells stereoisomers apart, which share a <see cref="Structures.Fingerprint"/>.</summary>
internal sealed class Stereochemistry
{
    /// <summary>The fingerprint of a molecule with no mark that matters.</summary>
    public const ulong Unmarked = 0;

    // These bound the search. Past them, two spellings of one stereoisomer may be taken for different ones.
    private const int MostTiesBroken = 4;
    private const int MostMarksTested = 16;
    private const int MostRounds = 32;

    private readonly Dictionary<Atom, ulong> _labels;

    private Stereochemistry(MolecularGraph graph) => _labels = Structures.LabelsByAtom(graph);

    /// <summary>
    /// A number that is the same for every way to write one stereoisomer. Users' assemblies hold these, so it can never
    /// change.
    /// </summary>
    public static ulong Fingerprint(MolecularGraph graph) => Fingerprint(graph, graph.StereoMarks);

    /// <summary>The fingerprint of the mirror image, whose thermal properties are the same.</summary>
    public static ulong FingerprintOfMirror(MolecularGraph graph) =>
        Fingerprint(graph, [.. graph.StereoMarks.Select(mark => mark.IsHandedness ? mark.Turned : mark)]);

    private static ulong Fingerprint(MolecularGraph graph, StereoMark[] marks)
    {
        if (marks.Length == 0)
        {
            return Unmarked;
        }

        var search = new Stereochemistry(graph);
        var telling = marks.Length > MostMarksTested ? marks : search.WithoutIdle(marks);
        return telling.Length == 0 ? Unmarked : search.Hash(telling);
    }

    private static ulong Hash(StereoMark[] marks, Dictionary<Atom, ulong> labels, int tiesLeft)
    {
        var touched = marks.SelectMany(mark => mark.Neighbours.SelectMany(atoms => atoms).Concat(mark.Centres));
        var tie = touched
            .OfType<Atom>()
            .Distinct()
            .Where(labels.ContainsKey)
            .GroupBy(atom => labels[atom])
            .Where(same => same.Count() > 1)
            .OrderBy(same => same.Key)
            .FirstOrDefault();
        if (tie is null || tiesLeft == 0)
        {
            return Sum(marks.Select(mark => Hash(mark, labels)));
        }

        // Atoms in like places have no order of their own. Each is tried as the first, and the least result stands.
        return tie.Min(atom => Hash(marks, SingleOut(atom, labels), tiesLeft - 1));
    }

    private static ulong Hash(StereoMark mark, Dictionary<Atom, ulong> labels)
    {
        var swaps = mark.Neighbours.Sum(atoms => SwapsToSort(Array.ConvertAll(atoms, LabelOf)));
        var sense = mark.Sense ^ (swaps % 2 == 1);
        return Keys.Scramble(Sum(mark.Centres.Select(LabelOf))) ^ (sense ? 1UL : 0);

        // A hydrogen that was written as an atom is no longer in the graph.
        ulong LabelOf(Atom? atom) =>
            atom is not null && labels.TryGetValue(atom, out var label) ? label : (ulong)(atom?.MassNumber ?? 0);
    }

    private static int SwapsToSort(ulong[] labels) =>
        labels.Select((label, index) => labels.Skip(index + 1).Count(later => later < label)).Sum();

    /// <summary>New labels, in which one atom differs from its likes and its neighbours know of that.</summary>
    private static Dictionary<Atom, ulong> SingleOut(Atom chosen, Dictionary<Atom, ulong> labels)
    {
        var next = new Dictionary<Atom, ulong>(labels) { [chosen] = Keys.Scramble(labels[chosen]) };
        for (var round = 0; round < Math.Min(labels.Count, MostRounds); round++)
        {
            var earlier = next;
            next = earlier.ToDictionary(
                pair => pair.Key,
                pair => Keys.Scramble(pair.Value ^ Sum(pair.Key.Bonds.Select(bond => earlier[bond.Other(pair.Key)])))
            );
        }

        return next;
    }

    private static ulong Sum(IEnumerable<ulong> labels) =>
        labels.Aggregate(0UL, (sum, label) => unchecked(sum + Keys.Scramble(label)));

    private ulong Hash(StereoMark[] marks) => Hash(marks, _labels, MostTiesBroken);

    /// <summary>A mark is idle if turning it round gives the same molecule, as on the middle carbon of 2-propanol.</summary>
    private StereoMark[] WithoutIdle(StereoMark[] marks)
    {
        var asWritten = Hash(marks);
        return Array.FindAll(marks, tested =>
            Hash([.. marks.Select(mark => mark == tested ? mark.Turned : mark)]) != asWritten
        );
    }
}

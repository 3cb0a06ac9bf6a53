namespace ThermoTyped.Chemistry;

/// <summary>Tells isomers apart, which have the same atoms and may even have the same groups.</summary>
internal static class Structures
{
    private const int MostRounds = 32;

    /// <summary>
    /// A number that is the same for every way to write a molecule. Stereoisomers share one. Users' assemblies hold
    /// these, so it can never change.
    /// </summary>
    public static ulong Fingerprint(MolecularGraph graph) => Hash(Labels(graph));

    /// <summary>
    /// A label for each atom, which atoms in like places share. It takes in its neighbours', round after round.
    /// </summary>
    public static IEnumerable<ulong> Labels(MolecularGraph graph) => LabelsByAtom(graph).Values;

    /// <inheritdoc cref="Labels"/>
    public static Dictionary<Atom, ulong> LabelsByAtom(MolecularGraph graph)
    {
        var labels = graph.Atoms.ToDictionary(atom => atom, FirstLabel);
        for (var round = 0; round < Math.Min(graph.Atoms.Count, MostRounds); round++)
        {
            var earlier = labels;
            labels = graph.Atoms.ToDictionary(atom => atom, atom => NextLabel(atom, earlier));
        }

        return labels;
    }

    /// <summary>The number of bonds from an atom to each atom.</summary>
    public static IEnumerable<int> Distances(Atom start)
    {
        // A walk reaches each atom after the one that it came from.
        var distances = new Dictionary<Atom, int>();
        foreach (var step in MolecularGraph.Reach(start))
        {
            distances[step.Key] = step.Value is { } bond ? distances[bond.Other(step.Key)] + 1 : 0;
        }

        return distances.Values;
    }

    // The distances to the other atoms tell rings apart whose atoms have like neighbours, as in decalin and
    // bicyclopentyl.
    private static ulong FirstLabel(Atom atom) =>
        Keys.OfText($"{atom.Element} {atom.MassNumber} {atom.Hydrogens} {atom.Charge} {Distances(atom).Sum()}");

    private static ulong NextLabel(Atom atom, Dictionary<Atom, ulong> labels)
    {
        var neighbours = atom.Bonds.Select(bond => unchecked(labels[bond.Other(atom)] + (ulong)bond.Order));
        return Keys.OfText($"{labels[atom]} {Hash(neighbours)}");
    }

    private static ulong Hash(IEnumerable<ulong> labels) =>
        Keys.OfText(string.Join(" ", labels.OrderBy(label => label)));
}

namespace ThermoTyped;

/// <summary>
/// What decides a molecule's entropy of melting besides its groups. A chain gains freedom on melting with every bond
/// that can turn, and a round or symmetric molecule gains little, since it already turns in its crystal.
/// </summary>
internal static class MeltingTerms
{
    // Paraffins with more CH2 than this, and those with an odd number, spend heat on a transition before they melt.
    private const int LongestPlainChain = 18;

    public static Term[] Of(MolecularGraph graph)
    {
        var terms = new TermList();
        var size = (double)graph.Atoms.Count;
        var ringBonds = RingBonds(graph);
        var inRing = ringBonds.SelectMany(bond => new[] { bond.First, bond.Second }).ToHashSet();
        var rotors = Rotors(graph, ringBonds);
        var rigid = rotors == 0 ? 1 : 0;
        AddChain(terms, graph, inRing);
        terms.Add("form", "size", Math.Log(size / 7));
        terms.Add("form", "rotors", rotors / 10.0);
        terms.Add("form", "log-rotors", Math.Log(1 + rotors) / 2);
        terms.Add("form", "rigid", rigid);
        terms.Add(
            "form",
            "branches",
            3 * graph.Atoms.Count(atom => atom.Bonds.Count > 2 && !inRing.Contains(atom)) / size
        );

        var alike = Structures.Labels(graph).GroupBy(label => label).ToList();
        var symmetry = Math.Log(size / alike.Count);
        terms.Add("form", "symmetry", symmetry);
        terms.Add("form", "rigid-symmetry", rigid * symmetry);
        terms.Add("form", "most-alike", Math.Log(alike.Max(same => same.Count())));

        var length = graph.Atoms.Max(atom => Structures.Distances(atom).Max());
        terms.Add("form", "log-length", Math.Log(1 + length));
        terms.Add("form", "slenderness", length / size);
        terms.Add("form", "ball", length <= 3 ? symmetry : 0);
        terms.Add("form", "ball-centres", 2.0 * graph.Atoms.Count(atom => atom.Bonds.Count == 4) / Math.Max(1, length));

        var saturatedRing = inRing.Count(atom => !atom.IsAromatic) / size;
        terms.Add("form", "saturated-ring", saturatedRing);
        terms.Add("form", "rigid-ring", rigid * saturatedRing);
        terms.Add("form", "symmetric-ring", symmetry * saturatedRing);
        return terms.ToArray();
    }

    /// <summary>The number of bonds about which parts of the molecule can turn.</summary>
    public static int Rotors(MolecularGraph graph) => Rotors(graph, RingBonds(graph));

    private static int Rotors(MolecularGraph graph, HashSet<Bond> ringBonds) =>
        graph
            .Bonds.Except(ringBonds)
            .Count(bond => bond is { Order: BondOrder.Single, First.Bonds.Count: > 1, Second.Bonds.Count: > 1 });

    private static HashSet<Bond> RingBonds(MolecularGraph graph) =>
        [.. graph.Bonds.Where(bond => MolecularGraph.Reach(bond.First, avoiding: bond).ContainsKey(bond.Second))];

    private static void AddChain(TermList terms, MolecularGraph graph, HashSet<Atom> inRing)
    {
        var links = graph.Atoms.Where(atom =>
            atom is { Element: Elements.C, Hydrogens: 2, Bonds.Count: 2 } && !inRing.Contains(atom)
        );
        var chain = LongestRun([.. links]);
        var isParaffin =
            inRing.Count == 0
            && graph.Atoms.TrueForAll(atom => atom.Element == Elements.C && atom.Bonds.Count + atom.Hydrogens == 4);
        var even = chain % 2 == 0 ? 1 : 0;
        terms.Add("form", "chain", chain / 10.0);
        terms.Add("form", "log-chain", Math.Log(1 + chain) / 2);
        terms.Add("form", "long-chain", Math.Max(0, chain - 8) / 10.0);
        terms.Add("form", "even-chain", even * Math.Min(chain, 8) / 8.0);
        terms.Add("form", "plain-paraffin", isParaffin && chain <= LongestPlainChain ? even * chain / 10.0 : 0);
    }

    /// <summary>The most of these atoms that are bonded in a row.</summary>
    private static int LongestRun(HashSet<Atom> left)
    {
        var longest = 0;
        while (left.Count > 0)
        {
            List<Atom> run = [left.First()];
            left.Remove(run[0]);
            for (var i = 0; i < run.Count; i++)
            {
                var atom = run[i];
                run.AddRange(atom.Bonds.Select(bond => bond.Other(atom)).Where(left.Remove));
            }

            longest = Math.Max(longest, run.Count);
        }

        return longest;
    }
}

namespace ThermoTyped;

/// <summary>
/// A molecule as nested terms: elements, groups and, where its bonds are known, rings and each atom's surroundings.
/// </summary>
internal static class OrganicTerms
{
    private const int LargestRing = 8;

    /// <param name="molecule">Its groups.</param>
    /// <param name="graph">Its bonds, if they are known.</param>
    /// <param name="reach">Beyond this size no group adds more or less than at it, so that a chain tends to its polymer.</param>
    public static Term[] Of(Molecule molecule, MolecularGraph? graph, double reach)
    {
        // Groups with no bonds have rows of their own, or the missing terms would bias the sum.
        var terms = new TermList(graph is null ? " unbonded" : "");
        var atoms = molecule.Composition.Counts;
        var size = molecule.Composition.AtomsBesidesHydrogen;
        var sizeFelt = Math.Min(size, reach);
        var hydroxyls = molecule.Parts.Where(term => term.Part.Symbol == "OH").Sum(term => term.Count);
        foreach (var (element, count) in atoms)
        {
            terms.Add("base", "atoms", count);
            terms.Add("trend", "mass", count * Math.Log(Elements.Get(element).Weight / 12) / 2);
            terms.Add("element", Elements.Get(element).Symbol, count);
        }

        foreach (var (group, count) in molecule.Parts)
        {
            terms.Add("group", group.Symbol, count);
            terms.Add("group-repeat", group.Symbol, count * (count - 1) / size);
            terms.Add("group-size", group.Symbol, count * Math.Log(sizeFelt / 7));
        }

        terms.Add("shape", "molecule", 1);
        terms.Add("shape", "root-size", Math.Sqrt(sizeFelt) * (size / sizeFelt));
        terms.Add("shape", "size2", size * sizeFelt / 200);
        terms.Add("shape", "rings", Skeleton.Of(molecule.Parts).Rings);
        terms.Add("shape", "more-hydroxyls", Math.Max(0, hydroxyls - 1));
        terms.Add("shape", "hydroxyl-root-size", Math.Min(1, hydroxyls) * Math.Sqrt(size));
        terms.Add(
            "shape",
            "hydroxyl-acceptor",
            atoms.CountOf(Elements.O) + atoms.CountOf(Elements.N) > hydroxyls ? Math.Min(1, hydroxyls) : 0
        );
        if (graph is not null)
        {
            AddBonds(terms, graph);
        }

        return terms.ToArray();
    }

    private static void AddBonds(TermList terms, MolecularGraph graph)
    {
        var rings = graph.Bonds.ToDictionary(bond => bond, SmallestRing);
        foreach (var (bond, ring) in rings)
        {
            terms.AddPair("bond", Coarse(bond.First), Coarse(bond.Second), 1);
            terms.AddPair("fine-bond", Fine(bond.First), Fine(bond.Second), 1);
            if (ring > 0)
            {
                terms.Add("ring", ring.Text() + (bond.Order == BondOrder.Aromatic ? " aromatic" : ""), 1.0 / ring);
            }
        }

        foreach (var atom in graph.Atoms)
        {
            terms.Add("atom", Fine(atom) + (atom.Bonds.Any(bond => rings[bond] > 0) ? " ring" : ""), 1);
            var neighbours = atom.Bonds.Select(bond => Coarse(bond.Other(atom))).Order(StringComparer.Ordinal);
            terms.Add("neighbours", $"{Fine(atom)} {string.Join(" ", neighbours)}", 1);
        }
    }

    /// <summary>The size of the smallest ring that the bond is in, or 0 if it is in none.</summary>
    private static int SmallestRing(Bond bond)
    {
        var reachedBy = MolecularGraph.Reach(bond.First, avoiding: bond, depth: LargestRing - 1);
        if (!reachedBy.ContainsKey(bond.Second))
        {
            return 0;
        }

        // Walk back from the far end.
        var size = 1;
        for (var atom = bond.Second; atom != bond.First; atom = reachedBy[atom]!.Other(atom))
        {
            size++;
        }

        return size;
    }

    /// <summary>An atom's element and its highest bond, as in C=.</summary>
    private static string Coarse(Atom atom)
    {
        var symbol = Elements.Get(atom.Element).Symbol;
        if (atom.IsAromatic)
        {
            return symbol + ":";
        }

        return atom.Bonds.Select(bond => bond.Order).DefaultIfEmpty().Max() switch
        {
            BondOrder.Double => symbol + "=",
            BondOrder.Triple => symbol + "#",
            _ => symbol,
        };
    }

    /// <summary>An atom's kind with the count of its hydrogens, as in C=H2.</summary>
    private static string Fine(Atom atom) => $"{Coarse(atom)}H{atom.Hydrogens.Text()}";
}

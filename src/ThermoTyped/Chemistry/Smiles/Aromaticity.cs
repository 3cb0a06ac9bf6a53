namespace ThermoTyped.Chemistry;

/// <summary>
/// Makes aromatic and Kekulé spellings one molecule: lower-case atoms are first given double bonds,
/// and aromatic rings are then found afresh by Hückel's rule.
/// </summary>
internal static class Aromaticity
{
    private const int MaxSteps = 20_000;
    private const int MaxRing = 7;

    public static Refusal? Kekulise(MolecularGraph graph)
    {
        var marked = graph.Bonds.Where(bond => bond.Order == BondOrder.Aromatic).ToList();
        marked.ForEach(bond => bond.First.IsAromatic = bond.Second.IsAromatic = true);
        var inRings = new HashSet<Bond>(
            marked.Where(bond => MolecularGraph.Reach(bond.First, bond, depth: 24).ContainsKey(bond.Second))
        );
        if (graph.Atoms.Find(atom => atom.IsAromatic && !atom.Bonds.Any(inRings.Contains)) is { } stray)
        {
            return Refusal.At(stray.Position, "an aromatic (lower-case) atom must be in an aromatic ring");
        }

        var wanting = graph
            .Atoms.Where(atom =>
                atom.IsAromatic
                && SmilesReader.Valences(atom).FirstOrDefault(usual => usual >= atom.Valence) > atom.Valence
            )
            .ToList();
        marked.ForEach(bond => bond.Order = BondOrder.Single);
        graph.Atoms.ForEach(atom => atom.IsAromatic = false);
        return PairUp(wanting, inRings)
            ? null
            : Refusal.At(
                wanting[0].Position,
                "the aromatic atoms cannot all be given a double bond; write a pyrrole-like nitrogen as [nH]",
                RefusalKind.Unbalanced
            );
    }

    public static void Perceive(MolecularGraph graph)
    {
        var rings = FindFlatRings(graph);
        var ringBonds = new HashSet<Bond>(rings.SelectMany(ring => ring.Bonds));
        var aromatic = rings.Where(ring => IsHuckel(ring.Atoms)).ToList();

        // Azulene is aromatic only as a whole. Each ring is paired through its bonds, which keeps this linear.
        var ringsOf = rings
            .SelectMany(ring => ring.Bonds.Select(bond => (bond, ring)))
            .ToLookup(pair => pair.bond, pair => pair.ring);
        aromatic.AddRange(
            from sharing in ringsOf
            where
                sharing.Count() == 2
                && sharing.All(ring => !IsHuckel(ring.Atoms))
                && IsHuckel(sharing.SelectMany(ring => ring.Atoms).Distinct())
            from ring in sharing
            select ring
        );
        foreach (var bond in aromatic.SelectMany(ring => ring.Bonds))
        {
            bond.Order = BondOrder.Aromatic;
            bond.First.IsAromatic = bond.Second.IsAromatic = true;
        }

        // Every double bond inside the ring system counts for both its atoms, wherever this Kekulé form put it.
        bool IsHuckel(IEnumerable<Atom> atoms) =>
            atoms.Sum(atom =>
                atom.Bonds.Find(bond => bond.Order == BondOrder.Double) is { } doubled
                    ? ringBonds.Contains(doubled)
                        ? 1
                        : double.NaN
                    : 2
            ) % 4
            == 2;
    }

    // A perfect matching by backtracking, taking the atom with the fewest free partners first.
    private static bool PairUp(List<Atom> atoms, HashSet<Bond> usable)
    {
        var free = new HashSet<Atom>(atoms);
        var choices = new Stack<Queue<Bond>>();
        var taken = new Stack<Bond>();
        for (var work = 0; free.Count > 0; work += 1 + (atoms.Count / 100))
        {
            if (choices.Count == taken.Count)
            {
                choices.Push(
                    new(
                        atoms
                            .Where(free.Contains)
                            .Select(Partners)
                            .Aggregate((fewest, next) => next.Count < fewest.Count ? next : fewest)
                    )
                );
            }

            if (choices.Peek().Count > 0)
            {
                taken.Push(choices.Peek().Dequeue());
                free.ExceptWith([taken.Peek().First, taken.Peek().Second]);
            }
            else if (taken.Count == 0 || work * atoms.Count > 100 * MaxSteps)
            {
                return false;
            }
            else
            {
                choices.Pop();
                free.UnionWith([taken.Peek().First, taken.Pop().Second]);
            }
        }

        foreach (var bond in taken)
        {
            bond.Order = BondOrder.Double;
        }

        return true;

        List<Bond> Partners(Atom atom) =>
            atom.Bonds.FindAll(bond => usable.Contains(bond) && free.Contains(bond.Other(atom)));
    }

    /// <summary>Every cycle of up to seven atoms in which each atom has a double bond or a lone pair to give.</summary>
    private static List<(Atom[] Atoms, Bond[] Bonds)> FindFlatRings(MolecularGraph graph)
    {
        var rings = new List<(Atom[], Bond[])>();
        var (atoms, bonds) = (new List<Atom>(), new List<Bond>());
        foreach (var start in graph.Atoms.Where(CanBeAromatic))
        {
            Extend(start);
        }

        return rings;

        // A cycle is recorded once: from its first atom, toward the earlier of that atom's two neighbours.
        void Extend(Atom atom)
        {
            atoms.Add(atom);
            foreach (var bond in atom.Bonds)
            {
                var next = bond.Other(atom);
                bonds.Add(bond);
                if (next == atoms[0] && atoms.Count > 2 && atoms[1].Position < atom.Position)
                {
                    rings.Add(([.. atoms], [.. bonds]));
                }
                else if (
                    atoms.Count < MaxRing
                    && next.Position > atoms[0].Position
                    && CanBeAromatic(next)
                    && !atoms.Contains(next)
                )
                {
                    Extend(next);
                }

                bonds.RemoveAt(bonds.Count - 1);
            }

            atoms.RemoveAt(atoms.Count - 1);
        }
    }

    private static bool CanBeAromatic(Atom atom) =>
        atom.Bonds.Count + atom.Hydrogens <= 3
        && atom.Bonds.Count(bond => bond.Order == BondOrder.Double) switch
        {
            0 => Elements.Get(atom.Element).Group - atom.Charge is 15 or 16
                && atom.Bonds.All(bond => bond.Order == BondOrder.Single),
            1 => true,
            _ => false,
        };
}

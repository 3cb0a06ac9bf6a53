namespace ThermoTyped.Chemistry;

/// <summary>Marks the aromatic rings of a molecule by Hückel's rule: a flat ring with 4n + 2 π electrons.</summary>
internal static class Aromaticity
{
    private const int LargestRing = 7;

    public static void Perceive(MolecularGraph graph)
    {
        var rings = FindFlatRings(graph);
        var ringBonds = new HashSet<Bond>(rings.SelectMany(ring => ring.Bonds));
        var aromatic = rings.FindAll(ring => ObeysHuckel(ring.Atoms, ringBonds));

        // Azulene is aromatic only as a whole, so two rings that share a bond are tried together too.
        // So is indolizine, whose nitrogen gives its lone pair to both rings at once.
        var ringsByBond = rings
            .SelectMany(ring => ring.Bonds.Select(bond => (bond, ring)))
            .ToLookup(pair => pair.bond, pair => pair.ring);
        foreach (var fused in ringsByBond.Where(sharing => sharing.Count() == 2))
        {
            var neitherAlone = fused.All(ring => !ObeysHuckel(ring.Atoms, ringBonds));
            var sharesLonePair = GivesLonePair(fused.Key.First) || GivesLonePair(fused.Key.Second);
            if (
                (neitherAlone || sharesLonePair)
                && ObeysHuckel(fused.SelectMany(ring => ring.Atoms).Distinct(), ringBonds)
            )
            {
                aromatic.AddRange(fused);
            }
        }

        foreach (var bond in aromatic.SelectMany(ring => ring.Bonds))
        {
            bond.MarkAromatic();
        }
    }

    private static bool ObeysHuckel(IEnumerable<Atom> atoms, HashSet<Bond> ringBonds)
    {
        var electrons = 0;
        foreach (var atom in atoms)
        {
            var doubleBond = atom.Bonds.Find(bond => bond.Order == BondOrder.Double);
            if (doubleBond is not null && !ringBonds.Contains(doubleBond))
            {
                return false;
            }

            // A double bond anywhere in the ring system gives one electron for each atom, and a lone pair gives two.
            electrons += doubleBond is null ? 2 : 1;
        }

        return electrons % 4 == 2;
    }

    /// <summary>Every cycle of up to seven atoms in which each atom has a double bond or a lone pair to give.</summary>
    private static List<Ring> FindFlatRings(MolecularGraph graph)
    {
        var rings = new List<Ring>();
        var path = new List<Atom>();
        var pathBonds = new List<Bond>();
        foreach (var start in graph.Atoms.Where(CanBeAromatic))
        {
            Extend(start);
        }

        return rings;

        // A cycle is recorded once: from its first atom, toward the earlier of that atom's two neighbours.
        void Extend(Atom atom)
        {
            path.Add(atom);
            foreach (var bond in atom.Bonds)
            {
                var next = bond.Other(atom);
                pathBonds.Add(bond);
                var closesRing = next == path[0] && path.Count > 2 && path[1].Position < atom.Position;
                var mayGoOn = path.Count < LargestRing && next.Position > path[0].Position;
                if (closesRing)
                {
                    rings.Add(new([.. path], [.. pathBonds]));
                }
                else if (mayGoOn && CanBeAromatic(next) && !path.Contains(next))
                {
                    Extend(next);
                }

                pathBonds.RemoveAt(pathBonds.Count - 1);
            }

            path.RemoveAt(path.Count - 1);
        }
    }

    private static bool CanBeAromatic(Atom atom)
    {
        if (atom.Bonds.Count + atom.Hydrogens > 3)
        {
            return false;
        }

        var doubleBonds = atom.Bonds.Count(bond => bond.Order == BondOrder.Double);
        return doubleBonds == 1 || GivesLonePair(atom);
    }

    private static bool GivesLonePair(Atom atom) =>
        atom.EffectiveGroup is 15 or 16 && atom.Bonds.All(bond => bond.Order == BondOrder.Single);

    private sealed record Ring(Atom[] Atoms, Bond[] Bonds);
}

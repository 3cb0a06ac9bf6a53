namespace ThermoTyped;

internal static class GraphHash
{
    /// <summary>
    /// A hash that every SMILES of one molecule shares, and that its isomers share only by chance. Each atom is known
    /// by its own kind and by the kinds of the atoms at each distance from it.
    /// </summary>
    public static int StructureHash(this MolecularGraph graph)
    {
        var kinds = graph.Atoms.ToDictionary(
            atom => atom,
            atom =>
                Orderless(
                    atom.Bonds.Select(bond => HashCode.Combine(bond.Order, Kind(bond.Other(atom)))).Append(Kind(atom))
                )
        );
        return Orderless(graph.Atoms.Select(Surroundings));

        int Surroundings(Atom centre)
        {
            var hash = 0;
            var seen = new HashSet<Atom> { centre };
            List<Atom> shell = [centre];
            while (shell.Count > 0)
            {
                hash = HashCode.Combine(hash, Orderless(shell.Select(atom => kinds[atom])));
                shell = [.. shell.SelectMany(atom => atom.Bonds.Select(bond => bond.Other(atom))).Where(seen.Add)];
            }

            return hash;
        }
    }

    private static int Kind(Atom atom) => HashCode.Combine(atom.Element, atom.Hydrogens, atom.Charge, atom.IsAromatic);

    private static int Orderless(IEnumerable<int> hashes) => hashes.Order().Aggregate(0, HashCode.Combine);
}

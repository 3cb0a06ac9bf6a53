namespace ThermoTyped;

/// <summary>
/// What decides a molecule's melting point besides its groups and its shape. A melting point does not add up: the first
/// group of a kind counts for more than the next, and hydrogen bonds count for more in a rigid molecule.
/// </summary>
internal static class PackingTerms
{
    /// <param name="molecule">Its groups.</param>
    /// <param name="graph">Its bonds, if they are known.</param>
    /// <param name="known">Its <see cref="OrganicTerms"/> and its <see cref="MeltingTerms"/>.</param>
    public static Term[] Of(Molecule molecule, MolecularGraph? graph, Term[] known)
    {
        var terms = new TermList();
        foreach (var name in known.Select(term => term.Name).Where(name => name.Kind is "group" or "atom").Distinct())
        {
            terms.Add("has", name.Text, 1);
        }

        var traits = graph is null ? [] : TraitsOf(molecule, graph, known);
        for (var i = 0; i < traits.Length; i++)
        {
            var (trait, size) = traits[i];
            terms.Add("packing", trait, size);
            foreach (var (other, otherSize) in traits.Skip(i))
            {
                terms.Add("packing", $"{trait} {other}", size * otherSize);
            }
        }

        return terms.ToArray();
    }

    private static Trait[] TraitsOf(Molecule molecule, MolecularGraph graph, Term[] known)
    {
        var size = (double)graph.Atoms.Count;
        var polar = graph.Atoms.FindAll(atom => atom.Element is Elements.N or Elements.O);
        var rings = graph.Bonds.Count() - size + 1;
        return
        [
            new("donors", Math.Log(1 + polar.Count(atom => atom.Hydrogens > 0))),
            new("acceptors", Math.Log(1 + polar.Count) / 2),
            new("polar", 2 * polar.Count / size),
            new("aromatic", graph.Atoms.Count(atom => atom.IsAromatic) / size),
            new("rings", Math.Log(1 + rings)),
            new("size", Math.Log(size / 12)),
            new("mass", Math.Log(Elements.Mass(molecule.Composition.Counts) / 200)),
            new("rotors", AmountOf("form log-rotors")),
            new("symmetry", AmountOf("form symmetry")),
        ];

        double AmountOf(string name) => Array.Find(known, term => term.Name.Text == name).Amount;
    }
}

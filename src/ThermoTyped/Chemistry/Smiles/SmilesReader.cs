namespace ThermoTyped.Chemistry;

/// <summary>Reads SMILES into the graph of one neutral molecule, the same for every spelling of it.</summary>
internal static class SmilesReader
{
    private static readonly string[] NumberWords =
    [
        "no",
        "one",
        "two",
        "three",
        "four",
        "five",
        "six",
        "seven",
        "eight",
    ];

    public static Result<MolecularGraph> Read(string? text) =>
        Limits.CheckText(text, "SMILES") ?? new SmilesScanner(text!, allowWildcards: false).Scan().Then(Complete);

    private static Result<MolecularGraph> Complete(MolecularGraph graph)
    {
        if ((CheckIsOneMolecule(graph) ?? FoldHydrogens(graph) ?? Aromaticity.Kekulise(graph)) is { } refusal)
        {
            return refusal;
        }

        foreach (var atom in graph.Atoms)
        {
            var (valence, allowed) = (atom.Valence, Valences(atom));
            var filled = allowed.FirstOrDefault(usual => usual >= valence);
            if (allowed.Length > 0 && (filled < valence || (atom.IsBracketed && filled != valence)))
            {
                var bonds = valence < NumberWords.Length ? NumberWords[valence] : valence.Text();
                return Refusal.At(
                    atom.Position,
                    $"this is {atom.Name} with {bonds} bonds, and it takes {allowed.Select(usual => NumberWords[usual]).Listed("or")}",
                    RefusalKind.Unbalanced
                );
            }

            atom.Hydrogens += atom.IsBracketed ? 0 : filled - valence;
        }

        foreach (var bond in graph.Bonds)
        {
            SpellOxideOneWay(bond);
        }

        Aromaticity.Perceive(graph);
        return graph;
    }

    /// <summary>The valences that an atom may have, rising. A charged atom has those of its isoelectronic neighbour. Empty if any will do.</summary>
    public static int[] Valences(Atom atom)
    {
        var element = Elements.Get(atom.Element);
        return element.IsMetal
            ? []
            : (element.Group - atom.Charge) switch
            {
                1 => [1],
                13 => [3],
                14 => [4],
                15 => [3, 5],
                16 => element.Period == 2 ? [2] : [2, 4, 6],
                17 => element.Period == 2 || !atom.IsBracketed ? [1] : [1, 3, 5, 7],
                _ => [],
            };
    }

    private static Refusal? CheckIsOneMolecule(MolecularGraph graph)
    {
        var joined = MolecularGraph.Reach(graph.Atoms[0]);
        var apart = graph.Atoms.Find(atom => !joined.ContainsKey(atom));
        var charged = graph.Atoms.Find(atom => atom.Charge != 0);
        return charged is not null && (apart is not null || graph.Atoms.Sum(atom => atom.Charge) != 0)
                ? Refusal.At(
                    charged.Position,
                    "this is an ion, not a neutral molecule; give a salt as a formula, for the salt methods (mostafa, williams, fitted)",
                    RefusalKind.NotCovered
                )
            : apart is null ? null
            : Refusal.At(
                apart.Position,
                "a second molecule starts here; give one at a time, or a mixture with its fractions",
                RefusalKind.NotCovered
            );
    }

    private static Refusal? FoldHydrogens(MolecularGraph graph)
    {
        if (
            graph.Atoms.Find(atom =>
                atom.MassNumber > (atom.Element == Elements.H ? 3 : 0)
                && atom.MassNumber != Math.Round(Elements.Get(atom.Element).Weight)
            ) is
            { } isotope
        )
        {
            return Refusal.At(isotope.Position, "of the isotopes only 2H and 3H are read", RefusalKind.NotCovered);
        }

        var hydrogens = graph
            .Atoms.Where(atom =>
                atom is { Element: Elements.H, Charge: 0, Hydrogens: 0, Bonds: [{ Order: BondOrder.Single } bond] }
                && bond.Other(atom).Element != Elements.H
            )
            .ToList();
        graph.Heavy = new(hydrogens.Count(atom => atom.MassNumber == 2), hydrogens.Count(atom => atom.MassNumber == 3));
        foreach (var hydrogen in hydrogens)
        {
            var bearer = hydrogen.Bonds[0].Other(hydrogen);
            bearer.Bonds.Remove(hydrogen.Bonds[0]);
            bearer.Hydrogens++;
            graph.Atoms.Remove(hydrogen);
        }

        return null;
    }

    // Nitro groups are kept as [N+][O-], and the oxides of sulfur and phosphorus as S=O and P=O.
    private static void SpellOxideOneWay(Bond bond)
    {
        var oxygen = bond.First.Element == Elements.O ? bond.First : bond.Second;
        var centre = bond.Other(oxygen);
        if (oxygen is not { Element: Elements.O, Bonds.Count: 1 })
        {
            return;
        }

        if (centre is { Element: Elements.N, Charge: 0, Valence: 5 } && bond.Order == BondOrder.Double)
        {
            (centre.Charge, oxygen.Charge, bond.Order) = (1, -1, BondOrder.Single);
        }
        else if (centre.Charge > 0 && oxygen.Charge == -1 && Elements.Get(centre.Element).Period > 2)
        {
            (centre.Charge, oxygen.Charge, bond.Order) = (centre.Charge - 1, 0, BondOrder.Double);
        }
    }
}

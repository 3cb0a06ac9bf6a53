namespace ThermoTyped.Chemistry;

/// <summary>Reads SMILES into the graph of one neutral molecule, the same for every spelling of it.</summary>
internal static class SmilesReader
{
    public static Result<MolecularGraph> Read(string? text)
    {
        if (Limits.CheckText(text, "SMILES") is { } refusal)
        {
            return refusal;
        }

        var (smiles, name) = WithoutName(text!);
        if (name.Length == 0)
        {
            return ReadAlone(text!);
        }

        // An extension between bars may change the molecule.
        var joined = string.Concat(text!.Where(c => !char.IsWhiteSpace(c)));
        const string MayBeMore =
            "what follows the space could be a name or more of the molecule; leave out the one or the space";
        return name[0] == '|' || ReadAlone(joined).Refusal is null
            ? Refusal.At(smiles.Length, MayBeMore, RefusalKind.Ambiguous)
            : ReadAlone(smiles);
    }

    /// <summary>SMILES ends at white space, which a name may follow.</summary>
    public static (string Smiles, string Name) WithoutName(string text)
    {
        var end = text.Length - text.TrimStart().Length;
        while (end < text.Length && !char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        return (text[..end], text[end..].Trim());
    }

    private static Result<MolecularGraph> ReadAlone(string text) =>
        new SmilesScanner(text, allowWildcards: false).Scan().Then(Complete);

    private static Result<MolecularGraph> Complete(MolecularGraph graph)
    {
        if ((CheckIsOneMolecule(graph) ?? CheckIsotopes(graph)) is { } notCovered)
        {
            return notCovered;
        }

        FoldHydrogens(graph);
        if ((Kekule.AssignBonds(graph) ?? AddImpliedHydrogens(graph)) is { } unbalanced)
        {
            return unbalanced;
        }

        foreach (var bond in graph.Bonds)
        {
            SpellOxideOneWay(bond);
        }

        Aromaticity.Perceive(graph);
        return graph;
    }

    private static Refusal? CheckIsOneMolecule(MolecularGraph graph)
    {
        var joined = MolecularGraph.Reach(graph.Atoms[0]);
        var apart = graph.Atoms.Find(atom => !joined.ContainsKey(atom));
        var charged = graph.Atoms.Find(atom => atom.Charge != 0);
        var netCharge = graph.Atoms.Sum(atom => atom.Charge);
        if (charged is not null && (apart is not null || netCharge != 0))
        {
            const string IsIon =
                "this is an ion, not a neutral molecule; "
                + "give a salt as a formula, for the salt methods (mostafa, williams, fitted)";
            return Refusal.At(charged.Position, IsIon, RefusalKind.NotCovered);
        }

        const string IsSecond = "a second molecule starts here; give one at a time, or a mixture with its fractions";
        return apart is null ? null : Refusal.At(apart.Position, IsSecond, RefusalKind.NotCovered);
    }

    private static Refusal? CheckIsotopes(MolecularGraph graph) =>
        graph.Atoms.Find(IsRareIsotope) is { } isotope
            ? Refusal.At(isotope.Position, "of the isotopes only 2H and 3H are read", RefusalKind.NotCovered)
            : null;

    private static bool IsRareIsotope(Atom atom)
    {
        var isHydrogenIsotope = atom is { Element: Elements.H, MassNumber: <= 3 };
        // 12C weighs what carbon does, but 35Cl is lighter than chlorine.
        var isUsual = atom.MassNumber == 0 || Math.Abs(atom.MassNumber - Elements.Get(atom.Element).Weight) < 0.1;
        return !isUsual && !isHydrogenIsotope;
    }

    /// <summary>Turns hydrogens that were written as atoms into counts on the atoms that bear them.</summary>
    private static void FoldHydrogens(MolecularGraph graph)
    {
        var hydrogens = graph.Atoms.FindAll(atom => atom.Element == Elements.H);
        graph.Heavy = new(hydrogens.Count(atom => atom.MassNumber == 2), hydrogens.Count(atom => atom.MassNumber == 3));
        foreach (var hydrogen in hydrogens.FindAll(IsOrdinaryHydrogen))
        {
            var bond = hydrogen.Bonds[0];
            var bearer = bond.Other(hydrogen);
            bearer.Bonds.Remove(bond);
            bearer.Hydrogens++;
            graph.Atoms.Remove(hydrogen);
        }
    }

    private static bool IsOrdinaryHydrogen(Atom atom) =>
        atom is { Element: Elements.H, Charge: 0, Hydrogens: 0, Bonds: [{ Order: BondOrder.Single } bond] }
        && bond.Other(atom).Element != Elements.H;

    private static Refusal? AddImpliedHydrogens(MolecularGraph graph)
    {
        foreach (var atom in graph.Atoms)
        {
            if (Valences.Check(atom) is { } refusal)
            {
                return refusal;
            }

            if (!atom.IsBracketed)
            {
                atom.Hydrogens += Valences.Filled(atom) - atom.Valence;
            }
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
            centre.Charge = 1;
            oxygen.Charge = -1;
            bond.Order = BondOrder.Single;
        }
        else if (centre.Charge > 0 && oxygen.Charge == -1 && Elements.Get(centre.Element).Period > 2)
        {
            centre.Charge--;
            oxygen.Charge = 0;
            bond.Order = BondOrder.Double;
        }
    }
}

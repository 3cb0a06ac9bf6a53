namespace ThermoTyped;

/// <summary>Which terms each form of table has, and how they are scaled.</summary>
internal static class FittedTerms
{
    // These two are no coefficients. They only place a term's zero at an ordinary value.
    private const double TypicalHeatCapacityPerAtom = 4 * Physics.GasConstant;
    private const double TypicalAtoms = 3;

    // Williams's entropy can be near zero, and its logarithm must not then swamp the other terms.
    private const double LargestLogarithm = 1.5;

    public static Result<Term[]> Of(FittedForm form, Substance substance)
    {
        if (form.IsOrganic)
        {
            return substance.Molecule is { } molecule
                ? OfMolecule(form, molecule, substance.Graph)
                : substance.NoSplit!;
        }

        var plain = InorganicTerms.Of(substance, withNature: !form.IsFirstEdition);
        var terms = form.IsLogarithmic ? PerAtom(plain, substance.Composition) : plain;
        if (Williams.Method.Offers(form.Property))
        {
            return WithMeltTerms(form, terms, substance);
        }

        var dependsOnLattice = form.Property == Property.MeltingPoint || form.Property == Property.LiquidDensity;
        return dependsOnLattice ? [.. terms, .. LatticeTerms.Of(substance)] : terms;
    }

    private static Term[] PerAtom(Term[] terms, Composition atoms)
    {
        var total = atoms.Total;
        return Array.ConvertAll(terms, term => term with { Amount = term.Amount / total });
    }

    private static Term[] OfMolecule(FittedForm form, Molecule molecule, MolecularGraph? graph)
    {
        var terms = OrganicTerms.Of(molecule, graph);
        if (!form.IsLogarithmic)
        {
            return terms;
        }

        var atoms = molecule.Composition;
        if (form.Property.IsDensity)
        {
            return PerAtom(terms, atoms);
        }

        // In a logarithm one group matters less, the larger the molecule.
        var scale = 1 / Math.Sqrt(atoms.Total - atoms.Counts.CountOf(Elements.H));
        var shape = graph is null ? [] : MeltingTerms.Of(graph);
        return
        [
            new("molecule", graph is null ? "molecule unbonded" : "molecule bonded", 1),
            .. terms.Select(term => term with { Amount = scale * term.Amount }),
            .. shape,
            .. form.IsEntropyOfMelting ? [] : PackingTerms.Of(molecule, graph, [.. terms, .. shape]),
        ];
    }

    // A melt also depends on the size of its formula unit, and on whether it is made of molecules.
    private static Term[] WithMeltTerms(FittedForm form, Term[] plain, Substance substance)
    {
        var atoms = substance.Composition.Total;
        var terms = plain.ToList();
        if (WilliamsTerm(form, substance) is { } williams)
        {
            terms.Add(williams);
        }

        terms.Add(new("shape", "shape unit", form.IsLogarithmic ? Math.Log(atoms / TypicalAtoms) : 1));
        if (!substance.Composition.HasMetal)
        {
            terms.Add(new("shape", "shape molecule", form.IsLogarithmic ? Math.Log(atoms) : atoms));
        }

        return [.. terms.Where(term => term.Amount != 0)];
    }

    // Few melts have been measured, so Williams's value, which rests on some 500, is a term as well.
    private static Term? WilliamsTerm(FittedForm form, Substance substance)
    {
        if (!Williams.Method.Answer(form.Property, substance, new()).TryGet(out var answer, out _))
        {
            return null;
        }

        var target = form.Target(answer.Value, Physics.StandardKelvin, substance);
        var amount = form.IsLogarithmic
            ? Math.Clamp(target, -LargestLogarithm, LargestLogarithm)
            : target - (substance.Composition.Total * TypicalHeatCapacityPerAtom);
        return new("paper", answer.Warnings.Length > 0 ? "paper doubtful" : "paper williams", amount);
    }
}

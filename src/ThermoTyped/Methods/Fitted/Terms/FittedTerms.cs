namespace ThermoTyped;

/// <summary>Which terms each form of table has, and how they are scaled.</summary>
internal static class FittedTerms
{
    // These two are no coefficients. They only place a term's zero at an ordinary value.
    private const double TypicalHeatCapacityPerAtom = 4 * Physics.GasConstant;
    private const double TypicalAtoms = 3;

    // Williams's entropy can be near zero, and its logarithm must not then swamp the other terms.
    private const double LargestLogarithm = 1.5;

    /// <summary>
    /// A compound's terms. The tally is reused, so it is valid only until this thread asks for another.
    /// </summary>
    public static Result<TermTally> Of(FittedForm form, Substance substance)
    {
        var terms = TermTally.Empty();
        if (!form.IsOrganic)
        {
            AddInorganic(terms, form, substance);
            return terms;
        }

        if (substance.Molecule is not { } molecule)
        {
            return substance.NoSplit!;
        }

        AddMolecule(terms, form, molecule, substance.Graph);
        return terms;
    }

    /// <summary>The terms that every inorganic form has. A solid's Cp has no others.</summary>
    public static void AddCommon(TermSink terms, FittedForm form, Makeup makeup)
    {
        InorganicTerms.AddTo(terms, makeup);
        if (!form.IsFirstEdition)
        {
            NatureTerms.AddTo(terms, makeup);
        }
    }

    private static void AddInorganic(TermTally terms, FittedForm form, Substance substance)
    {
        AddCommon(terms, form, new(substance));
        if (form.IsLogarithmic)
        {
            terms.DivideBy(substance.Composition.Total);
        }

        if (Williams.Method.Offers(form.Property))
        {
            AddMelt(terms, form, substance);
        }
        else if (form.Property == Property.MeltingPoint || form.Property == Property.LiquidDensity)
        {
            terms.Add(LatticeTerms.Of(substance));
        }
    }

    private static void AddMolecule(TermTally terms, FittedForm form, Molecule molecule, MolecularGraph? graph)
    {
        var plain = OrganicTerms.Of(molecule, graph, form.Reach.Atoms);
        if (!form.IsLogarithmic)
        {
            terms.Add(plain);
            return;
        }

        var atoms = molecule.Composition;
        if (form.Property.IsDensity)
        {
            terms.Add(plain);
            terms.DivideBy(atoms.Total);
            return;
        }

        // In a logarithm one group matters less, the larger the molecule.
        var scale = 1 / Math.Sqrt(atoms.AtomsBesidesHydrogen);
        var shape = graph is null ? [] : MeltingTerms.Of(graph);
        terms.Add(TermName.Of("molecule", graph is null ? "unbonded" : "bonded"), 1);
        terms.Add(plain, scale);
        terms.Add(shape);
        if (!form.IsEntropyOfMelting)
        {
            terms.Add(PackingTerms.Of(molecule, graph, [.. plain, .. shape]));
        }
    }

    // A melt also depends on the size of its simplest formula, and on whether it is made of molecules.
    private static void AddMelt(TermTally tally, FittedForm form, Substance substance)
    {
        var terms = new TermList();
        var units = SimplestFormulasIn(substance);
        var atoms = substance.Composition.Total / units;
        if (substance.Salt is { } salt)
        {
            var simplest = Array.ConvertAll(salt.Parts, term => term with { Count = term.Count / units });
            AddWilliamsTerm(terms, form, Salt.AsGiven(simplest, heavy: default));
        }

        terms.Add("shape", "unit", form.IsLogarithmic ? Math.Log(atoms / TypicalAtoms) : 1);
        if (!substance.Composition.HasMetal)
        {
            terms.Add("shape", "molecule", form.IsLogarithmic ? Math.Log(atoms) : atoms);
        }

        tally.Add(terms.ToArray(), form.IsLogarithmic ? 1 : units);
    }

    private static double SimplestFormulasIn(Substance substance)
    {
        const int MostOfRarest = 100;

        // A doped compound has no short formula. It is taken to have one of this size, whatever the digits of its dose.
        const double AtomsOfDoped = 20;
        var counts = substance.Salt is { } salt
            ? Array.ConvertAll(salt.Parts, term => term.Count)
            : Array.ConvertAll(substance.Composition.Counts, atom => atom.Count);
        var units = FormulaUnits.In(counts, MostOfRarest) ?? counts.Min() / MostOfRarest;
        // Halves and thirds are only another way to write a plain formula.
        const double SmallestPlainFraction = 0.3;
        return units < SmallestPlainFraction ? Math.Max(units, substance.Composition.Total / AtomsOfDoped) : units;
    }

    // Few melts have been measured, so Williams's value, which rests on some 500, is a term as well.
    private static void AddWilliamsTerm(TermList terms, FittedForm form, Substance substance)
    {
        if (!Williams.Method.Answer(form.Property, substance, new()).TryGet(out var answer, out _))
        {
            return;
        }

        var target = form.Target(answer.Value, Physics.StandardKelvin, substance);
        var amount = form.IsLogarithmic
            ? Math.Clamp(target, -LargestLogarithm, LargestLogarithm)
            : target - (substance.Composition.Total * TypicalHeatCapacityPerAtom);
        terms.Add("paper", answer.Warnings.Any() ? "doubtful" : "williams", amount);
    }
}

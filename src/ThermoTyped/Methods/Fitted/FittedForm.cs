using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>What a fitted table estimates, and how its terms become a value. Fitting and estimating share it.</summary>
internal sealed record FittedForm(Property Property, bool IsOrganic)
{
    /// <summary>
    /// The row that marks a table of the second edition, which has more kinds of term and whose solids level off. A
    /// table without it is read as it always was.
    /// </summary>
    public const string EditionRow = "edition 2";

    /// <summary>Where the rise of an inorganic solid's Cp has slowed to nothing, in K.</summary>
    public const double LevelsOffAt = 3300;

    // These two are no coefficients. They only place a term's zero at an ordinary value.
    private const double TypicalEntropyPerAtom = 10;
    private const double TypicalHeatCapacityPerAtom = 4 * Physics.GasConstant;
    private const double TypicalAtoms = 3;

    // Williams's entropy can be near zero, and its logarithm must not then swamp the other terms.
    private const double LargestLogarithm = 1.5;

    public bool IsFirstEdition { get; private init; }

    /// <summary>
    /// Whether each b brings a T² term with it, so that Cp stops rising at <see cref="LevelsOffAt"/>.
    /// </summary>
    public bool LevelsOff => !IsFirstEdition && !IsOrganic && VariesWithTemperature;

    public string Name => Property.NameFor(IsOrganic);

    public bool VariesWithTemperature => Property.VariesWithTemperature(IsOrganic);

    /// <summary>
    /// Whether the terms add up to the logarithm of the value per atom, so that it is always positive.
    /// </summary>
    public bool IsLogarithmic => Property.SumsMayBeNegative;

    public static FittedForm Of(ICoefficients table)
    {
        var forms = Property.All.SelectMany(property =>
            new FittedForm[] { new(property, IsOrganic: false), new(property, IsOrganic: true) }
        );
        var isMarked = !Lookup.Row(table, Keys.OfText(EditionRow)).IsEmpty;
        return forms.Single(form => form.Name == table.Info.Property) with { IsFirstEdition = !isMarked };
    }

    /// <summary>A row's a, b and c, which are scaled as in Mostafa's table.</summary>
    public Polynomial Row(ReadOnlySpan<double> row)
    {
        var terms = Polynomial.FromScaled(row[0], row[1], row[2], 0);
        return LevelsOff ? terms with { D = -terms.B / (2 * LevelsOffAt) } : terms;
    }

    public Result<Term[]> Terms(Substance substance)
    {
        if (IsOrganic)
        {
            return substance.Molecule is { } molecule ? MoleculeTerms(molecule, substance.Graph) : substance.NoSplit!;
        }

        return Williams.Method.Offers(Property) ? MeltTerms(substance) : InorganicTerms.Of(substance, !IsFirstEdition);
    }

    public double Value(Polynomial sum, double kelvin, Substance substance)
    {
        if (IsLogarithmic)
        {
            return substance.Composition.Total * TypicalEntropyPerAtom * Math.Exp(sum.A);
        }

        return VariesWithTemperature ? sum.HeatCapacity(kelvin) : sum.A;
    }

    /// <summary>What the terms should add up to for this value.</summary>
    public double Target(double value, Substance substance) =>
        IsLogarithmic ? Math.Log(value / substance.Composition.Total / TypicalEntropyPerAtom) : value;

    public Risk Risk(Substance substance, double sparseness, double kelvin)
    {
        var risk = new Risk
        {
            Sparseness = sparseness,
            AtomsOnly = IsOrganic ? substance.Graph is null : substance.Salt is null,
        };
        // A rigid molecule may turn in its crystal before it melts, which its structure hardly shows.
        if (IsOrganic && IsLogarithmic)
        {
            return risk with
            {
                Extremity = 1.0 / (1 + (substance.Graph is { } graph ? MeltingTerms.Rotors(graph) : 0)),
            };
        }

        if (Property.Errors == ErrorScale.PerAtom && !IsFirstEdition)
        {
            return risk with { Extremity = Math.Pow(Bonding(substance), 2) / 2 };
        }

        return VariesWithTemperature && !IsOrganic ? risk.ForSolidAt(kelvin) : risk;
    }

    /// <summary>
    /// The ionic charge per atom, with that of covalent anions such as nitride counted twice. An error per atom grows
    /// with it, and is small in a hydrate, most of whose atoms are water's.
    /// </summary>
    private static double Bonding(Substance substance)
    {
        if (substance.Salt is not { } salt)
        {
            return 1;
        }

        var anions = salt.Parts.Where(term => term.Part.Valence < 0);
        var charge = anions.Sum(term =>
            -term.Count * term.Part.Valence * (term.Part.Element is { IsOxygenOrHalogen: false } ? 2 : 1)
        );
        return charge / substance.Composition.Total;
    }

    private Term[] MoleculeTerms(Molecule molecule, MolecularGraph? graph)
    {
        var terms = OrganicTerms.Of(molecule, graph);
        if (!IsLogarithmic)
        {
            return terms;
        }

        // In a logarithm one group matters less, the larger the molecule.
        var atoms = molecule.Composition;
        var scale = 1 / Math.Sqrt(atoms.Total - atoms.Counts.CountOf(Elements.H));
        return
        [
            new("molecule", graph is null ? "molecule unbonded" : "molecule bonded", 1),
            .. terms.Select(term => term with { Amount = scale * term.Amount }),
            .. graph is null ? [] : MeltingTerms.Of(graph),
        ];
    }

    // A melt also depends on the size of its formula unit, and on whether it is made of molecules.
    private Term[] MeltTerms(Substance substance)
    {
        var atoms = substance.Composition.Total;
        var terms = InorganicTerms
            .Of(substance, !IsFirstEdition)
            .Select(term => IsLogarithmic ? term with { Amount = term.Amount / atoms } : term)
            .ToList();
        if (WilliamsTerm(substance) is { } williams)
        {
            terms.Add(williams);
        }

        terms.Add(new("shape", "shape unit", IsLogarithmic ? Math.Log(atoms / TypicalAtoms) : 1));
        if (!substance.Composition.HasMetal)
        {
            terms.Add(new("shape", "shape molecule", IsLogarithmic ? Math.Log(atoms) : atoms));
        }

        return [.. terms.Where(term => term.Amount != 0)];
    }

    // Few melts have been measured, so Williams's value, which rests on some 500, is a term as well.
    private Term? WilliamsTerm(Substance substance)
    {
        if (!Williams.Method.Answer(Property, substance, new()).TryGet(out var answer, out _))
        {
            return null;
        }

        var amount = IsLogarithmic
            ? Math.Clamp(Target(answer.Value, substance), -LargestLogarithm, LargestLogarithm)
            : answer.Value - (substance.Composition.Total * TypicalHeatCapacityPerAtom);
        return new("paper", answer.Warnings.Length > 0 ? "paper doubtful" : "paper williams", amount);
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>What a fitted table estimates, and how its terms become a value. Fitting and estimating share it.</summary>
internal sealed record FittedForm(Property Property, bool IsOrganic)
{
    // These two are no coefficients. They only place a term's zero at an ordinary value.
    private const double TypicalEntropyPerAtom = 10;
    private const double TypicalHeatCapacityPerAtom = 4 * Physics.GasConstant;
    private const double TypicalAtoms = 3;

    // Williams's entropy can be near zero, and its logarithm must not then swamp the other terms.
    private const double LargestLogarithm = 1.5;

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
        return forms.Single(form => form.Name == table.Info.Property);
    }

    /// <summary>A row's a, b and c, which are scaled as in Mostafa's table.</summary>
    public static Polynomial Row(ReadOnlySpan<double> row) => Polynomial.FromScaled(row[0], row[1], row[2], 0);

    public Result<Term[]> Terms(Substance substance)
    {
        if (IsOrganic)
        {
            return substance.Molecule is { } molecule ? OrganicTerms.Of(molecule, substance.Graph) : substance.NoSplit!;
        }

        return Williams.Method.Offers(Property) ? MeltTerms(substance) : InorganicTerms.Of(substance);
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
        return VariesWithTemperature && !IsOrganic ? risk.ForSolidAt(kelvin) : risk;
    }

    // A melt also depends on the size of its formula unit, and on whether it is made of molecules.
    private Term[] MeltTerms(Substance substance)
    {
        var atoms = substance.Composition.Total;
        var terms = InorganicTerms
            .Of(substance)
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

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>What a fitted table estimates, and how its terms become a value. Fitting and estimating share it.</summary>
internal sealed record FittedForm(Property Property, bool IsOrganic)
{
    // Only origins, which make a term zero where it has nothing to say: the fit supplies every coefficient.
    private const double TypicalEntropyPerAtom = 10;
    private const double TypicalHeatCapacityPerAtom = 4 * Physics.GasConstant;

    public string Name => Property.NameFor(IsOrganic);

    public bool VariesWithTemperature =>
        Property == Property.SolidHeatCapacity || (IsOrganic && Property == Property.LiquidHeatCapacity);

    /// <summary>The terms add up to the logarithm of the value per atom, so that it is always positive.</summary>
    public bool IsLogarithmic => Property == Property.FusionEntropy;

    public static FittedForm Named(string name) =>
        Property
            .All.SelectMany(property => new FittedForm[] { new(property, false), new(property, true) })
            .Single(form => form.Name == name);

    /// <summary>A row's a, b and c, which are scaled as in Mostafa's table.</summary>
    public static Polynomial Row(ReadOnlySpan<double> row) => SolidModel.InSi(row[0], row[1], row[2], 0);

    public Result<Term[]> Terms(Substance substance) =>
        IsOrganic
            ? substance.Molecule is { } molecule
                ? OrganicTerms.Of(molecule, substance.Graph)
                : substance.NoSplit!
            : IsLogarithmic || Property == Property.LiquidHeatCapacity
                ? MeltTerms(substance)
                : InorganicTerms.Of(substance);

    public double Value(Polynomial sum, double kelvin, Substance substance) =>
        IsLogarithmic ? substance.Composition.Total * TypicalEntropyPerAtom * Math.Exp(sum.A)
        : VariesWithTemperature ? sum.HeatCapacity(kelvin)
        : sum.A;

    /// <summary>What the terms should add up to for this value.</summary>
    public double Target(double value, Substance substance) =>
        IsLogarithmic ? Math.Log(value / substance.Composition.Total / TypicalEntropyPerAtom) : value;

    public Risk Risk(Substance substance, double sparse, double kelvin) =>
        new(
            sparse,
            VariesWithTemperature && !IsOrganic ? kelvin : 0,
            IsOrganic ? substance.Graph is null : substance.Salt is null
        );

    // Few melts have been measured, so Williams's value, which rests on some 500, is a term as well.
    private Term[] MeltTerms(Substance substance)
    {
        var atoms = substance.Composition.Total;
        var molecular = substance.Composition.Counts.All(atom => !Elements.Get(atom.Element).IsMetal);
        var published = Williams.Method.Answer(Property, substance, new()) is { Refusal: null } answer
            ? answer.Value
            : null;
        var paper =
            published is null ? 0
            : IsLogarithmic ? Math.Clamp(Target(published.Value, substance), -1.5, 1.5)
            : published.Value - (atoms * TypicalHeatCapacityPerAtom);
        Term[] extra =
        [
            new("paper", published?.Warnings.Length > 0 ? "paper doubtful" : "paper williams", paper),
            new("shape", "shape unit", IsLogarithmic ? Math.Log(atoms / 3) : 1),
            new(
                "shape",
                "shape molecule",
                !molecular ? 0
                    : IsLogarithmic ? Math.Log(atoms)
                    : atoms
            ),
        ];
        return
        [
            .. InorganicTerms
                .Of(substance)
                .Select(term => IsLogarithmic ? term with { Amount = term.Amount / atoms } : term),
            .. extra.Where(term => term.Amount != 0),
        ];
    }
}

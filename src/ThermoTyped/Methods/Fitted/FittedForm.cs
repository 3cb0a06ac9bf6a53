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

    public bool IsFirstEdition { get; private init; }

    public Reach Reach { get; init; } = Reach.Unlimited;

    /// <summary>
    /// Whether each b brings a T² term with it, so that Cp stops rising at <see cref="LevelsOffAt"/>.
    /// </summary>
    public bool LevelsOff => !IsFirstEdition && !IsOrganic && VariesWithTemperature && Property.IsHeatCapacity;

    public string Name => Property.NameFor(IsOrganic);

    public bool VariesWithTemperature => Property.VariesWithTemperature(IsOrganic);

    /// <summary>
    /// Whether the terms add up to the logarithm of the value over a typical one, so that it is always positive.
    /// </summary>
    public bool IsLogarithmic => Property.TypicalValue is not null;

    public bool IsEntropyOfMelting => Property == Property.FusionEntropy;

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

    public Result<Term[]> Terms(Substance substance) =>
        FittedTerms.Of(this, substance).Select(terms => terms.ToArray());

    /// <summary>What the terms add up to at a temperature.</summary>
    public double Total(Polynomial sum, double kelvin) => VariesWithTemperature ? sum.HeatCapacity(kelvin) : sum.A;

    public double Value(Polynomial sum, double kelvin, Substance substance)
    {
        var total = Total(sum, kelvin);
        return IsLogarithmic ? Typical(substance, kelvin) * Math.Exp(total) : total;
    }

    /// <summary>What the terms should add up to for this value.</summary>
    public double Target(double value, double kelvin, Substance substance) =>
        IsLogarithmic ? Math.Log(value / Typical(substance, kelvin)) : value;

    public Risk Risk(Substance substance, double sparseness, double kelvin)
    {
        var risk = new Risk
        {
            Sparseness = sparseness,
            AtomsOnly = IsOrganic ? substance.Graph is null : substance.Salt is null,
        };
        // A rigid molecule may turn in its crystal before it melts, which its structure hardly shows.
        if (IsOrganic && IsEntropyOfMelting)
        {
            return risk with
            {
                Extremity = 1.0 / (1 + (substance.Graph is { } graph ? MeltingTerms.Rotors(graph) : 0)),
            };
        }

        if (Property.DependsOnPacking)
        {
            return risk with { Extremity = Smallness(substance) };
        }

        if (Property.Errors == ErrorScale.PerAtom && !IsFirstEdition)
        {
            return risk with { Extremity = Math.Pow(Bonding(substance), 2) / 2 };
        }

        return VariesWithTemperature && !IsOrganic && Property.IsHeatCapacity ? risk.ForSolidAt(kelvin) : risk;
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

    /// <summary>How a small molecule packs depends on its exact shape, which the terms hardly show.</summary>
    private static double Smallness(Substance substance)
    {
        if (substance.IsOrganic)
        {
            return Math.Pow(10 / substance.Composition.Total, 2);
        }

        return substance.Composition.HasMetal ? 0 : 1;
    }

    /// <summary>The value of a logarithmic form whose terms add up to zero.</summary>
    private double Typical(Substance substance, double kelvin)
    {
        // Organic liquids' densities are mostly measured at room temperature alone, which shows no slope.
        var expands = IsOrganic && Property == Property.LiquidDensity;
        return Property.TypicalValue!(substance) / (expands ? OrganicDensity.UsualExpansion(kelvin) : 1);
    }
}

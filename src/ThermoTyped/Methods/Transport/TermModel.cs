namespace ThermoTyped;

/// <summary>A term's fitted coefficient, and how unsure that still is.</summary>
internal readonly record struct TermRow(double Coefficient, double Spread);

/// <summary>A value, and the variances of its logarithm that the terms and the inputs bring.</summary>
internal readonly record struct Prediction(double Value, double TermVariance, double KnownVariance)
{
    /// <summary>That of the 95 % interval, as a logarithm. The scale is calibrated on unseen systems.</summary>
    public double HalfWidth(double scale) => Math.Sqrt((scale * scale * TermVariance) + KnownVariance);
}

/// <summary>
/// Adds fitted terms to the logarithm of a baseline. A term that few systems have, or none, widens the interval.
/// </summary>
/// <param name="name">That of its table, and of its rows among the priors.</param>
/// <param name="find">A term's row, if the fit saw it.</param>
internal sealed class TermModel(string name, Func<string, TermRow?> find)
{
    /// <summary>The name under which models.csv has the errors of melts that form glasses.</summary>
    public const string OfGlasses = "glass-viscosity";

    // A value that is too high costs more percent than one as much too low, so a doubtful one is lowered by up to this.
    private const double LargestLowering = 0.04;

    public static TermModel MeltViscosity { get; } =
        new("melt-viscosity", term => MeltViscosityRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null);

    public static TermModel MeltConductivity { get; } =
        new("melt-conductivity", term =>
            MeltConductivityRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null
        );

    public static TermModel MixedDensity { get; } =
        new("mixed-density", term => MixedDensityRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null);

    public static TermModel OrganicViscosity { get; } =
        new("organic-viscosity", term =>
            OrganicViscosityRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null
        );

    public static TermModel OrganicConductivity { get; } =
        new("organic-conductivity", term =>
            OrganicConductivityRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null
        );

    /// <summary>Its terms add up to a heat in kJ per equivalent, and not to a logarithm.</summary>
    public static TermModel Interaction { get; } =
        new("interaction", term => InteractionTermRow.Find(term) is { } row ? new(row.Coefficient, row.Spread) : null);

    public string Name => name;

    /// <summary>How far a term or a kind is expected to lie from zero. It is 0 for one that this model does not use.</summary>
    public double WidthOf(string term) => TermWidthRow.Find($"{name} {term.Split(' ')[0]}")?.Width ?? 0;

    public (double Sum, double Variance) Add(Design design)
    {
        var sum = design.Baseline;
        var variance = Math.Pow(design.Unmeasured * WidthOf("floor"), 2);
        foreach (var (term, amount) in design.Terms)
        {
            var row = find(term) ?? new(0, WidthOf(term));
            sum += amount * row.Coefficient;
            variance += Math.Pow(amount * row.Spread, 2);
        }

        return (sum, variance);
    }

    public Prediction Predict(Design design)
    {
        var (logarithm, variance) = Add(design);
        return new(Math.Exp(logarithm - Math.Min(LargestLowering, variance / 2)), variance, design.KnownVariance);
    }

    /// <summary>The value with its interval and its accuracy.</summary>
    public Answer Answer(Design design, Substance substance)
    {
        var errors = TermModelRow.Find(design.FormsGlass ? OfGlasses : name)!;
        var prediction = Predict(design);
        return new(prediction.Value, Split: null, [new(substance.Name, 1, prediction.Value)])
        {
            Bounds = ErrorScale.Relative.Bounds(prediction.Value, prediction.HalfWidth(errors.Scale), atoms: 0),
            Accuracy = $"{ErrorScale.Relative.Describe(errors.MeanError)} mean error on unseen systems",
        };
    }
}

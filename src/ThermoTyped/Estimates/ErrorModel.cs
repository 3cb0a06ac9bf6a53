namespace ThermoTyped;

/// <summary>The ways in which a question is harder than most. Each widens the interval.</summary>
internal readonly record struct Risk
{
    /// <summary>From 0 to 1: how few compounds stand behind the terms.</summary>
    public double Sparseness { get; init; }

    /// <summary>
    /// How extreme the case is, from 0 up. For a Cp that is its distance from room temperature, for a formation
    /// enthalpy the strength of its bonds, and for a molecule's melting its rigidity.
    /// </summary>
    public double Extremity { get; init; }

    /// <summary>Whether the compound is known only by its atoms, or a molecule only by its groups.</summary>
    public bool AtomsOnly { get; init; }

    /// <summary>This risk, with the extremity of a solid that has cooled from one temperature to another.</summary>
    public Risk ForCooling(double from, double to) => this with { Extremity = Math.Pow(Math.Log(from / to), 2) };

    /// <summary>This risk, with the extremity of a solid's Cp at a temperature in K.</summary>
    public Risk ForSolidAt(double kelvin) =>
        this with
        {
            Extremity = Math.Pow((kelvin - Physics.StandardKelvin) / 1000, 2),
        };
}

/// <summary>A method's errors on compounds that it did not fit, on the property's <see cref="ErrorScale"/>.</summary>
/// <param name="MeanError">The mean absolute error.</param>
/// <param name="Width">The half-width of the 95 % interval for a question with no <see cref="Risk"/>.</param>
/// <param name="SparsenessWeight">How much sparse support adds to the variance.</param>
/// <param name="ExtremityWeight">How much an extreme case does.</param>
/// <param name="AtomsOnlyWeight">How much the lack of a split does.</param>
internal sealed partial record ErrorModel(
    double MeanError,
    double Width,
    double SparsenessWeight,
    double ExtremityWeight,
    double AtomsOnlyWeight
)
{
    /// <summary>True for a table's own errors, and false for those of a published method on handbook data.</summary>
    public bool IsCrossValidated { get; init; }

    /// <summary>The errors that a table states, if it states any.</summary>
    public static ErrorModel? Of(ICoefficients table) =>
        table.Info.Errors is [var mean, var width, var sparseness, var extremity, var atomsOnly]
            ? new(mean, width, sparseness, extremity, atomsOnly) { IsCrossValidated = true }
            : null;

    /// <summary>The name of a method's row in intervals.csv.</summary>
    public static string Key(string method, Property property, bool organic) => $"{method} {property.NameFor(organic)}";

    /// <summary>A published method's errors from intervals.csv, if measurements exist to calibrate it.</summary>
    public static ErrorModel? Calibrated(string method, Property property, bool organic) =>
        IntervalRow.Find(Key(method, property, organic)) is { } row
            ? new(row.MeanError, row.Width, row.Sparse, row.Hot, row.AtomsOnly)
            : null;

    /// <summary>The cross-validated errors in intervals.csv of what the inorganic fit does beyond its tables.</summary>
    public static ErrorModel? OfPartOfFit(string part, Property property) =>
        Calibrated(part, property, organic: false) is { } errors ? errors with { IsCrossValidated = true } : null;

    public double HalfWidth(Risk risk)
    {
        var variance =
            1
            + (SparsenessWeight * risk.Sparseness)
            + (ExtremityWeight * risk.Extremity)
            + (risk.AtomsOnly ? AtomsOnlyWeight : 0);
        return Width * Math.Sqrt(variance);
    }

    public Interval Bounds(Property property, Substance substance, double value, Risk risk) =>
        property.Errors.Bounds(value, HalfWidth(risk), substance.Composition.Total);

    /// <summary>The narrowest interval that holds those of an answer's value and of its alternatives.</summary>
    public Interval Bounds(Property property, Substance substance, Answer answer)
    {
        var bounds = Bounds(property, substance, answer.Value, answer.Risk);
        foreach (var alternative in answer.Alternatives)
        {
            bounds = bounds.Hull(Bounds(property, substance, alternative, answer.Risk));
        }

        return bounds;
    }

    public string Describe(Property property)
    {
        var basis = IsCrossValidated ? "unseen compounds" : "handbook data";
        return $"{property.Errors.Describe(MeanError)} mean error on {basis}";
    }
}

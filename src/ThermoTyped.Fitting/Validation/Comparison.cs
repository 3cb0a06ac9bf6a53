namespace ThermoTyped.Fitting;

/// <summary>A measurement beside what a method made of it.</summary>
public sealed class Comparison
{
    internal Comparison(Property property, Measurement measurement)
    {
        Property = property;
        Measurement = measurement;
    }

    /// <summary>What was measured.</summary>
    public Property Property { get; }

    /// <summary>The measurement.</summary>
    public Measurement Measurement { get; }

    /// <summary>The estimate, or null if there is none.</summary>
    public double? Estimate { get; internal init; }

    /// <summary>Its 95 % interval, if it has one.</summary>
    public (double Low, double High)? Interval { get; internal init; }

    /// <summary>Why there is no estimate.</summary>
    public Refusal? Refusal { get; internal init; }

    /// <summary>Estimate less measurement, in the unit of <see cref="ErrorSummary.Unit"/>.</summary>
    public double? Error =>
        Estimate is { } estimate ? Property.Errors.Error(estimate, Measurement.Value, Measurement.Atoms) : null;

    internal Risk Risk { get; init; }

    /// <summary>
    /// The half-width that an interval would need to hold the measurement. There must be an estimate.
    /// </summary>
    internal double Distance => Property.Errors.Distance(Estimate!.Value, Measurement.Value, Measurement.Atoms);

    /// <summary>Asks a method for each measured value.</summary>
    public static IReadOnlyList<Comparison> Of(
        Property property,
        IEnumerable<Measurement> measurements,
        Method? method = null
    ) => [.. measurements.Select(row => Ask(property, row, method))];

    /// <summary>This comparison with the interval that another error model gives.</summary>
    internal Comparison With(ErrorModel? errors)
    {
        if (Estimate is not { } value)
        {
            return this;
        }

        return new(Property, Measurement)
        {
            Estimate = value,
            Risk = Risk,
            Interval = errors?.Bounds(Property, Measurement.Substance, value, Risk).AsPair(),
        };
    }

    private static Comparison Ask(Property property, Measurement row, Method? method)
    {
        var conditions = SubstanceData.WithStatedMelting(row.Conditions, row.Substance);
        var result = row.CheckValue(property)
            ?? Estimator.Find(property, row.Substance, conditions, method ?? Method.Recommended);
        if (!result.TryGet(out var answer, out var refusal))
        {
            return new(property, row) { Refusal = refusal };
        }

        return new(property, row)
        {
            Estimate = answer.Value,
            Interval = answer.Bounds.AsPair(),
            Risk = answer.Risk,
        };
    }
}

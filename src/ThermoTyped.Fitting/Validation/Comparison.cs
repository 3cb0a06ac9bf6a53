namespace ThermoTyped.Fitting;

/// <summary>A measurement beside what a method made of it.</summary>
public sealed class Comparison
{
    internal Comparison(Property property, Measurement measurement) =>
        (Property, Measurement) = (property, measurement);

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
        (Estimate - Measurement.Value)
        / (
            Property == Property.FormationEnthalpy
                ? 1000 * Measurement.Substance.Composition.Total
                : Measurement.Value / 100
        );

    internal Risk Risk { get; init; }

    /// <summary>Asks a method for each measured value.</summary>
    public static IReadOnlyList<Comparison> Of(
        Property property,
        IEnumerable<Measurement> measurements,
        Method? method = null
    ) =>
        [
            .. measurements.Select(row =>
                (row.CheckValue(property) ?? Estimator.Run(property, row.Substance, row.Conditions, method)).TryGet(
                    out var estimate,
                    out var refusal
                )
                    ? new Comparison(property, row)
                    {
                        Estimate = estimate.Value,
                        Interval = estimate.Answer.Interval,
                        Risk = estimate.Answer.Risk,
                    }
                    : new Comparison(property, row) { Refusal = refusal }
            ),
        ];

    internal Comparison With(ErrorModel? errors) =>
        Estimate is not { } value
            ? this
            : new(Property, Measurement)
            {
                Estimate = value,
                Risk = Risk,
                Interval = errors?.Interval(Property, value, Risk, Measurement.Substance.Composition.Total),
            };
}

namespace ThermoTyped;

/// <summary>
/// Moves one property of one substance to the points that the user has measured. Single values and materials' curves
/// both go through this. Only viscosities and conductivities are moved elsewhere, by <see cref="GivenTransport"/>. Temperatures are in K.
/// </summary>
internal sealed class Correction(Property property, Drift drift, List<Shift> shifts, List<Warning> warnings)
{
    public List<Warning> Warnings => warnings;

    /// <summary>Null if no point is of the property.</summary>
    /// <param name="property">What is to be moved.</param>
    /// <param name="data">What is known of the substance.</param>
    /// <param name="conditions">They hold the points.</param>
    public static Result<Correction?> Of(Property property, SubstanceData data, Conditions conditions) =>
        conditions.HasPointsOf(property)
            ? new CorrectionBuilder(property, data, conditions).Build()
            : default(Correction);

    public Answer Move(Answer answer, double kelvin)
    {
        var shift = shifts.Find(shift => kelvin <= shift.Range.Max)!;
        if (shift.Evidence.Length == 0)
        {
            return answer.Warn(warnings);
        }

        var value = shift.Move(answer.Value, kelvin);
        var halfWidth = HalfWidthOf(answer) is { } own ? drift.HalfWidth(shift.Evidence, kelvin, own) : (double?)null;
        return answer.ByMethodsOf([answer, Answer.Given(value)]).Warn(warnings) with
        {
            Value = value,
            Contributions = answer.Contributions.Append(new("measured points", 1, value - answer.Value)),
            Bounds = halfWidth is { } known ? property.Errors.Bounds(value, known, atoms: 0) : Interval.Unknown,
            Source = ValueSource.Estimated,
            Errors = null,
            Accuracy = "moved to pass through the points that were given",
        };
    }

    public IEnumerable<Segment> Move(Segment segment) => shifts.SelectMany(shift => shift.Move(segment));

    /// <summary>The wider side of an answer's interval, as a logarithm.</summary>
    public static double? HalfWidthOf(Answer answer) =>
        answer.Bounds.TryGet(out var low, out var high)
            ? Math.Log(Math.Max(high / answer.Value, low > 0 ? answer.Value / low : 1))
            : null;
}

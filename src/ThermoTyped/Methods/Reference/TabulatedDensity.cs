namespace ThermoTyped;

/// <summary>A table's density of a solid at room temperature, or of a liquid along its line.</summary>
/// <param name="property">Either density.</param>
/// <param name="phase">The phase that has it.</param>
/// <param name="substance">What was asked about.</param>
/// <param name="behind">The method that estimates, if there is one.</param>
internal sealed class TabulatedDensity(Property property, ScaledPhase phase, Substance substance, Method? behind)
{
    // How far, in K, a liquid's one density is taken to hold.
    private const double Near = 30;

    private readonly DensityLine _line = phase.Density!;

    public Result<Answer> At(Conditions conditions)
    {
        var nearRoom = Math.Clamp(Physics.StandardKelvin, _line.Start, _line.End);
        var where = property.ReadsTemperature ? conditions.Temperature.Kelvin : nearRoom;
        if (property.ReadsTemperature && !_line.HasSlope && WithEstimatedSlope(conditions) is { } sloped)
        {
            return sloped;
        }

        var isInside = where >= _line.Start - Limits.KelvinSlack && where <= _line.End + Limits.KelvinSlack;
        if (!isInside && !conditions.Extrapolate && behind is null)
        {
            return Physics.OutOfRange(where, _line.Start, _line.End, "the tabulated density", Remedy.Extrapolate);
        }

        var density = _line.At(where);
        if (Physics.CheckResult(density, property.Label, property.Unit) is { } refusal)
        {
            return refusal;
        }

        var answer = Tabulated(density, where)
            .WarnIf(
                !_line.HasSlope && Math.Abs(where - nearRoom) > Near,
                WarningKind.DerivedDensity,
                $"The table has no slope for this density, so this is its value near {nearRoom.Text()} K."
            );
        if (isInside)
        {
            return answer;
        }

        // Below its range the liquid is supercooled, which has a warning of its own, or else is part of a mixture.
        var continued = answer with
        {
            Source = ValueSource.Estimated,
            Bounds = answer.Bounds.Plus(Interval.Between(-FurtherFall(where), 0)),
            Accuracy = $"continued from what is {answer.Accuracy}",
        };
        return continued.WarnIf(
            where > _line.End,
            WarningKind.PastStableLimit,
            $"The tabulated density ends at {_line.End.Text("F0")} K. Beyond that the liquid may have boiled."
        );
    }

    /// <summary>
    /// A liquid of molecules expands ever faster toward its critical point. Water under pressure at 300 °C has lost
    /// three times what its line says.
    /// </summary>
    private double FurtherFall(double kelvin) =>
        kelvin > _line.End && !substance.Composition.HasMetal
            ? 2 * Math.Max(0, _line.At(_line.End) - _line.At(kelvin))
            : 0;

    private Answer Tabulated(double density, double kelvin) =>
        new TabulatedAnswers(substance).Of(property, phase, density, phase.ErrorOf(TabulatedValue.Density), kelvin);

    /// <summary>Our one measured density, carried to another temperature by the estimate. Null if that cannot be.</summary>
    private Answer? WithEstimatedSlope(Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (!phase.IsBuiltIn || Math.Abs(kelvin - _line.Kelvin) <= Limits.KelvinSlack)
        {
            return null;
        }

        if (
            Estimate(conditions) is not { } there
            || Estimate(conditions with { Temperature = Temperature.FromKelvin(_line.Kelvin) }) is not { } atPoint
        )
        {
            return null;
        }

        // The estimate's change may be wrong by half of itself.
        var measured = Tabulated(_line.Value, kelvin);
        var scaled = measured.Times(there.Value / atPoint.Value);
        var doubt = Math.Abs(scaled.Value - measured.Value) / 2;
        return scaled.ByMethodsOf([measured, there]) with
        {
            Source = ValueSource.Estimated,
            Bounds = scaled.Bounds.Plus(Interval.Between(-doubt, doubt)),
            Accuracy = $"tabulated at {_line.Kelvin.Text()} K, with an estimated slope",
        };
    }

    private Answer? Estimate(Conditions conditions) =>
        behind is not null && Estimator.Ask(behind, property, substance, conditions).TryGet(out var answer, out _)
            ? answer
            : null;
}

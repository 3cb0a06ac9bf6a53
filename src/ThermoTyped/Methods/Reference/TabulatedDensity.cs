namespace ThermoTyped;

/// <summary>A table's density of a solid at room temperature, or of a liquid along its line.</summary>
internal static class TabulatedDensity
{
    // How far, in K, a liquid's one density is taken to hold.
    private const double Near = 30;

    /// <summary>Null if the tables do not have it.</summary>
    public static ScaledPhase? PhaseOf(Property property, Tabulation tabulation) =>
        tabulation.All.FirstOrDefault(phase => phase.State == property.State && phase.HasDensity);

    /// <param name="property">Either density.</param>
    /// <param name="phase">The phase that has it.</param>
    /// <param name="substance">What was asked about.</param>
    /// <param name="kelvin">Where a liquid's is wanted.</param>
    /// <param name="mayContinue">Whether the line may go on beyond the liquid's range.</param>
    public static Result<Answer> Of(
        Property property,
        ScaledPhase phase,
        Substance substance,
        double kelvin,
        bool mayContinue
    )
    {
        var nearRoom = Math.Clamp(Physics.StandardKelvin, phase.Min, phase.Max);
        var where = property.ReadsTemperature ? kelvin : nearRoom;
        var end = phase.EndOfDensityLine;
        var isInside = where >= phase.Min - Limits.KelvinSlack && where <= end + Limits.KelvinSlack;
        if (!isInside && !mayContinue)
        {
            return Physics.OutOfRange(where, phase.Min, end, "the tabulated density", Remedy.Extrapolate);
        }

        var density = phase.DensityAt(where);
        if (Physics.CheckResult(density, property.Label, property.Unit) is { } refusal)
        {
            return refusal;
        }

        var answer = new TabulatedAnswers(substance)
            .Of(property, phase, density, where)
            .WarnIf(
                phase.DensitySlope is null && Math.Abs(where - nearRoom) > Near,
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
            Accuracy = $"continued from what is {answer.Accuracy}",
        };
        return continued.WarnIf(
            where > end,
            WarningKind.PastStableLimit,
            $"The tabulated density ends at {end.Text("F0")} K. Beyond that the liquid may have boiled."
        );
    }
}

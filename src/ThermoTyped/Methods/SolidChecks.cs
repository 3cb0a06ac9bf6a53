using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Signs that an estimated solid's curve has left physics behind.</summary>
internal static class SolidChecks
{
    // Twice the classical limit of Dulong and Petit.
    private const double RunawayPerAtom = 2 * 3 * Physics.GasConstant;

    // The fall in Cp, as a share of it, that a doubling of T may bring before it is worth a warning.
    private const double ToleratedFall = 0.05;

    public static Answer Warn(Answer answer, Polynomial terms, double kelvin, Substance substance)
    {
        var runsAway = answer.Value > RunawayPerAtom * substance.Composition.Total;
        var falls = -terms.At<SlopeFormula>(kelvin) * kelvin > ToleratedFall * answer.Value;
        return answer
            .WarnIf(runsAway, WarningKind.UnlikelyResult, "The curve runs away: Cp is over twice 3R per atom here.")
            .WarnIf(
                falls,
                WarningKind.UnlikelyResult,
                "The curve falls on heating here, which a real solid's does not."
            );
    }
}

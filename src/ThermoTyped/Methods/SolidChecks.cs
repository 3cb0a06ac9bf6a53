using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Signs that an estimated solid's curve has left physics behind.</summary>
internal static class SolidChecks
{
    private const double RunawayPerAtom = 2 * 3 * Physics.GasConstant;

    public static string Extrapolated(ICoefficients table) =>
        $"This is an extrapolation beyond {table.MinKelvin.Text()} to {table.MaxKelvin.Text()} K.";

    public static Answer Warn(
        Answer answer,
        Polynomial terms,
        double kelvin,
        Substance substance,
        ICoefficients table
    ) =>
        answer
            .WarnIf(kelvin < table.MinKelvin || kelvin > table.MaxKelvin, Extrapolated(table))
            .WarnIf(
                answer.Value > RunawayPerAtom * substance.Composition.Total,
                "The curve runs away: Cp is over twice 3R per atom here."
            )
            .WarnIf(
                -terms.At<SlopeFormula<Scalar>>(kelvin) * kelvin > 0.05 * answer.Value,
                "The curve falls on heating here, which a real solid's does not."
            );
}

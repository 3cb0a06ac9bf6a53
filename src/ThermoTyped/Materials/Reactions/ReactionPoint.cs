namespace ThermoTyped;

/// <summary>What a reaction changes at one temperature and 1 bar, per mole of its equation.</summary>
/// <param name="Enthalpy">ΔH, which is negative if the reaction gives heat off.</param>
/// <param name="Entropy">ΔS.</param>
/// <param name="GibbsEnergy">ΔG, which is negative if the reaction runs as it is written.</param>
/// <param name="Log10K">The decimal logarithm of the equilibrium constant, with pressures in bar.</param>
public readonly record struct ReactionPoint(
    MolarEnthalpy Enthalpy,
    MolarEntropy Entropy,
    MolarEnthalpy GibbsEnergy,
    double Log10K
)
{
    internal static ReactionPoint Of(double enthalpy, double entropy, double gibbs, double log10K) =>
        new(
            MolarEnthalpy.FromJoulesPerMole(enthalpy),
            MolarEntropy.FromJoulesPerMoleKelvin(entropy),
            MolarEnthalpy.FromJoulesPerMole(gibbs),
            log10K
        );

    internal static double Log10KOf(double gibbs, double kelvin) =>
        -gibbs / (Math.Log(10) * Physics.GasConstant * kelvin);
}

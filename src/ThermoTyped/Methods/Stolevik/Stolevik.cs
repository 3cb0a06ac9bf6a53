namespace ThermoTyped;

/// <summary>
/// The entropy and heat capacity at 298.15 K of inorganic gases XY3, XY4 and XY5, from the normal boiling point, by
/// Stølevik (1989).
/// </summary>
/// <remarks>
/// S = A exp(-θ/Tb) and Cp = B exp(-θ/Tb), for Tb up to 873 K. The family follows the paper's rule unless it is named.
/// </remarks>
public static class Stolevik
{
    /// <summary>The method for the <see cref="Estimator"/>.</summary>
    public static Method Method { get; } = new GasMethod();

    /// <summary>The ideal gas's entropy, at 1 atm unless <paramref name="pressure"/> says otherwise.</summary>
    /// <exception cref="RefusalException">
    /// The paper has no rule for the molecule, or the boiling point is out of range.
    /// </exception>
    public static MolarEntropy Entropy(
        Composition gas,
        Temperature boilingPoint,
        StandardPressure pressure = default,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        TryEntropy(gas, boilingPoint, out var result, out var refusal, pressure, family, extrapolate)
            ? result
            : throw new RefusalException(refusal);

    /// <summary>The ideal gas's entropy, or the reason why there is none.</summary>
    public static bool TryEntropy(
        Composition gas,
        Temperature boilingPoint,
        out MolarEntropy result,
        [NotNullWhen(false)] out Refusal? refusal,
        StandardPressure pressure = default,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        GasCorrelation
            .For(gas, boilingPoint.Kelvin, family, extrapolate)
            .Select(correlation => MolarEntropy.FromJoulesPerMoleKelvin(correlation.Entropy(pressure)))
            .TryGet(out result, out refusal);

    /// <summary>The ideal gas's heat capacity.</summary>
    /// <exception cref="RefusalException">
    /// The paper has no rule for the molecule, or the boiling point is out of range.
    /// </exception>
    public static MolarHeatCapacity HeatCapacity(
        Composition gas,
        Temperature boilingPoint,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        TryHeatCapacity(gas, boilingPoint, out var result, out var refusal, family, extrapolate)
            ? result
            : throw new RefusalException(refusal);

    /// <summary>The ideal gas's heat capacity, or the reason why there is none.</summary>
    public static bool TryHeatCapacity(
        Composition gas,
        Temperature boilingPoint,
        out MolarHeatCapacity result,
        [NotNullWhen(false)] out Refusal? refusal,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        GasCorrelation
            .For(gas, boilingPoint.Kelvin, family, extrapolate)
            .Select(correlation => MolarHeatCapacity.FromJoulesPerMoleKelvin(correlation.HeatCapacity))
            .TryGet(out result, out refusal);
}

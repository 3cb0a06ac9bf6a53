namespace ThermoTyped;

/// <summary>
/// Moves the enthalpies of fusion, vaporization and sublimation of organic compounds between temperatures, by Chickos
/// (1998).
/// </summary>
/// <remarks>
/// It was tested from about 200 to 500 K. Heat capacities are those at 298.15 K. Every call refuses input or a result
/// that is not positive.
/// </remarks>
public static class Chickos
{
    /// <summary>The protocol for the <see cref="Estimator"/>.</summary>
    public static Method Method => AdjustmentMethod.Routes[0];

    /// <summary>A vaporization enthalpy moved from one temperature to another (Eqs. 3 and 6).</summary>
    public static MolarEnthalpy VaporizationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid
    ) => ChickosEquations.MoveVaporization(measured, from, to, liquid).Value;

    /// <summary>A vaporization enthalpy moved, or the reason why it cannot be.</summary>
    public static bool TryVaporizationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => ChickosEquations.MoveVaporization(measured, from, to, liquid).TryGet(out result, out refusal);

    /// <summary>
    /// The vaporization enthalpy from the slope of ln p against 1/T over the 30 K around <paramref name="middle"/>.
    /// </summary>
    public static MolarEnthalpy VaporizationEnthalpy(Antoine constants, Temperature middle) =>
        ChickosEquations.FromAntoine(constants, middle).Value;

    /// <summary>The vaporization enthalpy from Antoine constants, or the reason why there is none.</summary>
    public static bool TryVaporizationEnthalpy(
        Antoine constants,
        Temperature middle,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => ChickosEquations.FromAntoine(constants, middle).TryGet(out result, out refusal);

    /// <summary>
    /// A sublimation enthalpy moved between temperatures: by Eqs. 4 and 7, or with a null <paramref name="crystal"/> by
    /// the cruder 2R of Eq. 10.
    /// </summary>
    public static MolarEnthalpy SublimationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal
    ) => ChickosEquations.MoveSublimation(measured, from, to, crystal).Value;

    /// <summary>A sublimation enthalpy moved, or the reason why it cannot be.</summary>
    public static bool TrySublimationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => ChickosEquations.MoveSublimation(measured, from, to, crystal).TryGet(out result, out refusal);

    /// <summary>
    /// The sublimation enthalpy at 298.15 K, from a fusion and the vaporization enthalpy at 298.15 K (Eq. 2).
    /// </summary>
    public static MolarEnthalpy SublimationEnthalpy(
        Fusion fusion,
        MolarEnthalpy vaporization,
        FusionRoute route = default
    ) => ChickosEquations.StandardSublimation(fusion, vaporization, route).Value;

    /// <summary>The sublimation enthalpy at 298.15 K, or the reason why there is none.</summary>
    public static bool TrySublimationEnthalpy(
        Fusion fusion,
        MolarEnthalpy vaporization,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal,
        FusionRoute route = default
    ) => ChickosEquations.StandardSublimation(fusion, vaporization, route).TryGet(out result, out refusal);

    /// <summary>The fusion enthalpy at 298.15 K.</summary>
    public static MolarEnthalpy FusionEnthalpy(Fusion fusion, FusionRoute route = default) =>
        ChickosEquations.StandardFusion(fusion, route).Value;

    /// <summary>The fusion enthalpy at 298.15 K, or the reason why there is none.</summary>
    public static bool TryFusionEnthalpy(
        Fusion fusion,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal,
        FusionRoute route = default
    ) => ChickosEquations.StandardFusion(fusion, route).TryGet(out result, out refusal);

    /// <summary>
    /// The lowest ratio of the fusion enthalpy at 298.15 K to that at the melting point in the paper's data (Eq. 11).
    /// It is a bound, not an estimate.
    /// </summary>
    public static double LowestRatio(Temperature meltingPoint) => ChickosEquations.LowestRatio(meltingPoint);
}

namespace ThermoTyped;

/// <summary>How a fusion enthalpy is moved from the melting point to 298.15 K.</summary>
public enum FusionRoute
{
    /// <summary>Chickos's protocol, Eqs. 5 to 7. Its standard error in the sublimation enthalpy is 4.2 kJ/mol.</summary>
    Protocol,

    /// <summary>No adjustment, Eq. 1.</summary>
    Sum,

    /// <summary>Along the melting curve, Eq. 8. The pressure changes on that path, so this over-corrects.</summary>
    MeltingCurve,

    /// <summary>Sidgwick's rule, Eq. 9.</summary>
    Sidgwick,

    /// <summary>Kirchhoff's law at constant pressure, with the difference of the two heat capacities held constant.</summary>
    Kirchhoff,
}

/// <summary>A measured fusion, with the heat capacities of crystal and liquid at 298.15 K.</summary>
public sealed record Fusion(
    Temperature MeltingPoint,
    MolarEnthalpy Enthalpy,
    MolarHeatCapacity Crystal,
    MolarHeatCapacity Liquid
)
{
    /// <summary>Transitions of the solid. Those between 298.15 K and the melting point add to the result.</summary>
    public IReadOnlyList<SolidTransition> Transitions { get; init; } = [];
}

/// <summary>The logarithm in an Antoine equation.</summary>
public enum AntoineLog
{
    /// <summary>log10.</summary>
    Base10,

    /// <summary>ln.</summary>
    Natural,
}

/// <summary>The unit of T in an Antoine equation.</summary>
public enum AntoineScale
{
    /// <summary>K.</summary>
    Kelvin,

    /// <summary>°C.</summary>
    Celsius,
}

/// <summary>log p = A - B / (T + C). The unit of p only shifts A, so it does not affect an enthalpy.</summary>
public sealed record Antoine(double A, double B, double C, AntoineLog Log, AntoineScale Scale);

/// <summary>Moves the enthalpies of fusion, vaporization and sublimation of organic compounds between temperatures, by Chickos (1998).</summary>
/// <remarks>It was tested from about 200 to 500 K. Heat capacities are those at 298.15 K. Every call refuses input or a result that is not positive.</remarks>
public static class Chickos
{
    private const double AntoineWindow = 30;

    /// <summary>The protocol for the <see cref="Estimator"/>.</summary>
    public static Method Method => AdjustmentMethod.Routes[0];

    /// <summary>A vaporization enthalpy moved from one temperature to another (Eqs. 3 and 6).</summary>
    public static MolarEnthalpy VaporizationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid
    ) => Vaporization(measured, from, to, liquid).Value;

    /// <summary>A vaporization enthalpy moved, or the reason why it cannot be.</summary>
    public static bool TryVaporizationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Vaporization(measured, from, to, liquid).TryGet(out result, out refusal);

    /// <summary>The vaporization enthalpy from the slope of ln p against 1/T over the 30 K around <paramref name="middle"/>.</summary>
    public static MolarEnthalpy VaporizationEnthalpy(Antoine constants, Temperature middle) =>
        Vaporization(constants, middle).Value;

    /// <summary>The vaporization enthalpy from Antoine constants, or the reason why there is none.</summary>
    public static bool TryVaporizationEnthalpy(
        Antoine constants,
        Temperature middle,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Vaporization(constants, middle).TryGet(out result, out refusal);

    /// <summary>A sublimation enthalpy moved between temperatures: by Eqs. 4 and 7, or with a null <paramref name="crystal"/> by the cruder 2R of Eq. 10.</summary>
    public static MolarEnthalpy SublimationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal
    ) => Sublimation(measured, from, to, crystal).Value;

    /// <summary>A sublimation enthalpy moved, or the reason why it cannot be.</summary>
    public static bool TrySublimationEnthalpy(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Sublimation(measured, from, to, crystal).TryGet(out result, out refusal);

    /// <summary>The sublimation enthalpy at 298.15 K, from a fusion and the vaporization enthalpy at 298.15 K (Eq. 2).</summary>
    public static MolarEnthalpy SublimationEnthalpy(
        Fusion fusion,
        MolarEnthalpy vaporization,
        FusionRoute route = default
    ) => Sublimation(fusion, vaporization, route).Value;

    /// <summary>The sublimation enthalpy at 298.15 K, or the reason why there is none.</summary>
    public static bool TrySublimationEnthalpy(
        Fusion fusion,
        MolarEnthalpy vaporization,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal,
        FusionRoute route = default
    ) => Sublimation(fusion, vaporization, route).TryGet(out result, out refusal);

    /// <summary>The fusion enthalpy at 298.15 K.</summary>
    public static MolarEnthalpy FusionEnthalpy(Fusion fusion, FusionRoute route = default) =>
        AtStandard(fusion, route).Value;

    /// <summary>The fusion enthalpy at 298.15 K, or the reason why there is none.</summary>
    public static bool TryFusionEnthalpy(
        Fusion fusion,
        out MolarEnthalpy result,
        [NotNullWhen(false)] out Refusal? refusal,
        FusionRoute route = default
    ) => AtStandard(fusion, route).TryGet(out result, out refusal);

    /// <summary>The lowest ratio of the fusion enthalpy at 298.15 K to that at the melting point in the paper's data (Eq. 11). It is a bound, not an estimate.</summary>
    public static double LowestRatio(Temperature meltingPoint) => Line("envelope", meltingPoint.Kelvin);

    internal static double TransitionHeat(Fusion fusion) =>
        fusion
            .Transitions.Where(step =>
                step.Temperature >= Temperature.Standard && step.Temperature <= fusion.MeltingPoint
            )
            .Sum(step => step.Enthalpy.JoulesPerMole);

    private static double Line(string equation, double x) =>
        ChickosRow.Find(equation) is { } row
            ? row.Intercept + (row.Slope * x)
            : throw new InvalidOperationException($"chickos.csv lacks {equation}.");

    private static Result<MolarEnthalpy> Vaporization(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid
    ) =>
        Physics.CheckInput(liquid.JoulesPerMoleKelvin, "liquid's heat capacity")
        ?? Move(measured, from, to, Line("vaporization", liquid.JoulesPerMoleKelvin), "vaporization enthalpy");

    private static Result<MolarEnthalpy> Sublimation(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal
    ) =>
        Physics.CheckInput(crystal?.JoulesPerMoleKelvin ?? 1, "crystal's heat capacity")
        ?? Move(
            measured,
            from,
            to,
            crystal is { } given ? Line("sublimation", given.JoulesPerMoleKelvin) : 2 * Physics.GasConstant,
            "sublimation enthalpy"
        );

    private static Result<MolarEnthalpy> Move(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        double risePerKelvinOfCooling,
        string name
    ) =>
        Physics.CheckInput(measured.JoulesPerMole, name)
        ?? Physics.CheckInput(from.Kelvin, "temperature in K")
        ?? Physics.CheckInput(to.Kelvin, "temperature in K")
        ?? Positive(measured.JoulesPerMole + (risePerKelvinOfCooling * (from.Kelvin - to.Kelvin)), name);

    private static Result<MolarEnthalpy> Vaporization(Antoine constants, Temperature middle)
    {
        ArgumentNullException.ThrowIfNull(constants);
        var (cold, hot) = (middle.Kelvin - (AntoineWindow / 2), middle.Kelvin + (AntoineWindow / 2));
        var offset = constants.C + (constants.Scale == AntoineScale.Celsius ? Temperature.FromKelvin(0).Celsius : 0);
        var rise =
            (constants.Log == AntoineLog.Base10 ? Math.Log(10) : 1)
            * constants.B
            * ((1 / (cold + offset)) - (1 / (hot + offset)));
        return Physics.CheckInput(cold, "window's lowest temperature in K")
            ?? Physics.CheckInput(cold + offset, "Antoine denominator T + C")
            ?? Positive(Physics.GasConstant * rise / ((1 / cold) - (1 / hot)), "vaporization enthalpy");
    }

    private static Result<MolarEnthalpy> Sublimation(Fusion fusion, MolarEnthalpy vaporization, FusionRoute route) =>
        Physics.CheckInput(vaporization.JoulesPerMole, "vaporization enthalpy")
        ?? AtStandard(fusion, route)
            .Select(melting => MolarEnthalpy.FromJoulesPerMole(melting.JoulesPerMole + vaporization.JoulesPerMole));

    private static Result<MolarEnthalpy> AtStandard(Fusion fusion, FusionRoute route)
    {
        ArgumentNullException.ThrowIfNull(fusion);
        var (melting, heat, crystal, liquid) = (
            fusion.MeltingPoint.Kelvin,
            fusion.Enthalpy.JoulesPerMole,
            fusion.Crystal.JoulesPerMoleKelvin,
            fusion.Liquid.JoulesPerMoleKelvin
        );
        var cooling = melting - Physics.StandardKelvin;
        var moved = route switch
        {
            FusionRoute.Sum => heat,
            FusionRoute.MeltingCurve => Physics.StandardKelvin
                * (((liquid - crystal) * Math.Log(Physics.StandardKelvin / melting)) + (heat / melting)),
            FusionRoute.Sidgwick => heat - (Line("sidgwick", 0) * cooling),
            FusionRoute.Kirchhoff => heat - ((liquid - crystal) * cooling),

            // Eqs. 6, 5 and 7 in turn, less Eq. 3: the vaporization enthalpy drops out.
            _ => heat + ((Line("sublimation", crystal) - Line("vaporization", liquid)) * cooling),
        };
        return Physics.CheckInput(melting, "melting point in K")
            ?? Physics.CheckInput(heat, "fusion enthalpy")
            ?? fusion
                .Transitions.Select(step => Physics.CheckInput(step.Enthalpy.JoulesPerMole, "transition enthalpy"))
                .FirstOrDefault(refusal => refusal is not null)
            ?? (
                route is FusionRoute.Sum or FusionRoute.Sidgwick
                    ? null
                    : Physics.CheckInput(crystal, "crystal's heat capacity")
                        ?? Physics.CheckInput(liquid, "liquid's heat capacity")
            )
            ?? Positive(moved + TransitionHeat(fusion), "fusion enthalpy at 298.15 K");
    }

    private static Result<MolarEnthalpy> Positive(double value, string name) =>
        Physics.CheckResult(value, name, "J/mol") is { } refusal ? refusal : MolarEnthalpy.FromJoulesPerMole(value);
}

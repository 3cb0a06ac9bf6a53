namespace ThermoTyped;

/// <summary>The paper's equations, by its numbers. Their constants are in chickos.csv.</summary>
internal static class ChickosEquations
{
    // The width in K over which the slope of ln p is taken.
    private const double AntoineWindow = 30;

    /// <summary>Eqs. 3 and 6.</summary>
    public static Result<MolarEnthalpy> MoveVaporization(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity liquid
    ) => CheckLiquid(liquid) ?? Move(measured, from, to, LiquidOverGas(liquid), "vaporization enthalpy");

    /// <summary>Eqs. 4 and 7, or without the crystal's Cp, Eq. 10.</summary>
    public static Result<MolarEnthalpy> MoveSublimation(
        MolarEnthalpy measured,
        Temperature from,
        Temperature to,
        MolarHeatCapacity? crystal
    )
    {
        if (crystal is not { } known)
        {
            return Move(measured, from, to, 2 * Physics.GasConstant, "sublimation enthalpy");
        }

        return CheckCrystal(known) ?? Move(measured, from, to, CrystalOverGas(known), "sublimation enthalpy");
    }

    /// <summary>The vaporization enthalpy from Antoine's constants, by the Clausius-Clapeyron equation.</summary>
    public static Result<MolarEnthalpy> FromAntoine(Antoine constants, Temperature middle)
    {
        ArgumentNullException.ThrowIfNull(constants);
        var cold = middle.Kelvin - (AntoineWindow / 2);
        var hot = middle.Kelvin + (AntoineWindow / 2);
        var offset = constants.Scale == AntoineScale.Celsius ? constants.C - Scales.IcePoint : constants.C;
        var toNaturalLog = constants.Log == AntoineLog.Base10 ? Math.Log(10) : 1;
        var riseInLogPressure = toNaturalLog * constants.B * ((1 / (cold + offset)) - (1 / (hot + offset)));
        var enthalpy = Physics.GasConstant * riseInLogPressure / ((1 / cold) - (1 / hot));
        return Physics.CheckInput(cold, "window's lowest temperature in K")
            ?? Physics.CheckInput(cold + offset, "Antoine denominator T + C")
            ?? IfPositive(enthalpy, "vaporization enthalpy");
    }

    /// <summary>Eq. 2.</summary>
    public static Result<MolarEnthalpy> StandardSublimation(
        Fusion fusion,
        MolarEnthalpy vaporization,
        FusionRoute route
    ) =>
        Physics.CheckInput(vaporization.JoulesPerMole, "vaporization enthalpy")
        ?? StandardFusion(fusion, route)
            .Select(melting => MolarEnthalpy.FromJoulesPerMole(melting.JoulesPerMole + vaporization.JoulesPerMole));

    public static Result<MolarEnthalpy> StandardFusion(Fusion fusion, FusionRoute route)
    {
        ArgumentNullException.ThrowIfNull(fusion);
        if (Check(fusion, route) is { } refusal)
        {
            return refusal;
        }

        var heat = fusion.Enthalpy.JoulesPerMole;
        var melting = fusion.MeltingPoint.Kelvin;
        var cooling = melting - Physics.StandardKelvin;
        var liquidOverCrystal = fusion.Liquid.JoulesPerMoleKelvin - fusion.Crystal.JoulesPerMoleKelvin;
        var moved = route switch
        {
            FusionRoute.Sum => heat,
            FusionRoute.MeltingCurve => Physics.StandardKelvin
                * ((liquidOverCrystal * Math.Log(Physics.StandardKelvin / melting)) + (heat / melting)),
            FusionRoute.Sidgwick => heat - (Row("sidgwick").Intercept * cooling),
            FusionRoute.Kirchhoff => heat - (liquidOverCrystal * cooling),

            // Eqs. 6, 5 and 7 in turn, less Eq. 3: the vaporization enthalpy drops out.
            _ => heat + ((CrystalOverGas(fusion.Crystal) - LiquidOverGas(fusion.Liquid)) * cooling),
        };
        return IfPositive(moved + TransitionHeat(fusion), "fusion enthalpy at 298.15 K");
    }

    /// <summary>Eq. 11.</summary>
    public static double LowestRatio(Temperature meltingPoint) => Line("envelope", meltingPoint.Kelvin);

    public static bool UsesHeatCapacities(FusionRoute route) => route is not (FusionRoute.Sum or FusionRoute.Sidgwick);

    /// <summary>The heat of the solid's transitions between 298.15 K and the melting point.</summary>
    public static double TransitionHeat(Fusion fusion) =>
        fusion
            .Transitions.Where(step =>
                step.Temperature >= Temperature.Standard && step.Temperature <= fusion.MeltingPoint
            )
            .Sum(step => step.Enthalpy.JoulesPerMole);

    // By how much a condensed phase's Cp exceeds the gas's, which is how much the enthalpy rises per kelvin of cooling.
    private static double LiquidOverGas(MolarHeatCapacity liquid) => Line("vaporization", liquid.JoulesPerMoleKelvin);

    private static double CrystalOverGas(MolarHeatCapacity crystal) => Line("sublimation", crystal.JoulesPerMoleKelvin);

    private static double Line(string equation, double x)
    {
        var row = Row(equation);
        return row.Intercept + (row.Slope * x);
    }

    private static ChickosRow Row(string equation) =>
        ChickosRow.Find(equation) ?? throw new InvalidOperationException($"chickos.csv lacks {equation}.");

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
        ?? IfPositive(measured.JoulesPerMole + (risePerKelvinOfCooling * (from.Kelvin - to.Kelvin)), name);

    private static Refusal? Check(Fusion fusion, FusionRoute route)
    {
        var refusal = Physics.CheckInput(fusion.MeltingPoint.Kelvin, "melting point in K")
            ?? Physics.CheckInput(fusion.Enthalpy.JoulesPerMole, "fusion enthalpy");
        foreach (var transition in fusion.Transitions)
        {
            refusal ??= Physics.CheckInput(transition.Enthalpy.JoulesPerMole, "transition enthalpy");
        }

        if (UsesHeatCapacities(route))
        {
            refusal ??= CheckCrystal(fusion.Crystal) ?? CheckLiquid(fusion.Liquid);
        }

        return refusal;
    }

    private static Refusal? CheckCrystal(MolarHeatCapacity crystal) =>
        Physics.CheckInput(crystal.JoulesPerMoleKelvin, "crystal's heat capacity");

    private static Refusal? CheckLiquid(MolarHeatCapacity liquid) =>
        Physics.CheckInput(liquid.JoulesPerMoleKelvin, "liquid's heat capacity");

    private static Result<MolarEnthalpy> IfPositive(double value, string name) =>
        Physics.CheckResult(value, name, "J/mol") is { } refusal ? refusal : MolarEnthalpy.FromJoulesPerMole(value);
}

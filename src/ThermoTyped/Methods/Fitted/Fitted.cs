namespace ThermoTyped;

/// <summary>
/// The heat capacity of solid inorganic salts by ThermoTyped's own fit, which covers every ion and is more accurate
/// than <see cref="Mostafa"/>'s. Its values may improve between releases.
/// </summary>
/// <remarks>Each call sums the salt's terms, with no allocation from 273 to 3000 K. For one salt at many temperatures, its curve is far faster.</remarks>
public static class Fitted
{
    /// <summary>The method for the <see cref="Estimator"/>, which adds the interval and the warnings.</summary>
    public static Method Method => Method.Fitted;

    /// <summary>Cp from 100 to 3000 K, or beyond with <paramref name="extrapolate"/>.</summary>
    /// <exception cref="RefusalException">The ions are no salt, or the temperature is out of range.</exception>
    [UsesTable(typeof(SolidRange))]
    public static MolarHeatCapacity HeatCapacity<TIons>(TIons salt, Temperature temperature, bool extrapolate = false)
        where TIons : struct, IIonSum => Find(salt, temperature, extrapolate).Value;

    /// <summary>Cp, or the reason why there is none.</summary>
    public static bool TryHeatCapacity<TIons>(
        TIons salt,
        Temperature temperature,
        out MolarHeatCapacity result,
        [NotNullWhen(false)] out Refusal? refusal,
        bool extrapolate = false
    )
        where TIons : struct, IIonSum => Find(salt, temperature, extrapolate).TryGet(out result, out refusal);

    /// <summary>
    /// Cp as a curve from 273 to 3000 K. With <paramref name="extrapolate"/> its formula goes on beyond that, which
    /// suits a cold solid badly: a <c>Material</c> follows one down to 100 K.
    /// </summary>
    /// <exception cref="RefusalException">The ions are no salt, or the curve is not positive.</exception>
    public static HeatCapacityCurve Curve<TIons>(TIons salt, bool extrapolate = false)
        where TIons : struct, IIonSum => FindCurve(PartList.Of(salt), extrapolate).Value;

    /// <summary>The curve, or the reason why there is none.</summary>
    public static bool TryCurve<TIons>(
        TIons salt,
        out HeatCapacityCurve result,
        [NotNullWhen(false)] out Refusal? refusal,
        bool extrapolate = false
    )
        where TIons : struct, IIonSum => FindCurve(PartList.Of(salt), extrapolate).TryGet(out result, out refusal);

    private static Result<MolarHeatCapacity> Find<TIons>(TIons salt, Temperature temperature, bool extrapolate)
        where TIons : struct, IIonSum =>
        QuickSolidSum.HeatCapacity(salt, temperature.Kelvin) is > 0 and var heatCapacity
            ? MolarHeatCapacity.FromJoulesPerMoleKelvin(heatCapacity)
            : AskMethod(PartList.Of(salt), temperature, extrapolate);

    private static Result<MolarHeatCapacity> AskMethod(PartList ions, Temperature temperature, bool extrapolate)
    {
        if (!Salt.Build(ions, allowUnbalanced: false).TryGet(out var salt, out var refusal))
        {
            return refusal;
        }

        var conditions = new Conditions { Temperature = temperature, Extrapolate = extrapolate };
        if (conditions.Check() is { } badInput)
        {
            return badInput;
        }

        var property = Property.SolidHeatCapacity;
        if (!Method.Answer(property, Substance.OfChecked(salt), conditions).TryGet(out var answer, out refusal))
        {
            return refusal;
        }

        return Physics.IsPositive(answer.Value)
            ? MolarHeatCapacity.FromJoulesPerMoleKelvin(answer.Value)
            : Physics.BadResult(answer.Value, property.Label, property.Unit);
    }

    private static Result<HeatCapacityCurve> FindCurve(PartList ions, bool extrapolate) =>
        Salt.Build(ions, allowUnbalanced: false).Then(salt => ((FittedMethod)Method).WarmSolid(salt, extrapolate));

    /// <summary>For the analyzers. It lists no ions, since any will do.</summary>
    [Coverage("solid Cp", FittedRanges.Coldest, FittedRanges.HottestSolid, "")]
    internal readonly struct SolidRange;
}

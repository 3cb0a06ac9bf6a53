using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A curve or a material per kilogram, with the same range, policy and speed. A lone curve has a liquid fraction of
/// zero.
/// </summary>
public sealed class SpecificProperties
{
    private readonly MeltingCurve _curve;

    internal SpecificProperties(MeltingCurve molar, double kilogramsPerMole)
    {
        // Only a default curve has no mass, and it refuses every call.
        var molesPerKilogram = kilogramsPerMole > 0 ? 1 / kilogramsPerMole : 0;
        _curve = molar.Times(molesPerKilogram);
    }

    /// <summary>The cold end of the range.</summary>
    public Temperature MinTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[0].MinKelvin);

    /// <summary>The hot end of the range.</summary>
    public Temperature MaxTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[^1].MaxKelvin);

    private Piecewise Pieces => _curve.Pieces;

    /// <summary>Cp.</summary>
    public SpecificHeatCapacity HeatCapacity(Temperature temperature) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(
            Pieces.At(CurveFunction.HeatCapacity, temperature.Kelvin).Value
        );

    /// <summary>Cp in J/(kg K) at each temperature in K.</summary>
    public void HeatCapacity(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.HeatCapacity, kelvins, results);

    /// <summary>H(T) - H(298.15 K).</summary>
    public SpecificEnthalpy Enthalpy(Temperature temperature) =>
        SpecificEnthalpy.FromJoulesPerKilogram(Pieces.At(CurveFunction.Enthalpy, temperature.Kelvin).Value);

    /// <summary>H(T) - H(298.15 K) in J/kg at each temperature in K.</summary>
    public void Enthalpy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Enthalpy, kelvins, results);

    /// <summary>S(T) - S(298.15 K).</summary>
    public SpecificEntropy Entropy(Temperature temperature) =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(Pieces.At(CurveFunction.Entropy, temperature.Kelvin).Value);

    /// <summary>S(T) - S(298.15 K) in J/(kg K) at each temperature in K.</summary>
    public void Entropy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Entropy, kelvins, results);

    /// <summary>dCp/dT in J/(kg K²).</summary>
    public double HeatCapacitySlope(Temperature temperature) =>
        Pieces.At(CurveFunction.Slope, temperature.Kelvin).Value;

    /// <summary>dCp/dT in J/(kg K²) at each temperature in K.</summary>
    public void HeatCapacitySlope(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Slope, kelvins, results);

    /// <summary>The change of enthalpy between two temperatures, over their difference.</summary>
    public SpecificHeatCapacity MeanHeatCapacity(Temperature from, Temperature to) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(Pieces.Mean(from.Kelvin, to.Kelvin));

    /// <summary>The mean Cp in J/(kg K) between <paramref name="from"/> and each temperature in K.</summary>
    public void MeanHeatCapacity(Temperature from, ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Mean(from.Kelvin, kelvins, results);

    /// <summary>Cp, H and S in one pass.</summary>
    public void Evaluate(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies
    ) => Refusal.ThrowIfAny(Pieces.MapAll(kelvins, heatCapacities, enthalpies, entropies));

    /// <summary>Cp, H and S in one pass, or a refusal whose position is the first bad index.</summary>
    public bool TryEvaluate(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (refusal = Pieces.MapAll(kelvins, heatCapacities, enthalpies, entropies)) is null;

    /// <summary>The share that is molten, from 0 to 1. At a sharp melting point itself it is 0.</summary>
    public double LiquidFraction(Temperature temperature) => _curve.LiquidFractionAt(temperature.Kelvin);

    /// <summary>The share that is molten at each temperature in K.</summary>
    public void LiquidFraction(ReadOnlySpan<double> kelvins, Span<double> results) =>
        _curve.LiquidFractionsAt(kelvins, results);

    /// <summary>The temperature and liquid fraction at an enthalpy, on a plateau too.</summary>
    public PhaseState State(SpecificEnthalpy enthalpy) => _curve.State(enthalpy.JoulesPerKilogram).Value;

    /// <summary>The temperature and liquid fraction at an enthalpy, or the reason why there are none.</summary>
    public bool TryState(SpecificEnthalpy enthalpy, out PhaseState state, [NotNullWhen(false)] out Refusal? refusal) =>
        _curve.State(enthalpy.JoulesPerKilogram).TryGet(out state, out refusal);

    /// <summary>The temperature in K and liquid fraction at each enthalpy in J/kg.</summary>
    public void State(ReadOnlySpan<double> enthalpies, Span<double> kelvins, Span<double> liquidFractions) =>
        Refusal.ThrowIfAny(_curve.State(enthalpies, kelvins, liquidFractions));

    /// <summary>
    /// The temperature and liquid fraction at each enthalpy, or a refusal whose position is the first bad index.
    /// </summary>
    public bool TryState(
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins,
        Span<double> liquidFractions,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (refusal = _curve.State(enthalpies, kelvins, liquidFractions)) is null;

    /// <summary>The temperature in K at each enthalpy in J/kg.</summary>
    public void Temperature(ReadOnlySpan<double> enthalpies, Span<double> results) =>
        Refusal.ThrowIfAny(Pieces.Invert(_curve.Ends, enthalpies, results));
}

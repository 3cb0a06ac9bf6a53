using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A substance through its transitions and its melting point, ready for a simulator's inner loop.</summary>
/// <remarks>
/// It is immutable and safe to share between threads. Evaluating it allocates nothing. At a transition's own
/// temperature it is in the colder phase. Input outside the range throws a <see cref="RefusalException"/>, unless it
/// was built with <see cref="OutOfRange.HoldEdge"/>.
/// </remarks>
public sealed partial class Material
{
    private readonly MeltingCurve _curve;

    // The same curve, or null if its values are per kilogram.
    private readonly MeltingCurve? _molar;

    private SpecificProperties? _perKilogram;

    internal Material(MaterialPlan plan)
    {
        Plan = plan;
        _curve = plan.Join();
        _density = DensityCurve.Of(plan);
        _molar = Substance.IsPerKilogram ? null : _curve;
        _unitsPerKilogram = 1 / plan.Kilograms;
    }

    /// <summary>What the material is made of.</summary>
    public Substance Substance => Plan.Substance;

    /// <summary>The cold end of the range.</summary>
    public Temperature MinTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[0].MinKelvin);

    /// <summary>The hot end of the range.</summary>
    public Temperature MaxTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[^1].MaxKelvin);

    /// <summary>The melting point, if one was given, is tabulated, or was to be estimated. A mixture's estimate is its liquidus.</summary>
    public Temperature? MeltingPoint => Plan.Melting?.Temperature;

    /// <summary>The thermal pieces that were not given, each with its source, method and interval.</summary>
    public IReadOnlyList<Estimate> Estimates => Plan.Estimates;

    /// <summary>Every reason for doubt. Each read gathers them anew, so keep it out of a loop.</summary>
    public IReadOnlyList<string> Warnings => TypedWarnings.Texts();

    internal IEnumerable<Warning> TypedWarnings =>
        Plan.AllWarnings.Append(Plan.WarningBeyondUsualRange).OfType<Warning>();

    internal MaterialPlan Plan { get; }

    /// <summary>Per mole, or per kilogram for what has no formula.</summary>
    internal Piecewise Pieces => _curve.Pieces;

    internal Segment[] Segments => _curve.Segments;

    private MeltingCurve Molar => _molar ?? RefuseMoles();

    private Refusal? NoMoles => _molar is null ? Substance.InputError : null;

    /// <summary>This material's functions per kilogram. This allocates, so call it outside the loop.</summary>
    /// <exception cref="RefusalException">It has neither a compound nor a curve that says what a mole weighs.</exception>
    public SpecificProperties PerKilogram() =>
        _perKilogram ??= new(_curve, Plan.Kilograms ?? throw new RefusalException(Plan.NoMass));

    /// <summary>
    /// The 95 % interval of Cp. A piece that was given has no width, and nor has one whose interval is unknown:
    /// <see cref="TryHeatCapacityInterval"/> tells them apart. This is for reports, not for the loop.
    /// </summary>
    public (MolarHeatCapacity Low, MolarHeatCapacity High) HeatCapacityInterval(Temperature temperature)
    {
        var (low, high) = Plan.HeatCapacityInterval(temperature.Kelvin, HeatCapacity(temperature).JoulesPerMoleKelvin);
        return (MolarHeatCapacity.FromJoulesPerMoleKelvin(low), MolarHeatCapacity.FromJoulesPerMoleKelvin(high));
    }

    /// <summary>
    /// The 95 % interval of H(T) - H(298.15 K), taking all errors to lean one way. It leaves out the parts whose
    /// intervals are unknown, as <see cref="TryEnthalpyInterval"/> does not. This is for reports, not for the loop.
    /// </summary>
    public (MolarEnthalpy Low, MolarEnthalpy High) EnthalpyInterval(Temperature temperature)
    {
        var (low, high) = Plan.EnthalpyInterval(temperature.Kelvin, Enthalpy(temperature).JoulesPerMole);
        return (MolarEnthalpy.FromJoulesPerMole(low), MolarEnthalpy.FromJoulesPerMole(high));
    }

    /// <summary>Gives the 95 % interval of Cp, unless that is unknown, as it is for a table that states no errors.</summary>
    public bool TryHeatCapacityInterval(Temperature temperature, out MolarHeatCapacity low, out MolarHeatCapacity high)
    {
        var interval = HeatCapacityInterval(temperature);
        var isKnown = Plan.HasHeatCapacityInterval(temperature.Kelvin);
        (low, high) = isKnown ? interval : default;
        return isKnown;
    }

    /// <summary>Gives the 95 % interval of H(T) - H(298.15 K), unless that of any part of it is unknown.</summary>
    public bool TryEnthalpyInterval(Temperature temperature, out MolarEnthalpy low, out MolarEnthalpy high)
    {
        var interval = EnthalpyInterval(temperature);
        var isKnown = Plan.HasEnthalpyInterval(temperature.Kelvin);
        (low, high) = isKnown ? interval : default;
        return isKnown;
    }

    /// <summary>Cp.</summary>
    public MolarHeatCapacity HeatCapacity(Temperature temperature) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(
            Molar.Pieces.At(CurveFunction.HeatCapacity, temperature.Kelvin).Value
        );

    /// <summary>Cp in J/(mol K) at each temperature in K.</summary>
    public void HeatCapacity(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Molar.Pieces.Map(CurveFunction.HeatCapacity, kelvins, results);

    /// <summary>H(T) - H(298.15 K).</summary>
    public MolarEnthalpy Enthalpy(Temperature temperature) =>
        MolarEnthalpy.FromJoulesPerMole(Molar.Pieces.At(CurveFunction.Enthalpy, temperature.Kelvin).Value);

    /// <summary>H(T) - H(298.15 K) in J/mol at each temperature in K.</summary>
    public void Enthalpy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Molar.Pieces.Map(CurveFunction.Enthalpy, kelvins, results);

    /// <summary>S(T) - S(298.15 K).</summary>
    public MolarEntropy Entropy(Temperature temperature) =>
        MolarEntropy.FromJoulesPerMoleKelvin(Molar.Pieces.At(CurveFunction.Entropy, temperature.Kelvin).Value);

    /// <summary>S(T) - S(298.15 K) in J/(mol K) at each temperature in K.</summary>
    public void Entropy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Molar.Pieces.Map(CurveFunction.Entropy, kelvins, results);

    /// <summary>dCp/dT in J/(mol K²).</summary>
    public double HeatCapacitySlope(Temperature temperature) =>
        Molar.Pieces.At(CurveFunction.Slope, temperature.Kelvin).Value;

    /// <summary>dCp/dT in J/(mol K²) at each temperature in K.</summary>
    public void HeatCapacitySlope(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Molar.Pieces.Map(CurveFunction.Slope, kelvins, results);

    /// <summary>The change of enthalpy between two temperatures, over their difference.</summary>
    public MolarHeatCapacity MeanHeatCapacity(Temperature from, Temperature to) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(Molar.Pieces.Mean(from.Kelvin, to.Kelvin));

    /// <summary>The mean Cp in J/(mol K) between <paramref name="from"/> and each temperature in K.</summary>
    public void MeanHeatCapacity(Temperature from, ReadOnlySpan<double> kelvins, Span<double> results) =>
        Molar.Pieces.Mean(from.Kelvin, kelvins, results);

    /// <summary>Cp, H and S at one temperature.</summary>
    public ThermoPoint Evaluate(Temperature temperature) => Molar.Pieces.Evaluate(temperature.Kelvin).Value;

    /// <summary>Cp, H and S at one temperature, or the reason why there are none.</summary>
    public bool TryEvaluate(
        Temperature temperature,
        out ThermoPoint point,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (NoMoles ?? Pieces.Evaluate(temperature.Kelvin)).TryGet(out point, out refusal);

    /// <summary>Cp, H and S in one pass.</summary>
    public void Evaluate(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies
    ) => Refusal.ThrowIfAny(Molar.Pieces.MapAll(kelvins, heatCapacities, enthalpies, entropies));

    /// <summary>Cp, H and S in one pass, or a refusal whose position is the first bad index.</summary>
    public bool TryEvaluate(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (refusal = NoMoles ?? Pieces.MapAll(kelvins, heatCapacities, enthalpies, entropies)) is null;

    /// <summary>The share of the mass that is liquid, from 0 to 1. At a sharp melting point itself it is 0, as it is for a gas.</summary>
    public double LiquidFraction(Temperature temperature) => _curve.LiquidFractionAt(temperature.Kelvin);

    /// <summary>The share that is molten at each temperature in K.</summary>
    public void LiquidFraction(ReadOnlySpan<double> kelvins, Span<double> results) =>
        _curve.LiquidFractionsAt(kelvins, results);

    /// <summary>The temperature and liquid fraction at an enthalpy, on a plateau too.</summary>
    public PhaseState State(MolarEnthalpy enthalpy) => Molar.State(enthalpy.JoulesPerMole).Value;

    /// <summary>The temperature and liquid fraction at an enthalpy, or the reason why there are none.</summary>
    public bool TryState(MolarEnthalpy enthalpy, out PhaseState state, [NotNullWhen(false)] out Refusal? refusal) =>
        (NoMoles ?? _curve.State(enthalpy.JoulesPerMole)).TryGet(out state, out refusal);

    /// <summary>The temperature in K and liquid fraction at each enthalpy in J/mol.</summary>
    public void State(ReadOnlySpan<double> enthalpies, Span<double> kelvins, Span<double> liquidFractions) =>
        Refusal.ThrowIfAny(Molar.State(enthalpies, kelvins, liquidFractions));

    /// <summary>
    /// The temperature and liquid fraction at each enthalpy, or a refusal whose position is the first bad index.
    /// </summary>
    public bool TryState(
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins,
        Span<double> liquidFractions,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (refusal = NoMoles ?? _curve.State(enthalpies, kelvins, liquidFractions)) is null;

    /// <summary>The temperature in K at each enthalpy in J/mol.</summary>
    public void Temperature(ReadOnlySpan<double> enthalpies, Span<double> results) =>
        Refusal.ThrowIfAny(Molar.Pieces.Invert(Molar.Ends, enthalpies, results));

    [MethodImpl(NoInlining)]
    private MeltingCurve RefuseMoles() => throw new RefusalException(NoMoles!);
}

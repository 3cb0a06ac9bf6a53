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

    internal Material(MaterialPlan plan)
    {
        Plan = plan;
        _curve = plan.Join();
        _density = DensityCurve.Of(plan);
        MolesPerKilogram = 1 / Substance.MolarMass.KilogramsPerMole;
    }

    /// <summary>What the material is made of.</summary>
    public Substance Substance => Plan.Substance;

    /// <summary>The cold end of the range.</summary>
    public Temperature MinTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[0].MinKelvin);

    /// <summary>The hot end of the range.</summary>
    public Temperature MaxTemperature => ThermoTyped.Temperature.FromKelvin(_curve.Ends[^1].MaxKelvin);

    /// <summary>The melting point, if one was given, is tabulated, or was to be estimated.</summary>
    public Temperature? MeltingPoint => Plan.Melting?.Temperature;

    /// <summary>The thermal pieces that were not given, each with its source, method and interval.</summary>
    public IReadOnlyList<Estimate> Estimates => Plan.Estimates;

    /// <summary>Every reason for doubt. Each read gathers them anew, so keep it out of a loop.</summary>
    public IReadOnlyList<string> Warnings =>
        Plan.AllWarnings.Append(Plan.WarningBeyondUsualRange).OfType<Warning>().Texts();

    internal MaterialPlan Plan { get; }

    internal Piecewise Pieces => _curve.Pieces;

    /// <summary>
    /// Joins the pieces. Those that <paramref name="options"/> does not give are tabulated or estimated.
    /// </summary>
    /// <exception cref="RefusalException">A piece cannot be estimated, or does not reach as far as it must.</exception>
    public static Material Create(Substance substance, MaterialOptions? options = null) =>
        Build(substance, options).Value;

    /// <summary>Joins the pieces, or gives the reason why it cannot.</summary>
    public static bool TryCreate(
        Substance substance,
        MaterialOptions? options,
        [NotNullWhen(true)] out Material? material,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Build(substance, options).TryGet(out material, out refusal);

    /// <summary>This material's functions per kilogram. This allocates, so call it outside the loop.</summary>
    public SpecificProperties PerKilogram() => new(_curve, Substance.MolarMass);

    /// <summary>
    /// The 95 % interval of Cp. A measured piece has no width. This is for reports, not for the loop.
    /// </summary>
    public (MolarHeatCapacity Low, MolarHeatCapacity High) HeatCapacityInterval(Temperature temperature)
    {
        var (low, high) = Plan.HeatCapacityInterval(temperature.Kelvin, HeatCapacity(temperature).JoulesPerMoleKelvin);
        return (MolarHeatCapacity.FromJoulesPerMoleKelvin(low), MolarHeatCapacity.FromJoulesPerMoleKelvin(high));
    }

    /// <summary>
    /// The 95 % interval of H(T) - H(298.15 K), taking all errors to lean one way. This is for reports, not for the
    /// loop.
    /// </summary>
    public (MolarEnthalpy Low, MolarEnthalpy High) EnthalpyInterval(Temperature temperature)
    {
        var (low, high) = Plan.EnthalpyInterval(temperature.Kelvin, Enthalpy(temperature).JoulesPerMole);
        return (MolarEnthalpy.FromJoulesPerMole(low), MolarEnthalpy.FromJoulesPerMole(high));
    }

    /// <summary>Cp.</summary>
    public MolarHeatCapacity HeatCapacity(Temperature temperature) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(Pieces.At(CurveFunction.HeatCapacity, temperature.Kelvin).Value);

    /// <summary>Cp in J/(mol K) at each temperature in K.</summary>
    public void HeatCapacity(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.HeatCapacity, kelvins, results);

    /// <summary>H(T) - H(298.15 K).</summary>
    public MolarEnthalpy Enthalpy(Temperature temperature) =>
        MolarEnthalpy.FromJoulesPerMole(Pieces.At(CurveFunction.Enthalpy, temperature.Kelvin).Value);

    /// <summary>H(T) - H(298.15 K) in J/mol at each temperature in K.</summary>
    public void Enthalpy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Enthalpy, kelvins, results);

    /// <summary>S(T) - S(298.15 K).</summary>
    public MolarEntropy Entropy(Temperature temperature) =>
        MolarEntropy.FromJoulesPerMoleKelvin(Pieces.At(CurveFunction.Entropy, temperature.Kelvin).Value);

    /// <summary>S(T) - S(298.15 K) in J/(mol K) at each temperature in K.</summary>
    public void Entropy(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Entropy, kelvins, results);

    /// <summary>dCp/dT in J/(mol K²).</summary>
    public double HeatCapacitySlope(Temperature temperature) =>
        Pieces.At(CurveFunction.Slope, temperature.Kelvin).Value;

    /// <summary>dCp/dT in J/(mol K²) at each temperature in K.</summary>
    public void HeatCapacitySlope(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Map(CurveFunction.Slope, kelvins, results);

    /// <summary>The change of enthalpy between two temperatures, over their difference.</summary>
    public MolarHeatCapacity MeanHeatCapacity(Temperature from, Temperature to) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(Pieces.Mean(from.Kelvin, to.Kelvin));

    /// <summary>The mean Cp in J/(mol K) between <paramref name="from"/> and each temperature in K.</summary>
    public void MeanHeatCapacity(Temperature from, ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.Mean(from.Kelvin, kelvins, results);

    /// <summary>Cp, H and S at one temperature.</summary>
    public ThermoPoint Evaluate(Temperature temperature) => Pieces.Evaluate(temperature.Kelvin).Value;

    /// <summary>Cp, H and S at one temperature, or the reason why there are none.</summary>
    public bool TryEvaluate(
        Temperature temperature,
        out ThermoPoint point,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Pieces.Evaluate(temperature.Kelvin).TryGet(out point, out refusal);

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
    public PhaseState State(MolarEnthalpy enthalpy) => _curve.State(enthalpy.JoulesPerMole).Value;

    /// <summary>The temperature and liquid fraction at an enthalpy, or the reason why there are none.</summary>
    public bool TryState(MolarEnthalpy enthalpy, out PhaseState state, [NotNullWhen(false)] out Refusal? refusal) =>
        _curve.State(enthalpy.JoulesPerMole).TryGet(out state, out refusal);

    /// <summary>The temperature in K and liquid fraction at each enthalpy in J/mol.</summary>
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

    /// <summary>The temperature in K at each enthalpy in J/mol.</summary>
    public void Temperature(ReadOnlySpan<double> enthalpies, Span<double> results) =>
        Refusal.ThrowIfAny(Pieces.Invert(_curve.Ends, enthalpies, results));

    private static Result<Material> Build(Substance substance, MaterialOptions? options)
    {
        ArgumentNullException.ThrowIfNull(substance);
        return MaterialPlanner.Plan(substance, options ?? new()).Select(plan => new Material(plan));
    }
}

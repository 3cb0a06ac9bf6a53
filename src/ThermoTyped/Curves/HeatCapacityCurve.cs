using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>What a curve or material does outside its range.</summary>
public enum OutOfRange
{
    /// <summary>Refuses, naming the first bad index of a span.</summary>
    Refuse,

    /// <summary>
    /// Holds Cp at its edge value, so that H stays continuous and rising and every finite enthalpy has a temperature.
    /// That is never below 0 K.
    /// </summary>
    HoldEdge,
}

/// <summary>Cp, and H and S counted from 298.15 K, at one temperature.</summary>
public readonly record struct ThermoPoint(MolarHeatCapacity HeatCapacity, MolarEnthalpy Enthalpy, MolarEntropy Entropy);

/// <summary>A curve fitted to points, and how far it misses the worst of them.</summary>
public readonly record struct CurveFit(HeatCapacityCurve Curve, MolarHeatCapacity WorstDeviation);

/// <summary>
/// The heat capacity of one phase over a range in which it is positive, with its integrals and their inverse.
/// </summary>
/// <remarks>
/// It is immutable and safe to share between threads. Span calls allocate nothing and may work in place; they agree
/// with the scalar ones to a few units in the last place. Input outside the range throws a
/// <see cref="RefusalException"/>, as does the default curve.
/// </remarks>
public readonly struct HeatCapacityCurve
{
    internal const double ColdestExtrapolation = 1;
    internal const double HottestExtrapolation = 10_000;

    private readonly Segment _segment;

    internal HeatCapacityCurve(Polynomial terms, double minKelvin, double maxKelvin, MolarMass molarMass)
        : this(new Segment(terms, null, minKelvin, maxKelvin).Through(Physics.StandardKelvin, 0, 0), molarMass) { }

    private HeatCapacityCurve(Segment segment, MolarMass molarMass)
    {
        _segment = segment;
        MolarMass = molarMass;
    }

    /// <summary>The cold end of the range.</summary>
    public Temperature MinTemperature => ThermoTyped.Temperature.FromKelvin(_segment.Min);

    /// <summary>The hot end of the range. An estimated curve ends early if its Cp falls to nothing.</summary>
    public Temperature MaxTemperature => ThermoTyped.Temperature.FromKelvin(_segment.Max);

    /// <summary>The mass of the formula unit.</summary>
    public MolarMass MolarMass { get; }

    /// <summary>The coefficients.</summary>
    public CurveTerms Terms =>
        new()
        {
            Constant = _segment.Terms.A,
            Linear = _segment.Terms.B,
            InverseSquare = _segment.Terms.C,
            Square = _segment.Terms.D,
            Cube = _segment.Extra?.Cube ?? 0,
            InverseRoot = _segment.Extra?.InverseRoot ?? 0,
            Inverse = _segment.Extra?.Inverse ?? 0,
            InverseRootCubed = _segment.Extra?.InverseRootCubed ?? 0,
        };

    internal Segment Segment => _segment;

    internal bool IsAnchored { get; private init; }

    [UnscopedRef]
    private Piecewise Pieces => new(OneSegment.AsSpan(in _segment));

    /// <summary>A measured curve, in Shomate's form or any of the handbooks'.</summary>
    /// <exception cref="RefusalException">The range does not rise, or Cp is not positive all over it.</exception>
    public static HeatCapacityCurve Create(CurveTerms terms, Temperature min, Temperature max, MolarMass molarMass) =>
        Measured(terms, min.Kelvin, max.Kelvin, molarMass).Value;

    /// <summary>A measured curve, or the reason why it is none.</summary>
    public static bool TryCreate(
        CurveTerms terms,
        Temperature min,
        Temperature max,
        MolarMass molarMass,
        out HeatCapacityCurve curve,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Measured(terms, min.Kelvin, max.Kelvin, molarMass).TryGet(out curve, out refusal);

    /// <summary>A copy of this curve with another policy outside its range.</summary>
    public HeatCapacityCurve With(OutOfRange policy) =>
        new(_segment with { HoldsEdges = policy == OutOfRange.HoldEdge }, MolarMass) { IsAnchored = IsAnchored };

    /// <summary>
    /// A copy of this curve with H and S fixed at one temperature, for a curve that does not reach 298.15 K. Without
    /// that, such a curve's H and S are right only as differences.
    /// </summary>
    /// <param name="temperature">Within the range.</param>
    /// <param name="enthalpy">H(T) - H(298.15 K) there.</param>
    /// <param name="entropy">S(T) - S(298.15 K) there.</param>
    /// <exception cref="RefusalException">The temperature is outside the range, or a value is not finite.</exception>
    public HeatCapacityCurve WithAnchor(Temperature temperature, MolarEnthalpy enthalpy, MolarEntropy entropy)
    {
        Refusal.ThrowIfAny(With(OutOfRange.Refuse).Pieces.Evaluate(temperature.Kelvin).Refusal);
        if (!double.IsFinite(enthalpy.JoulesPerMole + entropy.JoulesPerMoleKelvin))
        {
            Refusal.ThrowIfAny(new(RefusalKind.InvalidValue, "An anchor's enthalpy and entropy must be finite."));
        }

        var anchored = _segment.Through(temperature.Kelvin, enthalpy.JoulesPerMole, entropy.JoulesPerMoleKelvin);
        return new(anchored, MolarMass) { IsAnchored = true };
    }

    /// <summary>This curve's functions per kilogram. This allocates, so call it outside the loop.</summary>
    public SpecificProperties PerKilogram() =>
        new(MeltingCurve.Of([_segment], liquidShareAt: _ => 0), MolarMass.KilogramsPerMole);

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

    /// <summary>The temperature at which H(T) - H(298.15 K) has this value, to 1e-9 K.</summary>
    public Temperature Temperature(MolarEnthalpy enthalpy) =>
        ThermoTyped.Temperature.FromKelvin(Pieces.Invert(stackalloc[] { _segment.Ends }, enthalpy.JoulesPerMole).Value);

    /// <summary>The temperature at an enthalpy, or the reason why there is none.</summary>
    public bool TryTemperature(
        MolarEnthalpy enthalpy,
        out Temperature temperature,
        [NotNullWhen(false)] out Refusal? refusal
    ) =>
        Pieces
            .Invert(stackalloc[] { _segment.Ends }, enthalpy.JoulesPerMole)
            .Select(ThermoTyped.Temperature.FromKelvin)
            .TryGet(out temperature, out refusal);

    /// <summary>The temperature in K at each enthalpy in J/mol from 298.15 K, to 1e-9 K.</summary>
    public void Temperature(ReadOnlySpan<double> enthalpies, Span<double> results) =>
        Refusal.ThrowIfAny(Pieces.Invert(stackalloc[] { _segment.Ends }, enthalpies, results));

    /// <summary>The temperature at each enthalpy, or a refusal whose position is the first bad index.</summary>
    public bool TryTemperature(
        ReadOnlySpan<double> enthalpies,
        Span<double> results,
        [NotNullWhen(false)] out Refusal? refusal
    ) => (refusal = Pieces.Invert(stackalloc[] { _segment.Ends }, enthalpies, results)) is null;

    /// <summary>This curve for a formula unit of another size. Its values per kilogram stay as they are.</summary>
    internal HeatCapacityCurve For(MolarMass unit) =>
        new(_segment.Times(unit.KilogramsPerMole / MolarMass.KilogramsPerMole), unit) { IsAnchored = IsAnchored };

    /// <summary>A method's curve, cut to the part of its range in which it is positive.</summary>
    internal static Result<HeatCapacityCurve> Estimated(
        Polynomial terms,
        double minKelvin,
        double maxKelvin,
        bool extrapolate,
        MolarMass molarMass
    )
    {
        var anchor = Math.Clamp(Physics.StandardKelvin, minKelvin, maxKelvin);
        if (Physics.CheckResult(terms.HeatCapacity(anchor), "heat capacity", "J/(mol K)") is { } refusal)
        {
            return refusal;
        }

        var coldest = extrapolate ? Math.Min(ColdestExtrapolation, minKelvin) : minKelvin;
        var hottest = extrapolate ? Math.Max(HottestExtrapolation, maxKelvin) : maxKelvin;
        var whole = new Segment(terms, null, coldest, hottest);
        return new HeatCapacityCurve(
            terms,
            whole.PositiveUntil(anchor, coldest),
            whole.PositiveUntil(anchor, hottest),
            molarMass
        );
    }

    private static Result<HeatCapacityCurve> Measured(CurveTerms terms, double min, double max, MolarMass molarMass)
    {
        ArgumentNullException.ThrowIfNull(terms);
        var polynomial = new Polynomial(terms.Constant, terms.Linear, terms.InverseSquare, terms.Square);
        var segment = new Segment(polynomial, ExtraTerms.Of(terms), min, max);
        var atColdEnd = segment.EvaluateUnchecked(CurveFunction.HeatCapacity, min);
        var refusal = Physics.CheckInput(min, "lowest temperature in K")
            ?? Physics.CheckInput(max - min, "width of the range in K")
            ?? Physics.CheckInput(molarMass.GramsPerMole, "molar mass")
            ?? Physics.CheckResult(atColdEnd, $"heat capacity at {min.Text()} K", "J/(mol K)");
        if (refusal is not null)
        {
            return refusal;
        }

        var end = segment.PositiveUntil(min, max);
        if (end < max)
        {
            return new Refusal(
                RefusalKind.Unphysical,
                $"The heat capacity falls to nothing at {end.Text("F0")} K, inside the range given."
            );
        }

        return new HeatCapacityCurve(segment.CountedFromStandard(), molarMass);
    }
}

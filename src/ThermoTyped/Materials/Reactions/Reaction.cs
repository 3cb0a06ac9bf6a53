namespace ThermoTyped;

/// <summary>
/// A balanced chemical equation, with its heat and its equilibrium at 1 bar. Each species is in its stable state at each
/// temperature, unless the equation states one.
/// </summary>
/// <remarks>
/// It is immutable and safe to share between threads. Its species' curves are built when they are first needed, and
/// after that <see cref="Evaluate"/>, <see cref="TryEvaluate"/> and <see cref="Enthalpy"/> allocate nothing.
/// </remarks>
public sealed partial class Reaction
{
    private readonly (Substance Substance, double Coefficient)[] _terms;
    private readonly MaterialOptions _options;
    private readonly Lazy<Result<ReactionCurve>> _curve;

    /// <param name="terms">A reactant's coefficient is negative.</param>
    /// <param name="options">Only its methods and its extrapolation are read.</param>
    internal Reaction((Substance Substance, double Coefficient)[] terms, MaterialOptions options)
    {
        _terms = terms;
        _options = options;
        _curve = new(BuildCurve);
        Reactants = [.. terms.Where(term => term.Coefficient < 0).Select(term => (term.Substance, -term.Coefficient))];
        Products = [.. terms.Where(term => term.Coefficient > 0)];
    }

    /// <summary>The left side, with an inert too.</summary>
    public IReadOnlyList<(Substance Substance, double Coefficient)> Reactants { get; }

    /// <summary>The right side.</summary>
    public IReadOnlyList<(Substance Substance, double Coefficient)> Products { get; }

    internal Result<ReactionCurve> Curve => _curve.Value;

    internal bool MayExtrapolate => !_options.Extrapolate;

    /// <summary>
    /// Reads an equation such as <c>CaCO3 = CaO + CO2</c>, with formulas or names. One with no coefficients is balanced
    /// in the smallest whole numbers.
    /// </summary>
    /// <exception cref="RefusalException">It does not parse, does not balance, or balances in several ways.</exception>
    public static Reaction Parse(string equation, Catalogue? catalogue = null) => Read(equation, catalogue).Value;

    /// <summary>Reads an equation, or gives the reason why it cannot.</summary>
    public static bool TryParse(
        string? equation,
        [NotNullWhen(true)] out Reaction? reaction,
        [NotNullWhen(false)] out Refusal? refusal,
        Catalogue? catalogue = null
    ) => Read(equation, catalogue).TryGet(out reaction, out refusal);

    /// <summary>The same equation with other data, such as your own reference table.</summary>
    /// <param name="methods">As in <see cref="MaterialOptions.Methods"/>.</param>
    /// <param name="extrapolate">Whether a curve may go beyond its range.</param>
    public Reaction Using(IEnumerable<Method> methods, bool extrapolate = false) =>
        new(_terms, new() { Methods = [.. methods], Extrapolate = extrapolate });

    /// <summary>ΔH, which is known also where a species has no entropy.</summary>
    /// <exception cref="RefusalException">A species has no data at this temperature.</exception>
    public MolarEnthalpy Enthalpy(Temperature temperature) =>
        MolarEnthalpy.FromJoulesPerMole(CurveAt(temperature.Kelvin).Value.Enthalpy(temperature.Kelvin));

    /// <summary>ΔH, ΔS, ΔG and log10 K.</summary>
    /// <exception cref="RefusalException">A species has no data at this temperature.</exception>
    public ReactionPoint Evaluate(Temperature temperature) => PointAt(temperature.Kelvin).Value;

    /// <summary>ΔH, ΔS, ΔG and log10 K, or the reason why there are none.</summary>
    public bool TryEvaluate(
        Temperature temperature,
        out ReactionPoint point,
        [NotNullWhen(false)] out Refusal? refusal
    ) => PointAt(temperature.Kelvin).TryGet(out point, out refusal);

    /// <summary>
    /// Gives the ends of each value's 95 % interval, unless those are unknown or the values are refused. This is for
    /// reports, not for the loop.
    /// </summary>
    public bool TryInterval(Temperature temperature, out ReactionPoint low, out ReactionPoint high)
    {
        var kelvin = temperature.Kelvin;
        (low, high) = (default, default);
        if (
            PointAt(kelvin).Refusal is not null
            || ReactionRow.At(Curve.Value, kelvin) is not { Gibbs.Bounds.IsKnown: true } row
        )
        {
            return false;
        }

        (low, high) = (row.End(bounds => bounds.Low), row.End(bounds => bounds.High));
        return true;
    }

    /// <summary>Every reason for doubt at a temperature. It is empty where the reaction is refused.</summary>
    public IReadOnlyList<string> Warnings(Temperature temperature) =>
        CurveAt(temperature.Kelvin).TryGet(out var curve, out _)
            ? ReactionWarnings.Of(curve, [temperature.Kelvin]).Texts()
            : [];

    /// <summary>Where ΔG changes its sign, among all the temperatures that the species' data cover. The coldest is first.</summary>
    /// <exception cref="RefusalException">A species has no formation enthalpy or no entropy.</exception>
    public IReadOnlyList<Temperature> TurningPoints()
    {
        var curve = Curve.Value;
        Refusal.ThrowIfAny(curve.NoEntropy);
        return curve.SignChanges(curve.Gibbs, curve.Min, curve.Covered).ConvertAll(Temperature.FromKelvin);
    }

    /// <summary>The balanced equation.</summary>
    public override string ToString() => Equation.Write(_terms.Select(term => (term.Coefficient, term.Substance.Name)));

    /// <summary>The curve, if it holds a temperature in K.</summary>
    internal Result<ReactionCurve> CurveAt(double kelvin)
    {
        if (!Curve.TryGet(out var curve, out var refusal))
        {
            return refusal;
        }

        return curve.Check(kelvin, MayExtrapolate) is { } outside ? outside : curve;
    }

    private static Result<Reaction> Read(string? equation, Catalogue? catalogue)
    {
        if (!Equation.Read(equation, Catalogue.IndexOf(catalogue)).TryGet(out var terms, out var refusal))
        {
            return refusal;
        }

        // Each species is one object, however it is named, so that it cancels where it stands on both sides.
        var species = new Dictionary<string, Substance>();
        foreach (var term in terms.Where(term => !species.ContainsKey(term.Identity)))
        {
            if (
                !Substance
                    .ReadPure(term.Written.Species, Catalogue.IndexOf(catalogue))
                    .TryGet(out var substance, out refusal)
            )
            {
                return refusal;
            }

            species[term.Identity] = substance;
        }

        return new Reaction([.. terms.Select(term => (species[term.Identity], term.Signed))], new());
    }

    private Result<ReactionPoint> PointAt(double kelvin)
    {
        if (!CurveAt(kelvin).TryGet(out var curve, out var refusal) || (refusal = curve.NoEntropy) is not null)
        {
            return refusal;
        }

        var enthalpy = curve.Enthalpy(kelvin);
        var entropy = curve.Entropy(kelvin);
        var gibbs = enthalpy - (kelvin * entropy);
        return ReactionPoint.Of(enthalpy, entropy, gibbs, ReactionPoint.Log10KOf(gibbs, kelvin));
    }

    private Result<ReactionCurve> BuildCurve()
    {
        var net = _terms
            .GroupBy(term => term.Substance.Name)
            .Select(same => (same.First().Substance, Coefficient: same.Sum(term => term.Coefficient)))
            .Where(term => !Limits.IsZero(term.Coefficient));
        if (!CurveOf(net).TryGet(out var curve, out var refusal))
        {
            return refusal;
        }

        return
            curve.Species.Select(term => term.Curve.NoFormation).FirstOrDefault(lack => lack is not null)
                is { } noFormation
            ? noFormation
            : curve;
    }

    private Result<ReactionCurve> CurveOf(IEnumerable<(Substance Substance, double Coefficient)> terms)
    {
        var species = new List<SpeciesAmount>();
        foreach (var (substance, moles) in terms)
        {
            if (!new SpeciesPlanner(substance, _options).Plan().TryGet(out var curve, out var refusal))
            {
                return refusal.InContext($"{substance}: ");
            }

            species.Add(new(curve, moles));
        }

        return ReactionCurve.Of(species);
    }
}

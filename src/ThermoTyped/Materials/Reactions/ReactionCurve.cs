using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>So many moles of a species. Those of a reactant are negative in a reaction's sum.</summary>
internal sealed record SpeciesAmount(SpeciesCurve Curve, double Moles);

/// <summary>The sum of some species' H and S, over the range that they share. Temperatures are in K.</summary>
internal sealed class ReactionCurve
{
    // In J. Below this a Gibbs energy is rounding, as where a species is its own product.
    private const double Nothing = 1e-3;

    private readonly Segment[] _segments;

    private ReactionCurve(List<SpeciesAmount> species, Segment[] segments)
    {
        Species = species;
        _segments = segments;
        NoEntropy = species.Select(term => term.Curve.NoEntropy).FirstOrDefault(refusal => refusal is not null);
    }

    public List<SpeciesAmount> Species { get; }

    public double Min => _segments[0].Min;

    public double Max => _segments[^1].Max;

    /// <summary>How far the data of all its species go.</summary>
    public double Covered => Math.Max(Min, Species.Min(term => term.Curve.Covered));

    /// <summary>Why it has no entropy, and so no Gibbs energy, if it has none.</summary>
    public Refusal? NoEntropy { get; }

    public static ReactionCurve Of(List<SpeciesAmount> species)
    {
        // Every species holds 298.15 K, so they share a range.
        Segment[] total = [Segment.Constant(0, min: 0, max: double.MaxValue)];
        foreach (var (curve, moles) in species)
        {
            total =
            [
                .. from sum in total
                from part in curve.Segments
                where part.Overlaps(sum.Min, sum.Max)
                select sum.Plus(part.Times(moles)),
            ];
        }

        return new(species, total);
    }

    /// <summary>Null if a temperature is inside the range. It then allocates nothing.</summary>
    public Refusal? Check(double kelvin, bool mayExtrapolate) =>
        Physics.IsWithin(kelvin, Min, Max) ? null : Outside(kelvin, mayExtrapolate);

    public double Enthalpy(double kelvin) => At(CurveFunction.Enthalpy, kelvin);

    public double Entropy(double kelvin) => At(CurveFunction.Entropy, kelvin);

    public double Gibbs(double kelvin) => Enthalpy(kelvin) - (kelvin * Entropy(kelvin));

    /// <summary>The species' errors are taken to be independent of one another.</summary>
    public Spread SpreadAt(double kelvin) =>
        Species.Aggregate(Spread.None, (sum, term) =>
            sum.PlusIndependent(term.Curve.PlanAt(kelvin).SpreadAt(kelvin).Times(term.Moles))
        );

    /// <summary>A temperature at which ΔG passes a value, with how far its error may move that.</summary>
    public Bounded TurningAt(double kelvin) =>
        new(kelvin, SpreadAt(kelvin).Gibbs.Times(1 / Entropy(kelvin)).Plus(kelvin).NotBelow(0));

    /// <summary>Where a function of the temperature changes its sign between two temperatures, coldest first.</summary>
    public List<double> SignChanges(Func<double, double> function, double cold, double hot)
    {
        const double WidestStep = 20;
        var steps = (int)Math.Ceiling((hot - cold) / WidestStep);
        var kelvins = Enumerable
            .Range(0, steps)
            .Select(step => double.Lerp(cold, hot, (double)step / steps))
            .Concat(_segments.Select(segment => segment.Max).Where(end => end > cold && end < hot))
            .Append(hot)
            .Order();
        var signed = kelvins
            .Select(kelvin => (Kelvin: kelvin, Value: function(kelvin)))
            .Where(point => Math.Abs(point.Value) > Nothing)
            .ToList();
        return
        [
            .. signed
                .Zip(signed.Skip(1))
                .Where(pair => pair.First.Value < 0 != pair.Second.Value < 0)
                .Select(pair =>
                    Bisection.First(
                        kelvin => function(kelvin) < 0 == pair.Second.Value < 0,
                        pair.First.Kelvin,
                        pair.Second.Kelvin
                    )
                ),
        ];
    }

    private double At(CurveFunction function, double kelvin) =>
        _segments[new Piecewise(_segments).IndexOf(kelvin)].EvaluateUnchecked(function, kelvin);

    private Refusal Outside(double kelvin, bool mayExtrapolate) =>
        Physics.CheckInput(kelvin, "temperature in K")
        ?? Species.Select(term => term.Curve.Check(kelvin, mayExtrapolate)).First(refusal => refusal is not null)!;
}

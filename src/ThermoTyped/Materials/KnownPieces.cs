namespace ThermoTyped;

/// <summary>A curve that need not be estimated, and where it came from, as in <see cref="KnownPhase"/>.</summary>
internal sealed record KnownCurve(Segment[] Segments, string Source);

/// <summary>A heat in J/mol that need not be estimated, and where it came from.</summary>
internal sealed record KnownHeat(double Value, string Source);

/// <summary>A change of crystal structure. With no curve above it, the colder crystal's goes on.</summary>
internal sealed record KnownTransition(Temperature Temperature, KnownHeat Heat, KnownCurve? Above);

/// <summary>What is known of a material. The planner estimates the rest.</summary>
internal sealed record KnownPieces
{
    public const string Given = "given";

    public KnownCurve? Solid { get; private init; }

    /// <summary>Coldest first.</summary>
    public KnownTransition[] Transitions { get; private init; } = [];

    public Temperature? MeltingPoint { get; private init; }

    public KnownHeat? HeatOfMelting { get; private init; }

    public KnownCurve? Liquid { get; private init; }

    /// <summary>What the user gave, and then what a method's phases add to that.</summary>
    public static KnownPieces Of(MaterialOptions options, IReadOnlyList<KnownPhase> phases)
    {
        var known = FromUser(options);

        // A user who describes the solid describes all of it, so the two are never spliced.
        var solids = phases.Where(phase => phase.State == StateOfMatter.Solid).ToList();
        if (solids.Count > 0 && known is { Solid: null, Transitions: [] })
        {
            known = known with
            {
                Solid = CurveOf(solids[0]),
                Transitions =
                [
                    .. solids
                        .Skip(1)
                        .Select(phase => new KnownTransition(StartOf(phase), HeatOf(phase), CurveOf(phase))),
                ],
            };
        }

        if (phases.FirstOrDefault(phase => phase.State == StateOfMatter.Liquid) is not { } melt)
        {
            return known;
        }

        known = known with { Liquid = known.Liquid ?? CurveOf(melt) };
        return solids.Count == 0
            ? known
            : known with
            {
                MeltingPoint = known.MeltingPoint ?? StartOf(melt),
                HeatOfMelting = known.HeatOfMelting ?? HeatOf(melt),
            };
    }

    private static KnownPieces FromUser(MaterialOptions options) =>
        new()
        {
            Solid = CurveOf(options.Solid),
            Transitions = [.. options.Transitions.OrderBy(transition => transition.Temperature).Select(TransitionOf)],
            MeltingPoint = options.MeltingPoint,
            HeatOfMelting = options.EnthalpyOfMelting is { } heat ? new(heat.JoulesPerMole, Given) : null,
            Liquid = CurveOf(options.Liquid),
        };

    private static KnownTransition TransitionOf(SolidTransition given) =>
        new(given.Temperature, new(given.Enthalpy.JoulesPerMole, Given), CurveOf(given.Above));

    private static KnownCurve? CurveOf(HeatCapacityCurve? given) =>
        given is { } curve ? new([curve.Segment], Given) : null;

    private static KnownCurve CurveOf(KnownPhase phase) => new(phase.Segments, phase.Source);

    private static KnownHeat HeatOf(KnownPhase phase) => new(phase.EntryHeat, phase.Source);

    private static Temperature StartOf(KnownPhase phase) => Temperature.FromKelvin(phase.Segments[0].Min);
}

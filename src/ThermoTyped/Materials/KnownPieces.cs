namespace ThermoTyped;

/// <summary>Heat in J/mol that is taken up at one temperature, and what stands behind it unless it was given.</summary>
internal sealed record HeatStep(double Value, Estimate? Estimate)
{
    public static HeatStep None { get; } = new(0, null);

    public static HeatStep Of(Estimate estimate) => new(estimate.Value, estimate);
}

/// <summary>A change of crystal structure. With no curve above it, the colder crystal's goes on.</summary>
internal sealed record KnownTransition(double Kelvin, HeatStep Heat, HeatCapacityCurve? Above = null);

/// <summary>Where a material changes its phase: as the user says, or else as the tables do.</summary>
internal sealed class KnownPieces(Substance substance, MaterialOptions options)
{
    /// <summary>The method of the solid also says where that changes and melts. A named one says nothing.</summary>
    public Method Method { get; } = options.MethodFor(Property.SolidHeatCapacity);

    public Tabulation Tabulation => Method.Tabulate(substance);

    /// <summary>In K. A user who gives one curve, and says nothing of melting, wants that phase alone.</summary>
    public double? TabulatedMeltingPoint
    {
        get
        {
            var describesSolid = options.Solid is not null || options.Transitions.Any(step => step.Above is not null);
            var hasOneCurve = describesSolid != options.Liquid is not null;
            return hasOneCurve && !options.DescribesMelting ? null : Tabulation.MeltingPoint;
        }
    }

    /// <summary>Where the last of the components' tabulated solids starts, in K.</summary>
    public double? ColdestTabulated =>
        substance.Components.Max(part => Method.Tabulate(part.Substance).Solids.FirstOrDefault()?.Min);

    public StateOfMatter StateAt(double kelvin) =>
        StablePhase.At(substance, Method, new() { Temperature = Temperature.FromKelvin(kelvin) });

    /// <summary>Coldest first. The user's replace the tables', of which only those below the end are taken.</summary>
    public IEnumerable<KnownTransition> TransitionsBelow(double end)
    {
        if (options.Solid is not null || options.Transitions.Count > 0)
        {
            return options
                .Transitions.OrderBy(given => given.Temperature)
                .Select(given => new KnownTransition(
                    given.Temperature.Kelvin,
                    new(given.Enthalpy.JoulesPerMole, null),
                    given.Above
                ));
        }

        var shares =
            from part in substance.Components
            from phase in Method.Tabulate(part.Substance).Solids.Skip(1)
            where phase.EntryHeat > 0 && phase.Min < end
            orderby phase.Min
            group new TabulatedAnswers(part.Substance).Entering(phase, phase.Min).Times(part.MoleFraction) by phase.Min;
        return shares.Select(same => new KnownTransition(same.Key, StepOf(same.Aggregate(Sum))));
    }

    /// <summary>The tabulated heat of boiling, if there is one.</summary>
    public KnownTransition? Boiling() =>
        Tabulation is { BoilingPoint: { } kelvin, Gas: { EntryHeat: not null } gas }
            ? new(kelvin, StepOf(new TabulatedAnswers(substance).Entering(gas, kelvin)))
            : null;

    /// <summary>What the user gave that does not sit well with the tables.</summary>
    public IEnumerable<string> Doubts(double endOfSolid)
    {
        var solids = Tabulation.Solids;
        if (options is { Solid: not null, MeltingPoint: null } && endOfSolid > Tabulation.MeltingPoint)
        {
            yield return $"{substance} melts at {Tabulation.MeltingPoint.Value.Text()} K, and the given solid goes on "
                + "above that. Give the melting point to add the liquid.";
        }

        // A gradual transition is a peak in the tabulated Cp, which a given one cannot replace.
        var gradual = solids.Skip(1).Where(phase => phase.EntryHeat == 0 && options.Solid is null);
        foreach (var phase in gradual.Where(phase => options.Transitions.Any(given => IsNear(given, phase))))
        {
            yield return $"The tabulated Cp already holds the heat of the gradual transition at {phase.Min.Text()} K. "
                + "The heat that was given is added to it.";
        }
    }

    private static bool IsNear(SolidTransition given, KnownPhase phase) =>
        !StablePhase.AreFarApart(given.Temperature.Kelvin, phase.Min);

    private static Answer Sum(Answer first, Answer second) => first.Times(1 + (second.Value / first.Value));

    private HeatStep StepOf(Answer heat) => HeatStep.Of(Property.FusionEnthalpy.NewEstimate(heat, substance));
}

namespace ThermoTyped;

/// <summary>One body of a mixture over all or some of the range, with its moles in a mole of the mixture.</summary>
internal sealed record PartPlan(MaterialPlan Plan, double Moles)
{
    /// <summary>The share of it that has evaporated at a temperature in K, below its dew point.</summary>
    public Func<double, double> ShareInGas { get; init; } = _ => 0;

    /// <summary>The share of its moles that is there at a temperature in K. A component that melts over a range is two bodies.</summary>
    public Func<double, double> Presence { get; init; } = _ => 1;

    /// <summary>Kinds of warning that are true of the pure substance, and say nothing of it in this mixture.</summary>
    public WarningKind[] BesideThePoint { get; init; } = [];

    public Substance Substance => Plan.Substance;

    /// <summary>Its warnings, each with the name of its component.</summary>
    public IEnumerable<Warning> Warnings =>
        Kept(Plan.AllWarnings).Select(warning => Substance.IsMixture ? warning : warning.OfComponent(Substance.Name));

    public bool Covers(double cold, double hot) =>
        Plan.Segments[0].Segment.Min <= cold && Plan.Segments[^1].Segment.Max >= hot;

    /// <summary>Its part of a value of the mixture.</summary>
    public ComponentAnswer Contributing(Estimate estimate, double kelvin) =>
        new(Substance, Moles * Presence(kelvin), estimate.Answer with { Warnings = Lazily(estimate) });

    public IEnumerable<Portion> PortionsAt(double kelvin, StateOfMatter state)
    {
        var inGas = ShareInGas(kelvin);
        var moles = Moles * Presence(kelvin);
        Portion[] both = [new(Plan, state, moles * (1 - inGas)), new(Plan, StateOfMatter.Gas, moles * inGas)];
        return both.Where(portion => portion.Moles > 0);
    }

    private IEnumerable<Warning> Kept(IEnumerable<Warning> warnings) =>
        warnings.Where(warning => !BesideThePoint.Contains(warning.Kind));

    // A chart asks for hundreds of values, and for the warnings of none.
    private IEnumerable<Warning> Lazily(Estimate estimate)
    {
        foreach (var warning in Kept(Plan.Relevant(estimate.TypedWarnings)))
        {
            yield return warning;
        }
    }
}

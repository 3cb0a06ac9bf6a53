namespace ThermoTyped.Queries;

/// <summary>
/// Chooses the phases to show when the user names no property: the one that is stable at each temperature, if that is
/// known, and the melt of a solid.
/// </summary>
internal sealed class PhaseGuide(Substance substance, Method method, Conditions conditions)
{
    private const double WarmestCrystal = 303;

    private readonly Lazy<Estimate?> _meltingEstimate = new(() =>
        conditions.MeltingPoint is null
        && Estimator.TryEstimate(Property.MeltingPoint, substance, out var estimate, out _, method: method)
        && estimate.Source == ValueSource.Estimated
            ? estimate
            : null
    );

    public Tabulation Tabulation { get; } = method.Tabulate(substance);

    /// <summary>The one that was given, or else the tabulated one.</summary>
    public Temperature? MeltingPoint =>
        conditions.MeltingPoint ?? (Tabulation.MeltingPoint is { } kelvin ? Temperature.FromKelvin(kelvin) : null);

    /// <summary>The method's estimate of the melting point, if none is given or tabulated.</summary>
    public Estimate? MeltingEstimate => _meltingEstimate.Value;

    /// <summary>
    /// Whether the substance is known to be no solid at 298.15 K, so that estimates for its crystal mislead.
    /// </summary>
    public bool IsFluid =>
        conditions.MeltingPoint is null && LeadAt(Physics.StandardKelvin) is StateOfMatter.Liquid or StateOfMatter.Gas;

    /// <summary>
    /// The state to lead with: one that the user wrote, or else the stable one. None if it is not known.
    /// </summary>
    public StateOfMatter LeadAt(double kelvin)
    {
        // A method that only estimates shows all that it has, whatever is stable.
        if (!method.HasTables)
        {
            return StateOfMatter.None;
        }

        if (Tabulation.Has(substance.StatedPhase))
        {
            return substance.StatedPhase;
        }

        // A melting point that is no temperature hides nothing, so that it is refused.
        if (conditions.MeltingPoint?.Kelvin is <= 0 or double.NaN)
        {
            return StateOfMatter.None;
        }

        var stable = StableAt(kelvin);
        var isColdFluid = stable == StateOfMatter.None && kelvin < Physics.StandardKelvin;
        return isColdFluid ? StableAt(Physics.StandardKelvin) : stable;
    }

    /// <summary>
    /// Where only the estimated melting point tells the phase: the liquid's Cp comes first above it, and a molecular
    /// crystal's is left out above its whole interval.
    /// </summary>
    public Prominence ProminenceOf(Property property, double kelvin)
    {
        var isGuess = property.IsHeatCapacity && method.HasTables && LeadAt(kelvin) == StateOfMatter.None;
        if (!isGuess || MeltingEstimate is not { } melting)
        {
            return Prominence.Usual;
        }

        return property.State switch
        {
            StateOfMatter.Liquid when kelvin > melting.Value => Prominence.First,
            StateOfMatter.Solid when substance.IsOrganic && kelvin > melting.High => Prominence.LeftOut,
            _ => Prominence.Usual,
        };
    }

    /// <summary>None if neither the given melting point nor the tables tell.</summary>
    public StateOfMatter StableAt(double kelvin) =>
        StablePhase.At(substance, method, conditions with { Temperature = Temperature.FromKelvin(kelvin) });

    /// <summary>Whether the tables make this Cp vary with temperature, for the substance or a component.</summary>
    public bool Tabulates(Property property) =>
        property.IsHeatCapacity
        && substance.Components.Any(part => method.Tabulate(part.Substance).Has(property.State));

    /// <summary>Of the temperatures asked, those at which to show a Cp that varies.</summary>
    public List<double> KelvinsFor(Property property, List<double> asked)
    {
        // A liquid that is only estimated is shown below its melting point too, as Chickos's method needs it there.
        var isShownAnyway = property.State == StateOfMatter.Liquid && !Tabulates(property) && !IsFluid;
        var isAskedFor = property.IsImpliedBy(conditions);
        var shown = asked.FindAll(kelvin => isShownAnyway || isAskedFor || MayLead(property, kelvin));
        var showsMelt =
            shown.Count == 0 && property.State == StateOfMatter.Liquid && LeadAt(asked[0]) == StateOfMatter.Solid;
        return showsMelt && MeltingPoint is { } start ? [Math.BitIncrement(start.Kelvin)] : shown;
    }

    private bool MayLead(Property property, double kelvin)
    {
        var lead = LeadAt(kelvin);
        if (lead != StateOfMatter.None)
        {
            return lead == property.State;
        }

        // With no melting point, a warm organic compound is taken for a liquid.
        var isWarmCrystal = substance.IsOrganic && property.State == StateOfMatter.Solid && kelvin > WarmestCrystal;
        return !(isWarmCrystal && method.HasTables);
    }
}

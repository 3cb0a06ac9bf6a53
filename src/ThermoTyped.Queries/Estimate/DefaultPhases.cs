namespace ThermoTyped.Queries;

/// <summary>
/// Chooses the phases to show when the user names no property: the one that leads at each temperature, and the melt of
/// a solid. Which state that is, <see cref="StateRules"/> decides. Temperatures are in K.
/// </summary>
internal sealed class DefaultPhases(SubstanceData data, Conditions conditions)
{
    private const double WarmestCrystal = 303;

    private Substance Substance => data.Substance;

    private StateRules States => data.States;

    /// <summary>Whether the tables make this Cp vary with temperature, for the substance or a component.</summary>
    public bool Tabulates(Property property) =>
        property.IsHeatCapacity
        && (
            data.Tables.Has(property.State)
            || Substance.Components.Any(part => IsTabulated(data.OfComponent(part.Substance).Tables, property.State))
        );

    private static bool IsTabulated(Tabulation tables, StateOfMatter state) =>
        tables.Has(state) || tables.Hosts.Any(host => host.Tables.Has(state));

    /// <summary>
    /// Where only the estimated melting point tells the phase: the liquid's Cp comes first above it, and a molecular
    /// crystal's is left out above its whole interval.
    /// </summary>
    public Prominence ProminenceOf(Property property, double kelvin)
    {
        var isGuess = property.IsHeatCapacity && data.Method.HasTables && States.Leading(kelvin) == StateOfMatter.None;
        if (!isGuess || data.EstimatedMelting is not { } melting)
        {
            return Prominence.Usual;
        }

        return property.State switch
        {
            StateOfMatter.Liquid when kelvin > melting.Value => Prominence.First,
            StateOfMatter.Solid when Substance.IsMolecule && kelvin > melting.High => Prominence.LeftOut,
            _ => Prominence.Usual,
        };
    }

    public bool ShowsSolidDensity(List<double> asked) =>
        asked.Prepend(Physics.StandardKelvin).Any(kelvin => MayBe(StateOfMatter.Solid, kelvin));

    /// <summary>The temperatures at which to show a property that varies with them.</summary>
    public List<double> KelvinsFor(Property property, List<double> asked) =>
        property.State == StateOfMatter.Liquid && !property.IsHeatCapacity
            ? KelvinsOfLiquid(asked)
            : KelvinsOfLeading(property, asked);

    /// <summary>The temperatures asked at which it may be a liquid. If there are none, its melting point.</summary>
    private List<double> KelvinsOfLiquid(List<double> asked)
    {
        var liquid = asked.FindAll(kelvin => MayBe(StateOfMatter.Liquid, kelvin));
        if (liquid.Count > 0 || States.Likely(asked[0]) != StateOfMatter.Solid)
        {
            return liquid;
        }

        if (data.Melting is { } known)
        {
            return [Math.BitIncrement(known.Kelvin)];
        }

        return data.EstimatedMelting is { } melting ? [Math.Round(melting.Value)] : [];
    }

    /// <summary>
    /// The temperatures asked at which the property's state may lead. A melt that leads at none is shown at its known
    /// melting point.
    /// </summary>
    private List<double> KelvinsOfLeading(Property property, List<double> asked)
    {
        // A liquid that is only estimated is shown below its melting point too, as Chickos's method needs it there.
        var isShownAnyway = property.State == StateOfMatter.Liquid && !Tabulates(property) && !States.IsFluid;
        var isAskedFor = property.IsImpliedBy(conditions);
        var shown = asked.FindAll(kelvin => isShownAnyway || isAskedFor || MayLead(property, kelvin));
        var showsMelt =
            shown.Count == 0
            && property.State == StateOfMatter.Liquid
            && States.Leading(asked[0]) == StateOfMatter.Solid
            && !States.Sublimes;
        return showsMelt && data.Melting is { } melting ? [Math.BitIncrement(melting.Kelvin)] : shown;
    }

    private bool MayBe(StateOfMatter state, double kelvin)
    {
        var likely = States.Likely(kelvin);
        return likely == state || likely == StateOfMatter.None;
    }

    private bool MayLead(Property property, double kelvin)
    {
        var lead = States.Leading(kelvin);
        if (lead != StateOfMatter.None)
        {
            return lead == property.State;
        }

        // With no melting point, a warm organic compound is taken for a liquid.
        var isWarmCrystal = Substance.IsMolecule && property.State == StateOfMatter.Solid && kelvin > WarmestCrystal;
        return !(isWarmCrystal && data.Method.HasTables);
    }
}

namespace ThermoTyped.Queries;

/// <summary>Which properties to ask for when the user names none, as far as the inputs and the tables tell.</summary>
internal sealed class DefaultQuestions(
    Substance substance,
    Conditions conditions,
    List<double> kelvins,
    PhaseGuide guide
)
{
    /// <summary>Whether the heat of melting is offered at the estimated melting point.</summary>
    public bool GuessesHeatOfMelting =>
        !guide.IsFluid && conditions.FusionEnthalpy is null && guide.MeltingEstimate is not null;

    /// <summary>What the user came for, and whatever else needs no input.</summary>
    public List<Property> Tried()
    {
        var tried = Property.All.Where(property => IsWanted(property) || NeedsNoInput(property)).ToList();
        if (GuessesHeatOfMelting && !tried.Contains(Property.FusionEnthalpy))
        {
            tried.Insert(tried.IndexOf(Property.MeltingPoint) + 1, Property.FusionEnthalpy);
        }

        return tried;
    }

    /// <summary>Whether the user came for this property, so that a refusal of it is an error.</summary>
    public bool IsWanted(Property property)
    {
        if (property.IsImpliedBy(conditions))
        {
            return true;
        }

        // A Cp is wanted by default, unless other inputs were given and no temperature.
        var hasOtherInputs = conditions.BoilingPoint is not null || EstimateQuery.HasEnthalpy(conditions);
        var cameForOthers = kelvins is [Physics.StandardKelvin] && hasOtherInputs;
        return property.IsHeatCapacity && !cameForOthers && IsLikely(property.State);
    }

    public IEnumerable<Hint> Hints()
    {
        var meltingWouldHelp =
            substance != Substance.Unspecified && guide is { IsFluid: false, Tabulation.Fusion: null };
        if (conditions.MeltingPoint is null && meltingWouldHelp)
        {
            var heat = GuessesHeatOfMelting ? "a closer enthalpy of melting" : "the enthalpy of melting";
            var more = substance.IsOrganic ? ", and that of sublimation" : "";
            yield return new($"A measured {{0}} gives {heat}{more}.", Field.MeltingPoint);
        }

        var isKnownGas =
            !substance.IsMixture && Stolevik.TryHeatCapacity(substance.Composition, Temperature.Standard, out _, out _);
        if (conditions.BoilingPoint is null && isKnownGas && guide.Tabulation.Gas is null)
        {
            yield return new("{0} gives the entropy and Cp of the gas.", Field.BoilingPoint);
        }

        if (substance.IsOrganic && guide.Tabulation.IsEmpty && conditions.FusionEnthalpy is null)
        {
            yield return new(
                "{0} with {1} gives the fusion enthalpy at 298.15 K.",
                Field.MeltingPoint,
                Field.FusionEnthalpy
            );
        }
    }

    /// <summary>Whether it can be offered unasked.</summary>
    private bool NeedsNoInput(Property property)
    {
        if (property.MeltingPointTimes is not null)
        {
            return guide.Tabulation.Fusion is not null && conditions.FusionEnthalpy is null;
        }

        // A molecule's enthalpies can be estimated, and so need not be given.
        if (property.AdjustsMeasurement)
        {
            var hasMeltingPoint = conditions.MeltingPoint is not null || conditions.EstimateMeltingPoint;
            return substance.IsOrganic
                && property.RequiredInputs.All(input => input == Input.MeltingPoint && hasMeltingPoint);
        }

        if (property == Property.MeltingPoint)
        {
            return conditions.MeltingPoint is null;
        }

        if (property == Property.SolidDensity)
        {
            return new DensityGuide(substance, guide).ShowsSolid(kelvins);
        }

        return property.State == StateOfMatter.Gas ? Leads(StateOfMatter.Gas) : property.RequiredInputs.Length == 0;
    }

    private bool IsLikely(StateOfMatter state)
    {
        var isKnown = guide.IsFluid || !guide.Tabulation.IsEmpty;
        if (isKnown && Leads(state))
        {
            return true;
        }

        return state switch
        {
            StateOfMatter.Solid => !substance.IsOrganic && !guide.IsFluid,
            StateOfMatter.Liquid => conditions.MeltingPoint is not null || (substance.IsOrganic && !isKnown),
            _ => false,
        };
    }

    private bool Leads(StateOfMatter state) => kelvins.Exists(kelvin => guide.LeadAt(kelvin) == state);
}

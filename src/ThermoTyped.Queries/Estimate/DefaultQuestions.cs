namespace ThermoTyped.Queries;

/// <summary>Which properties to ask for when the user names none, as far as the inputs and the tables tell.</summary>
internal sealed class DefaultQuestions(SubstanceData data, Conditions conditions, List<double> kelvins)
{
    private readonly Substance _substance = data.Substance;

    /// <summary>Whether the heat of melting is offered at the estimated melting point.</summary>
    public bool GuessesHeatOfMelting =>
        !data.States.IsFluid && conditions.FusionEnthalpy is null && data.EstimatedMelting is not null;

    /// <summary>What the user came for, and whatever else needs no input.</summary>
    public List<Property> Tried()
    {
        var tried = Property.All.Where(property => IsWanted(property) || NeedsNoInput(property)).ToList();
        if (GuessesHeatOfMelting && !tried.Contains(Property.FusionEnthalpy))
        {
            tried.Insert(tried.IndexOf(Property.MeltingPoint) + 1, Property.FusionEnthalpy);
        }

        // A mixture of several states has no value of any one of them.
        return kelvins.TrueForAll(data.States.IsMixed) ? tried.FindAll(IsOfNoOneState) : tried;

        bool IsOfNoOneState(Property property) =>
            property.IsOfStableState || (property.Change is not null && property.IsImpliedBy(conditions));
    }

    /// <summary>Whether the user came for this property, so that a refusal of it is an error.</summary>
    public bool IsWanted(Property property)
    {
        if (
            property.IsImpliedBy(conditions)
            || conditions.HasPointsOf(property)
            || conditions.Constants[property] is not null
        )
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
            _substance != Substance.Unspecified && data is { States.IsFluid: false, TabulatedMelting: null };
        if (conditions.MeltingPoint is null && meltingWouldHelp)
        {
            var heat = GuessesHeatOfMelting ? "a closer enthalpy of melting" : "the enthalpy of melting";
            var more = _substance.IsMolecule ? ", and that of sublimation" : "";
            yield return new($"A measured {{0}} gives {heat}{more}.", Field.MeltingPoint);
        }

        var isKnownGas =
            !_substance.IsMixture
            && Stolevik.TryHeatCapacity(_substance.Composition, Temperature.Standard, out _, out _);
        if (conditions.BoilingPoint is null && isKnownGas && data.Tables.Gas is null)
        {
            yield return new("{0} gives the entropy and Cp of the gas.", Field.BoilingPoint);
        }

        if (_substance.IsMolecule && data.Tables.IsEmpty && conditions.FusionEnthalpy is null)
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
        if (property.DerivedFromEntropy is not null)
        {
            return data.TabulatedMelting is not null && conditions.FusionEnthalpy is null;
        }

        // A molecule's enthalpies can be estimated, and so need not be given.
        if (property.AdjustsMeasurement)
        {
            var hasMeltingPoint = conditions.MeltingPoint is not null || conditions.EstimateMeltingPoint;
            return _substance.IsMolecule
                && property.RequiredInputs.All(input => input == Input.MeltingPoint && hasMeltingPoint);
        }

        if (property == Property.MeltingPoint)
        {
            return conditions.MeltingPoint is null;
        }

        // These are offered for the state that it is in, and not for its melt as well.
        if (property.IsTransport)
        {
            return kelvins.Exists(kelvin => data.States.Likely(kelvin) == property.State);
        }

        if (property == Property.SolidDensity)
        {
            return new DefaultPhases(data, conditions).ShowsSolidDensity(kelvins);
        }

        return property.State == StateOfMatter.Gas ? Leads(StateOfMatter.Gas) : property.RequiredInputs.Length == 0;
    }

    private bool IsLikely(StateOfMatter state)
    {
        var isKnown = data.States.IsFluid || data.Tables.TellsStates;
        if (isKnown && Leads(state))
        {
            return true;
        }

        return state switch
        {
            StateOfMatter.Solid => !_substance.IsMolecule && !data.States.IsFluid,
            StateOfMatter.Liquid => conditions.MeltingPoint is not null || (_substance.IsMolecule && !isKnown),
            _ => false,
        };
    }

    private bool Leads(StateOfMatter state) => kelvins.Exists(kelvin => data.States.Leading(kelvin) == state);
}

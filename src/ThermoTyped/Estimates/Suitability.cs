namespace ThermoTyped;

/// <summary>Whether a substance, as it was written, suits a property, whichever method is asked.</summary>
internal static class Suitability
{
    /// <summary>
    /// Why a method cannot be asked, or null if it can. Its tables may lift a refusal: they may have the gas, and a
    /// user who tabulates an odd formula has not mistyped it.
    /// </summary>
    public static Refusal? Check(Substance substance, Property property, Method method)
    {
        if (Check(substance, property) is not { } refusal)
        {
            return null;
        }

        if (method.HasTables && substance.ForEstimates != substance)
        {
            return Check(substance.ForEstimates, property, method);
        }

        var tabulation = SubstanceData.Of(substance, method).Tables;
        var isTabulated =
            substance.StatedPhase == StateOfMatter.Gas
                ? property.IsOfStableState
                    && tabulation.First(StateOfMatter.Gas, gas => gas.FormationEnthalpy) is not null
                : tabulation.All.Any(phase => !phase.IsBuiltIn);
        return isTabulated ? null : refusal;
    }

    /// <summary>Why the property cannot be estimated for the substance, or null if it can.</summary>
    public static Refusal? Check(Substance substance, Property property)
    {
        if (property.AdjustsMeasurement)
        {
            return null;
        }

        // A gas is estimated from its atoms, however they would split into ions.
        if (property.State == StateOfMatter.Gas && substance.Composition.Counts.Length > 0)
        {
            return null;
        }

        if (substance.InputError is { } error)
        {
            return error;
        }

        return substance.StatedPhase == StateOfMatter.Gas
            ? new(
                RefusalKind.NotCovered,
                $"The formula is marked as a gas, and the {property.Label} is of a condensed phase."
            )
            : null;
    }

    /// <summary>What matters to an estimate: how the substance was read, and how it was split into parts.</summary>
    public static IEnumerable<Warning> Warnings(Substance substance, Property property)
    {
        foreach (var warning in WarningsOfReading(substance, property.State).Concat(substance.SplitWarnings))
        {
            yield return warning;
        }

        if (property.State != StateOfMatter.Gas && substance.AmbiguityWarning is { } ambiguity)
        {
            yield return ambiguity;
        }

        if (substance.Composition.Heavy.Any)
        {
            yield return new(
                WarningKind.Isotopes,
                "Hydrogen's values were used for D and T; only the molar mass is theirs."
            );
        }

        if (substance.Salt is { NetCharge: not 0 } salt)
        {
            yield return new(
                WarningKind.DoubtfulFormula,
                $"The split is not charge-balanced: its net charge is {salt.NetCharge.Signed()}."
            );
        }
    }

    /// <summary>What matters to any value of this state, a tabulated one too.</summary>
    public static IEnumerable<Warning> WarningsOfReading(Substance substance, StateOfMatter state)
    {
        foreach (var warning in substance.ReadingWarnings)
        {
            yield return warning;
        }

        var stated = substance.StatedPhase;
        if (stated != StateOfMatter.None && state != StateOfMatter.None && state != stated)
        {
            yield return new(
                WarningKind.NotStatedState,
                $"The formula is marked as a {stated.Word()}, but this value is of the {state.Word()}."
            );
        }
    }
}

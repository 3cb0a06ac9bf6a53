namespace ThermoTyped;

/// <summary>Whether a substance, as it was written, suits a property, whichever method is asked.</summary>
internal static class Suitability
{
    /// <summary>
    /// The same, but a table may have the gas, and a user who tabulates an odd formula has not mistyped it.
    /// </summary>
    public static Refusal? Check(Substance substance, Property property, Method method)
    {
        if (Check(substance, property) is not { } refusal)
        {
            return null;
        }

        var tabulation = method.Tabulate(substance);
        var isTabulated =
            substance.StatedPhase == StateOfMatter.Gas
                ? property.IsOfStableState && tabulation.Gas?.FormationEnthalpy is not null
                : tabulation.All.Any(phase => !phase.IsBuiltIn);
        return isTabulated ? null : refusal;
    }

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
    public static IEnumerable<string> Doubts(Substance substance, Property property)
    {
        foreach (var doubt in DoubtsOfReading(substance, property.State))
        {
            yield return doubt;
        }
        foreach (var note in substance.SplitNotes)
        {
            yield return note;
        }

        if (property.State != StateOfMatter.Gas && substance.AmbiguityWarning is { } ambiguity)
        {
            yield return ambiguity;
        }

        if (substance.Composition.Heavy.Any)
        {
            yield return "Hydrogen's values were used for D and T; only the molar mass is theirs.";
        }

        if (substance.Salt is { NetCharge: not 0 } salt)
        {
            yield return $"The split is not charge-balanced: its net charge is {salt.NetCharge.Signed()}.";
        }
    }

    /// <summary>What matters to any value of this state.</summary>
    public static IEnumerable<string> DoubtsOfReading(Substance substance, StateOfMatter state)
    {
        foreach (var note in substance.ReadingNotes)
        {
            yield return note;
        }

        var stated = substance.StatedPhase;
        if (stated != StateOfMatter.None && state != StateOfMatter.None && state != stated)
        {
            yield return $"The formula is marked as a {stated.Word()}, but this value is of the {state.Word()}.";
        }
    }
}

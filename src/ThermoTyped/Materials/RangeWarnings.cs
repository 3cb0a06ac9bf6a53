namespace ThermoTyped;

/// <summary>Warns where one body's range crosses a change of state that its plan does not have, or may cross one.</summary>
internal static class RangeWarnings
{
    public static Warning ChangeAtEnd(double kelvin) =>
        new(
            WarningKind.ChangeAtEnd,
            $"The range ends exactly at the change of phase at {kelvin.Text()} K, whose heat is not counted."
        );

    /// <summary>One for each component whose solid or liquid goes on past its boiling point.</summary>
    public static IEnumerable<Warning> OfBoiling(MaterialPlan plan)
    {
        var hottest = plan.Segments[^1];
        var known = plan.Data.ForWarnings;
        if (plan.States is { Warning: not null, Hottest: not StateOfMatter.Gas })
        {
            return [];
        }

        var components = plan.Substance.IsMixture ? known.Parts.All.ConvertAll(part => part.Data) : [known];
        return components.Select(data => Boiling.WarningAt(plan.UsualRange.Max, hottest.State, data)).OfType<Warning>();
    }

    /// <summary>A method with no tables knows no melting point, and so carries a solid past that of our tables.</summary>
    public static Warning? OfDroppedMelting(MaterialPlan plan)
    {
        var (data, (min, max)) = (plan.Data, plan.UsualRange);
        var isDropped = plan.Melting is null && data is { Method.HasTables: false, Given.HasCurve: false };
        if (
            !isDropped
            || data.ForWarnings.TabulatedMelting is not { Kelvin: var kelvin }
            || kelvin <= min
            || kelvin >= max
        )
        {
            return null;
        }

        var text =
            $"The method {data.Method} has no tables, so the melting of {plan.Substance} at {kelvin.Text()} K and its heat are left out. "
            + "List the recommended method after it, or give the melting point.";
        return new(WarningKind.OtherState, text);
    }

    /// <summary>One for each component whose solid or liquid has given off a gas.</summary>
    public static IEnumerable<Warning> OfDecomposing(MaterialPlan plan)
    {
        var hottest = plan.Segments.LastOrDefault(piece => piece.State != StateOfMatter.Gas)?.Segment.Max ?? 0;
        var kelvin = Math.Min(hottest, plan.UsualRange.Max);
        return plan
            .Substance.Components.Select(part => Decomposition.WarningAt(kelvin, part.Substance, plan.Options))
            .OfType<Warning>();
    }

    /// <summary>Says so if only an estimated melting point has made it another state than most such compounds are.</summary>
    public static Warning? OfGuessedState(MaterialPlan plan)
    {
        var first = plan.Segments[0];
        var data = plan.Data;
        var isGuess =
            plan is { Melting: null, States.Assumed: StateOfMatter.None }
            && first.State != StateOfMatter.Gas
            && first.State != data.States.Usual
            && data is { Given.HasCurve: false, Tables.TellsStates: false };
        if (!isGuess || data.EstimatedMelting is not { } melting)
        {
            return null;
        }

        var text =
            $"This is for the {first.Name}, by the estimated melting point, {EstimatedMelting.Describe(melting)}."
            + (first.State == StateOfMatter.Liquid ? " The compound may have decomposed instead." : "");
        return new(WarningKind.EstimatedMeltingPoint, text);
    }

    /// <summary>A warning if the state is in doubt anywhere in the range, for want of a melting point.</summary>
    public static Warning? OfUnknownMelting(MaterialPlan plan, Journey journey)
    {
        var coldest = plan.Phases[0];
        var known = plan.Data.ForWarnings;
        var state = coldest.State;
        var hasLimit = known.TabulatedMelting is not null || known.Tables.LimitedSolid is not null;
        if (plan.Melting is not null || state == StateOfMatter.Gas || hasLimit || known.States.Sublimes)
        {
            return null;
        }

        // Only the hot end of a solid can have melted, and only the cold end of a liquid can have frozen.
        var hot = plan.Phases.Last(phase => phase.State == state).Max;
        var exposed = state == StateOfMatter.Solid ? hot : journey.Cold;
        var isStatedThere = plan.States.Assumed == state && (journey.Start ?? exposed) == exposed;
        var isKept = plan.States.Warning is not null;
        var isGiven = plan.Segments[^1].Source == ValueSource.Given;
        var settled = known.States.Settled(exposed);
        if (isGiven || isStatedThere || isKept || settled == state || settled == StateOfMatter.Gas)
        {
            return null;
        }

        var estimate = known.EstimatedMelting is { } melting
            ? $" It is estimated as {EstimatedMelting.Describe(melting)}."
            : "";
        var text =
            $"No melting point is known, so the state is in doubt, and this is for a {state.Word()} throughout. "
            + $"If the range crosses the melting point, the heat of melting is missing.{estimate}";

        // That of a very large molecule, or of some mixtures, cannot be estimated.
        return new(WarningKind.NoMeltingPoint, text)
        {
            Remedy = known.MeltingByMethod().Refusal is null
                ? Remedy.UseEstimatedMeltingPoint
                : Remedy.GiveMeltingPoint,
        };
    }
}

namespace ThermoTyped;

/// <summary>Which state a substance is really in, and the warnings for answers that are of another.</summary>
internal static class StablePhase
{
    /// <summary>The share by which handbooks' melting points of one substance may differ.</summary>
    public const double UsualScatter = 0.02;

    /// <summary>
    /// The state at 1 bar by the given melting point and the method's tables, or none if they do not tell.
    /// </summary>
    public static StateOfMatter At(Substance substance, Method method, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var tabulated = substance.IsMixture
            ? OfMixture(substance, WithTables(method), kelvin)
            : method.Tabulate(substance).StateAt(kelvin);
        if (conditions.MeltingPoint is not { } melting)
        {
            return tabulated;
        }

        if (kelvin <= melting.Kelvin)
        {
            return StateOfMatter.Solid;
        }

        return tabulated == StateOfMatter.Gas ? StateOfMatter.Gas : StateOfMatter.Liquid;
    }

    public static bool AreFarApart(double givenKelvin, double tabulatedKelvin) =>
        Math.Abs((givenKelvin / tabulatedKelvin) - 1) > UsualScatter;

    /// <summary>
    /// Warnings that an answer is of a phase that does not exist there, or probably does not. They may take an estimate
    /// of the melting point, so they are worked out only if they are read.
    /// </summary>
    public static IEnumerable<string> Doubts(
        Answer answer,
        Property property,
        Substance substance,
        Method method,
        Conditions conditions,
        bool mayGuess
    )
    {
        var tables = WithTables(method);
        var tabulation = tables.Tabulate(substance);
        if (DoubtOfMeltingPoint(answer, property, tabulation, conditions) is { } oddMeltingPoint)
        {
            yield return oddMeltingPoint;
        }

        if (WhereItHolds(answer, property, substance, tabulation, conditions) is not { } where)
        {
            yield break;
        }

        var real = At(substance, tables, where);
        if (real == StateOfMatter.None)
        {
            var kelvin = where.Temperature.Kelvin;
            if (
                mayGuess
                && tabulation.IsEmpty
                && ProbablePhase.Doubt(answer.State, substance, tables, kelvin) is { } guess
            )
            {
                yield return guess;
            }
        }
        else if (real != answer.State)
        {
            // No warning names the temperature asked, so that a range of temperatures gets it once.
            var when = property.ReadsTemperature ? "this temperature" : "298.15 K";
            var melting = where.MeltingPoint?.Kelvin ?? tabulation.MeltingPoint;
            var reason =
                real != StateOfMatter.Gas && melting is { } kelvin ? $", since it melts at {kelvin.Text()} K" : "";
            yield return $"{substance} is a {real.Word()} at {when} and 1 bar{reason}. "
                + $"This value is of the {Unstable(answer.State, real)}.";
        }
    }

    /// <summary>The same for a component of a mixture, in which a solid may well have dissolved.</summary>
    public static IEnumerable<string> DoubtsOfComponent(
        Answer answer,
        Property property,
        Substance component,
        Method method,
        Conditions conditions
    )
    {
        var alone = conditions with { MeltingPoint = null };
        return answer.State == StateOfMatter.Liquid && At(component, WithTables(method), alone) != StateOfMatter.Gas
            ? []
            : Doubts(answer, property, component, method, alone, mayGuess: conditions.MeltingPoint is null);
    }

    // A named method's value stays its own, but what is known of the substance still serves to warn.
    private static Method WithTables(Method method) => method.HasTables ? method : Method.Recommended;

    /// <summary>
    /// Gases mix as a gas and liquids as a liquid, and so does what is mostly a solvent such as water. Where a mixture
    /// of solids melts, its components cannot tell.
    /// </summary>
    private static StateOfMatter OfMixture(Substance mixture, Method method, double kelvin)
    {
        var parts = mixture
            .Components.Select(part => (part.Substance, part.MoleFraction, Known: method.Tabulate(part.Substance)))
            .ToList();
        if (parts.TrueForAll(part => part.Known.IsEmpty))
        {
            return StateOfMatter.None;
        }

        var states = parts
            .Select(part =>
                part.Known.IsEmpty && part.Substance.IsOrganic ? StateOfMatter.Liquid : part.Known.StateAt(kelvin)
            )
            .ToHashSet();
        if (states.Contains(StateOfMatter.Gas))
        {
            return states.Count == 1 ? StateOfMatter.Gas : StateOfMatter.None;
        }

        var solventMass = parts
            .Where(part => part.Known.StateAt(Math.Min(kelvin, Physics.StandardKelvin)) == StateOfMatter.Liquid)
            .Sum(part => part.MoleFraction * part.Substance.MolarMass.GramsPerMole);
        var isLiquid = states.SetEquals([StateOfMatter.Liquid]) || solventMass > mixture.MolarMass.GramsPerMole / 2;
        return isLiquid ? StateOfMatter.Liquid : StateOfMatter.None;
    }

    /// <summary>The conditions that an answer is for. Null if it is for no one state and temperature.</summary>
    private static Conditions? WhereItHolds(
        Answer answer,
        Property property,
        Substance substance,
        Tabulation tabulation,
        Conditions conditions
    )
    {
        if (answer.State == StateOfMatter.None)
        {
            return null;
        }

        // The gases that are estimated are ideal ones of substances that boil higher, which the user knows.
        if (answer.State == StateOfMatter.Gas && !answer.RestsOnTable)
        {
            return null;
        }

        if (!property.ReadsTemperature)
        {
            return new();
        }

        // An estimated melt has one Cp at every temperature.
        var isOnlyGas = tabulation is { Gas: not null, Melt: null };
        return answer.RestsOnTable || isOnlyGas || property.VariesWithTemperature(substance.IsOrganic)
            ? conditions
            : null;
    }

    private static string? DoubtOfMeltingPoint(
        Answer answer,
        Property property,
        Tabulation tabulation,
        Conditions conditions
    )
    {
        var isAffected = answer.RestsOnTable && property.MeltingPointTimes is not null;
        return
            isAffected
            && conditions.MeltingPoint is { } given
            && tabulation.MeltingPoint is { } usual
            && AreFarApart(given.Kelvin, usual)
            ? $"The melting point that was given is used, but the table's is {usual.Text()} K."
            : null;
    }

    private static string Unstable(StateOfMatter state, StateOfMatter real) =>
        (state, real) switch
        {
            (StateOfMatter.Solid, StateOfMatter.Liquid) => "superheated solid",
            (StateOfMatter.Liquid, StateOfMatter.Solid) => "supercooled liquid",
            (StateOfMatter.Gas, _) => "ideal gas",
            _ => state.Word(),
        };
}

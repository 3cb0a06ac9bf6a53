namespace ThermoTyped;

/// <summary>A change of phase and its heat in J/mol. With no curve above it, the colder crystal's goes on.</summary>
internal sealed record PhaseStep(double Kelvin, Estimate Heat, HeatCapacityCurve? Above = null);

/// <summary>Where a material changes its crystal form or boils: as the user says, or else as the tables do.</summary>
internal sealed class PhaseChanges(SubstanceData data, MaterialOptions options)
{
    private Substance Substance => data.Substance;

    /// <summary>
    /// In K, where the material turns into its gas. It is null if the tables lack what that takes, or if the user has
    /// described a solid or a liquid that exists only under pressure.
    /// </summary>
    public double? BoilingPoint
    {
        get
        {
            if (data.BoilingPoint is not { } kelvin || !(kelvin < data.Tables.Gas?.Max))
            {
                return null;
            }

            var isUnderPressure =
                data.StatedMelting?.Kelvin >= kelvin
                || (options.Solid ?? options.Liquid)?.MinTemperature.Kelvin >= kelvin;
            var isKnown = data.Tables.Boiling is not null || data.States.IsGas;
            return isKnown && !isUnderPressure ? kelvin : null;
        }
    }

    /// <summary>Coldest first. The user's replace the tables', of which only those below the end are taken.</summary>
    public IEnumerable<PhaseStep> TransitionsBelow(double end)
    {
        if (options is { Solid: not null, HasCurvesFromValues: false } || options.Transitions.Count > 0)
        {
            return options
                .Transitions.OrderBy(given => given.Temperature)
                .Select(given => new PhaseStep(
                    given.Temperature.Kelvin,
                    HeatOf(Answer.Given(given.Enthalpy.JoulesPerMole)),
                    given.Above
                ));
        }

        var shares =
            from part in data.Tables.Solids.Length > 0 ? [(Substance, MoleFraction: 1)] : Alloy.Components(Substance)
            from transition in new TabulatedAnswers(part.Substance).Transitions(data.OfComponent(part.Substance).Tables)
            where transition.Kelvin < end
            orderby transition.Kelvin
            group transition.Heat.Times(part.MoleFraction) by transition.Kelvin;
        return shares.Select(same => new PhaseStep(same.Key, HeatOf(same.Aggregate(Sum))));
    }

    /// <summary>The tabulated heat of boiling or of subliming.</summary>
    public Result<Estimate> HeatOfBoiling()
    {
        var kelvin = data.BoilingPoint!.Value;
        if (data.Tables.Boiling is not { } gas)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{Substance} turns into a gas at {kelvin.Text()} K, and no table has the heat that this takes."
            );
        }

        var heat = new TabulatedAnswers(Substance).Entering(gas, kelvin);
        return (data.States.Sublimes ? Property.HeatOfSubliming : Property.HeatOfBoiling).NewEstimate(heat, Substance);
    }

    /// <summary>Where what the user gave of the solid does not sit well with the tables.</summary>
    public IEnumerable<Warning> Warnings(double endOfSolid)
    {
        if (
            options.Solid is not null
            && data.Melting is { Source: ValueSource.Tabulated } melting
            && endOfSolid > melting.Kelvin
        )
        {
            var text =
                $"{Substance} melts at {melting.Kelvin.Text()} K, and the given solid goes on above that. "
                + "Give the melting point to add the liquid.";
            yield return new(WarningKind.OtherState, text);
        }

        // A gradual transition is a peak in the tabulated Cp, which a given one cannot replace.
        var gradual = data.Tables.Solids.Skip(1).Where(phase => phase.EntryHeat == 0 && options.Solid is null);
        foreach (var phase in gradual.Where(phase => options.Transitions.Any(given => IsNear(given, phase))))
        {
            var text =
                $"The tabulated Cp already holds the heat of the gradual transition at {phase.Min.Text()} K. "
                + "The heat that was given is added to it.";
            yield return new(WarningKind.ConflictWithTable, text);
        }
    }

    private static bool IsNear(SolidTransition given, ScaledPhase phase) =>
        !Melting.AreFarApart(given.Temperature.Kelvin, phase.Min);

    private static Answer Sum(Answer first, Answer second) => first.Times(1 + (second.Value / first.Value));

    // The other heats have no property of their own, and share the unit of this one.
    private Estimate HeatOf(Answer heat) => Property.FusionEnthalpy.NewEstimate(heat, Substance);
}

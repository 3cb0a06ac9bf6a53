namespace ThermoTyped;

/// <summary>A change of phase and its heat in J/mol. With no curve above it, the colder crystal's goes on.</summary>
internal sealed record PhaseStep(double Kelvin, Estimate Heat, HeatCapacityCurve? Above = null);

/// <summary>Where a material changes its crystal form or boils: as the user says, or else as the tables do.</summary>
internal sealed class PhaseChanges(SubstanceData data, MaterialOptions options)
{
    private Substance Substance => data.Substance;

    /// <summary>Coldest first. The user's replace the tables', of which only those below the end are taken.</summary>
    public IEnumerable<PhaseStep> TransitionsBelow(double end)
    {
        if (options.Solid is not null || options.Transitions.Count > 0)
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
            from part in Substance.Components
            from phase in data.OfComponent(part.Substance).Tables.Solids.Skip(1)
            where phase.EntryHeat > 0 && phase.Min < end
            orderby phase.Min
            group new TabulatedAnswers(part.Substance).Entering(phase, phase.Min).Times(part.MoleFraction) by phase.Min;
        return shares.Select(same => new PhaseStep(same.Key, HeatOf(same.Aggregate(Sum))));
    }

    /// <summary>The tabulated heat of boiling, if there is one.</summary>
    public PhaseStep? Boiling() =>
        data.Tables is { BoilingPoint: { } kelvin, Gas: { EntryHeat: not null } gas }
            ? new(kelvin, HeatOf(new TabulatedAnswers(Substance).Entering(gas, kelvin)))
            : null;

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

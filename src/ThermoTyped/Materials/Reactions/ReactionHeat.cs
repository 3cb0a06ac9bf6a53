using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>The parts of a reaction's heat, in J per mole of its equation. Temperatures are in K.</summary>
internal static class ReactionHeat
{
    // In J/mol. A smaller step in H between two pieces is rounding.
    private const double SmallestStep = 1e-3;

    public static HeatPart Reacting(ReactionCurve reaction, double kelvin)
    {
        var values = reaction.Species.SelectMany(term => term.Curve.PlanAt(kelvin).EstimatesTo(kelvin));
        var isTabulated = reaction.Species.TrueForAll(term => term.Curve.SourceAt(kelvin) == ValueSource.Tabulated);
        var states = reaction.Species.ToLookup(term => term.Moles > 0, term => term.Curve.StateAt(kelvin));
        return HeatPart.Of(reaction.Enthalpy(kelvin), reaction.SpreadAt(kelvin).Enthalpy).Over(kelvin, kelvin) with
        {
            Kind = HeatKind.Reaction,
            Phase = $"{states[false].Words()} to {states[true].Words()}",
            Source = isTabulated ? ValueSource.Tabulated : ValueSource.Estimated,
            Method = new Answer(0, Split: null, []).ByMethodsOf(values.Select(value => value.Answer)).MethodName,
        };
    }

    /// <summary>The heats that take each species in turn from one temperature to another.</summary>
    public static IEnumerable<HeatPart> Warming(ReactionCurve products, double from, double to) =>
        products.Species.SelectMany(product =>
            HeatPart.InOrder(
                Heating(product, Math.Min(from, to), Math.Max(from, to), isCooling: from > to),
                isCooling: from > to
            )
        );

    private static IEnumerable<HeatPart> Heating(SpeciesAmount product, double cold, double hot, bool isCooling)
    {
        var (curve, moles) = product;
        var name = curve.Substance.Name;

        // A change of state at the cold end lies ahead of it, since a boundary belongs to the colder piece.
        foreach (
            var segment in curve
                .Segments.Where(segment => segment.Overlaps(cold, hot))
                .Select(segment => segment.Within(cold, hot))
        )
        {
            var plan = curve.PlanAt(segment.Max);
            var start = segment.Min;
            var piece = plan.Plan.PieceAt(segment.Max);
            var ends = segment.Ends;
            var step = ends.MinEnthalpy - curve.At(CurveFunction.Enthalpy, start);
            if (Math.Abs(step) > SmallestStep)
            {
                var colder = curve.PlanAt(start);
                var heat = colder.Plan.Phases.FirstOrDefault(phase => phase.Min == start)?.EntryHeat;
                var error = heat is null
                    ? plan.SpreadAt(start).PlusIndependent(colder.SpreadAt(start)).Enthalpy
                    : heat.Answer.Error;
                var change = new StateChange(curve.StateAt(start), piece.State, name);
                yield return HeatPart
                    .Of(moles * step, error.Times(moles), heat ?? piece.EstimateAtMiddle)
                    .Over(start, start)
                    .As(change, isCooling);
            }

            var ofCp = Spread.Either(plan.ErrorOfWarming(segment.Max) - plan.ErrorOfWarming(Math.BitIncrement(start)));
            var sensible = HeatPart.Of(
                moles * (ends.MaxEnthalpy - ends.MinEnthalpy),
                ofCp.Times(moles),
                piece.EstimateAtMiddle
            );
            yield return sensible.Over(start, segment.Max) with
            {
                Phase = piece.Name,
                Component = name,
            };
        }
    }
}

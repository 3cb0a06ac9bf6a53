namespace ThermoTyped;

/// <summary>Adds the plans of a mixture's parts up into one. Temperatures are in K.</summary>
/// <param name="plan">The mixture's, which has its gradual changes and no phase yet.</param>
/// <param name="parts">Together they cover each component once, at every temperature of the range.</param>
internal sealed class PartSum(MaterialPlan plan, List<PartPlan> parts)
{
    /// <param name="usual">What lies outside this was not asked for.</param>
    public void Fill((double Min, double Max) usual)
    {
        var pieces = parts
            .SelectMany(part => part.Plan.Segments)
            .Concat(plan.GradualChanges.SelectMany(heat => heat.Pieces));
        var ends = pieces.SelectMany(piece => new[] { piece.Segment.Min, piece.Segment.Max }).ToList();
        var min = ends.Min();
        var max = ends.Max();
        double[] cuts =
        [
            .. ends.Append(Math.Clamp(usual.Min, min, max)).Append(Math.Clamp(usual.Max, min, max)).Distinct().Order(),
        ];
        foreach (var (cold, hot) in cuts.Zip(cuts.Skip(1)))
        {
            var piece = Piece(cold, hot) with { IsBeyondUsualRange = hot <= usual.Min || cold >= usual.Max };
            var (heat, change) = Entry(cold);
            plan.Add(new(piece.State, heat, [.. plan.Measured.Move(piece)]) { Change = change });
        }

        RecordEstimates();
    }

    private static Answer Sum(List<Answer> terms) =>
        terms[0].ByMethodsOf(terms) with
        {
            Value = terms.Sum(term => term.Value),
            Contributions = terms.SelectMany(term => term.Contributions),
            Bounds = terms.Select(term => term.Bounds).Sum(),
            Source = terms.TrueForAll(term => term.Source == terms[0].Source) ? terms[0].Source : ValueSource.Estimated,
        };

    private PhaseSegment Piece(double cold, double hot)
    {
        var terms = parts
            .Where(part => part.Covers(cold, hot))
            .Select(part => (Part: part, Piece: part.Plan.PieceAt(hot)))
            .ToList();
        var states = PortionsAt((cold + hot) / 2).Select(portion => portion.State).Distinct().ToList();
        var state = states is [var only] ? only : StateOfMatter.None;
        var property = Property.HeatCapacityOf(state);
        // The steps of a melting do not depend on the range, so that the heats of two ranges add up to that of both.
        var typical = plan.JointMelting?.MiddleOfStep(hot) ?? hot;
        var sum = terms
            .Select(term => term.Piece.Segment.Times(term.Part.Moles * term.Part.Presence(typical)))
            .Aggregate(Segment.Constant(0, cold, hot), (total, next) => total.Plus(next));
        // Each of these asks every part, and a piece's middle is wanted several times.
        var middle = (cold + hot) / 2;
        var atMiddle = new Lazy<Estimate?>(() => EstimateAt(middle));
        var sensible = new PhaseSegment(sum, state, kelvin =>
            Math.Abs(kelvin - middle) < Limits.KelvinSlack ? atMiddle.Value : EstimateAt(kelvin)
        )
        {
            Name = states.Words(),
            PortionsAt = PortionsAt,
        };
        return WithGradualHeats(sensible);

        // Exactly at a solidus nothing has melted yet, and the piece that starts there is of what has.
        List<Portion> PortionsAt(double kelvin)
        {
            var within = Math.Max(kelvin, cold + Limits.KelvinSlack);
            return [.. terms.SelectMany(term => term.Part.PortionsAt(within, term.Piece.State))];
        }

        Estimate? EstimateAt(double kelvin)
        {
            var answers = new List<ComponentAnswer>();
            foreach (var (part, piece) in terms)
            {
                if (piece.EstimateAt(kelvin) is not { } estimate)
                {
                    return null;
                }

                answers.Add(part.Contributing(estimate, typical));
            }

            return property.NewEstimate(
                IdealMixture.Total(property, plan.Data, answers) with
                {
                    State = state,
                },
                plan.Substance
            );
        }
    }

    private PhaseSegment WithGradualHeats(PhaseSegment sensible)
    {
        var cold = sensible.Segment.Min;
        var hot = sensible.Segment.Max;
        var heats = plan
            .GradualChanges.SelectMany(heat => heat.Pieces)
            .Where(piece => piece.Segment.Overlaps(cold, hot))
            .ToList();
        if (heats.Count == 0)
        {
            return sensible;
        }

        return sensible with
        {
            Segment = heats.Aggregate(sensible.Segment, (total, next) => total.Plus(next.Segment)),
            Sensible = sensible,
            EstimateAt = kelvin =>
                sensible.EstimateAt(kelvin) is { } own
                    ? own.Property.NewEstimate(
                        Sum([own.Answer, .. heats.Select(heat => heat.EstimateAt(kelvin)!.Answer)]),
                        plan.Substance
                    )
                    : null,
        };
    }

    /// <summary>The heat that the parts take up at one temperature. It is named for the largest of them.</summary>
    private (Estimate? Heat, StateChange? Change) Entry(double kelvin)
    {
        if (plan.Phases.Count > 0 && kelvin == plan.JointMelting?.Solidus.Value)
        {
            return plan.JointMelting.AtSolidus;
        }

        var entered =
            from part in parts
            from phase in part.Plan.Phases
            where phase.Min == kelvin && phase.EntryHeat is not null
            let heat = phase.EntryHeat!.Answer.Times(part.Moles * part.Presence(kelvin) * (1 - part.ShareInGas(kelvin)))
            orderby heat.Value descending
            select (part.Substance, phase.Change, phase.EntryHeat!.Property, Heat: heat with { Warnings = [] });
        if (entered.ToList() is not [var largest, ..] all)
        {
            return (null, null);
        }

        var names = all.Select(entry => entry.Substance.Name).Distinct().Listed();
        var sum = Sum(all.ConvertAll(entry => entry.Heat));
        return (largest.Property.NewEstimate(sum, plan.Substance), largest.Change! with { Component = names });
    }

    /// <summary>The heat of each change of state, and the Cp of each phase near room temperature.</summary>
    private void RecordEstimates()
    {
        var named = new HashSet<string>();
        foreach (var phase in plan.Phases)
        {
            if (phase is { EntryHeat: { IsGiven: false } heat, Change: { } change } && change.Colder != change.Hotter)
            {
                plan.Estimates.Add(heat);
            }

            var asked = Array.FindAll(phase.Pieces, piece => !piece.IsBeyondUsualRange);
            if (asked.Length > 0 && named.Add(phase.Name))
            {
                var (nearest, kelvin) = PhaseSegment.NearestToRoom(asked);
                plan.Estimates.AddRange(nearest.EstimateAt(kelvin) is { } typical ? [typical] : []);
            }
        }
    }
}

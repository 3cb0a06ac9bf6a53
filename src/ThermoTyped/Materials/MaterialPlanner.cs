namespace ThermoTyped;

/// <summary>Plans one body: a pure substance, or a mixture that is all in one state and melts as one.</summary>
internal static class MaterialPlanner
{
    // Molar masses that differ by less than this share are of one formula unit, with other atomic weights.
    private const double SameMass = 1e-3;

    private static readonly Warning MeltsAtLiquidus = new(
        WarningKind.ChangesTogether,
        "The mixture is described as a whole, so all of it is taken to melt at its liquidus, though it starts at its solidus."
    );

    /// <summary>Over its whole range.</summary>
    public static Result<MaterialPlan> Whole(Substance substance, MaterialOptions given)
    {
        var data = given.DataOf(substance);
        var states = data.Stated.OfMaterial(given.IncludeGas);
        if (!Start(substance, given, states).TryGet(out var plan, out var refusal))
        {
            return refusal;
        }

        var whole = FillWhole(plan);
        if (whole.Refusal is null || data.States.IsGas)
        {
            return whole;
        }

        // The user's options may not suit a phase that only the table brought in. The material then ends below that
        // phase, and its warnings say where it changes.
        if (given is { IncludeGas: true, MaxTemperature: null })
        {
            return Whole(substance, given with { IncludeGas = false });
        }

        if (plan.Melting is not { IsAskedFor: false })
        {
            return whole;
        }

        var oneState = FillWhole(
            new(substance, plan.Options, melting: null)
            {
                States = StateChoice.Condensed with { Assumed = states.Assumed },
            }
        );
        return oneState.Refusal is null ? oneState : whole;
    }

    /// <summary>Over a range, in those states that are allowed.</summary>
    public static Result<MaterialPlan> Between(
        Substance substance,
        MaterialOptions given,
        Journey journey,
        StateChoice states
    )
    {
        // The choice stands for the stated state, which every value of another state would otherwise warn of.
        var unstated = substance.InState(StateOfMatter.None);
        var rules = given.DataOf(unstated).States;
        var mayMelt = states.Allows(StateOfMatter.Solid) && states.Allows(StateOfMatter.Liquid);
        if (mayMelt && !given.EstimateMeltingPoint && rules.SurelyMeltsBetween(journey.Cold, journey.Hot))
        {
            var melted = FillBetween(unstated, given with { EstimateMeltingPoint = true }, journey, states);
            if (melted.Refusal is null)
            {
                return melted;
            }
        }

        return FillBetween(unstated, given, journey, states);
    }

    private static Result<MaterialPlan> Start(Substance substance, MaterialOptions given, StateChoice states)
    {
        // The lists are copied, since the caller may change its own.
        var options = given with
        {
            Solid = PerFormulaUnit(given.Solid),
            Liquid = PerFormulaUnit(given.Liquid),
            Transitions = [.. given.Transitions.Select(step => step with { Above = PerFormulaUnit(step.Above) })],
            Methods = [.. given.Methods],
            Points = [.. given.Points],
            EstimateMeltingPoint = given.EstimateMeltingPoint && !given.DataOf(substance).States.IsGas,
        };
        if (!options.DataOf(substance).MeltingToUse().TryGet(out var melting, out var refusal))
        {
            return refusal;
        }

        // From here on, a melting point that a name brought or that was estimated serves as a given one does.
        var settled = melting is { IsAskedFor: true } ? options with { MeltingPoint = melting.Temperature } : options;
        var plan = new MaterialPlan(substance, settled, melting) { States = states };
        if (melting?.Estimate is { } estimate)
        {
            plan.Estimates.Add(estimate);
            plan.Warn(estimate.Source == ValueSource.Estimated ? EstimatedMelting.Warning(estimate) : null);
            plan.Warn(estimate.Answer.Solidus is null ? null : MeltsAtLiquidus);
        }

        return plan;

        HeatCapacityCurve? PerFormulaUnit(HeatCapacityCurve? curve)
        {
            var ratio = curve?.MolarMass.KilogramsPerMole / substance.MolarMass.KilogramsPerMole;
            var isOtherUnit = ratio is > 0 and < double.MaxValue && Math.Abs(ratio.Value - 1) > SameMass;
            return isOtherUnit ? curve!.Value.For(substance.MolarMass) : curve;
        }
    }

    private static Result<MaterialPlan> FillWhole(MaterialPlan plan)
    {
        var refusal = plan.Options.Check()
            ?? plan.Measured.Refusal
            ?? new PhaseFilling(plan).AddAll(new MaterialOutline(plan).Whole())
            ?? plan.CheckMushyZone();
        if (refusal is not null)
        {
            return refusal;
        }

        plan.Warn(RangeWarnings.OfGuessedState(plan));
        return plan;
    }

    private static Result<MaterialPlan> FillBetween(
        Substance substance,
        MaterialOptions given,
        Journey journey,
        StateChoice states
    )
    {
        if (!Start(substance, given, states).TryGet(out var plan, out var refusal))
        {
            return refusal;
        }

        if ((plan.Options.Check(journey) ?? plan.Measured.Refusal) is { } badInput)
        {
            return badInput;
        }

        if (!new MaterialOutline(plan).Around(journey).TryGet(out var phases, out refusal))
        {
            return refusal;
        }

        List<PhaseOutline> inside =
        [
            .. phases.Select(phase => phase.Within(journey.Cold, journey.Hot)).OfType<PhaseOutline>(),
        ];
        if (new PhaseFilling(plan).AddAll(inside) is { } unfilled)
        {
            return unfilled;
        }

        var atEnds = phases.Where(phase =>
            phase.Entry is not null && (phase.From == journey.Cold || phase.From == journey.Hot)
        );
        plan.Warnings.AddRange(atEnds.Select(phase => RangeWarnings.ChangeAtEnd(phase.From!.Value)));
        plan.Warn(RangeWarnings.OfUnknownMelting(plan, journey) ?? RangeWarnings.OfGuessedState(plan));
        return plan;
    }
}

namespace ThermoTyped;

/// <summary>
/// Decides which phases one body has: its solids and its melt, its gas, and of those the ones that its choice of states
/// allows. They are filled afterwards. Temperatures are in K.
/// </summary>
/// <param name="plan">What was asked for, with the melting point to use.</param>
internal sealed class MaterialOutline(MaterialPlan plan)
{
    private MaterialOptions Options => plan.Options;

    private SubstanceData Data => plan.Data;

    private double? Top => Options.MaxTemperature?.Kelvin;

    private PhaseOutline Gas => new(Property.GasHeatCapacity, Curve: null) { To = Top };

    /// <summary>From the lowest temperature to the highest, given or usual.</summary>
    public Result<List<PhaseOutline>> Whole()
    {
        var lowest = Options.MinTemperature?.Kelvin ?? (Data.States.IsGas ? UsualStartOfGas() : null);
        if (IsGasFrom(lowest))
        {
            return OnlyGas(lowest);
        }

        var withGas = plan.States.Hottest == StateOfMatter.Gas || Options.IncludeGas;
        return Phases(typical: lowest ?? Physics.StandardKelvin, withGas)
            .Select(phases => FromLowest(Allowed(phases, lowest, Top), lowest));
    }

    /// <summary>The phases that a range may pass through, which may reach beyond it.</summary>
    public Result<List<PhaseOutline>> Around(Journey journey)
    {
        if (IsGasFrom(journey.Cold))
        {
            return OnlyGas(lowest: null);
        }

        var condensed = journey.Within(0, Data.BoilingPoint ?? journey.Hot) ?? journey;
        return Phases(condensed.Middle, withGas: true).Select(phases => Allowed(phases, journey.Cold, journey.Hot));
    }

    /// <summary>Leaves out what lies below the lowest temperature, as for a melt alone.</summary>
    private static List<PhaseOutline> FromLowest(List<PhaseOutline> phases, double? lowest)
    {
        var kept = phases.FindAll(phase => !(phase.To <= lowest));
        if (kept[0].From <= lowest)
        {
            kept[0] = kept[0] with { From = lowest, Entry = null };
        }

        return kept;
    }

    private bool IsGasFrom(double? lowest)
    {
        if (!plan.States.Allows(StateOfMatter.Liquid) || !plan.States.Allows(StateOfMatter.Gas))
        {
            return plan.States.Coldest == StateOfMatter.Gas;
        }

        // With no Cp of the gas, a liquid is carried on with a warning. But what is always a gas is no liquid at all.
        var mayBeGas = Data.States.IsGas || (Data.Tables.Gas is not null && !Data.Given.HasCurve);
        return mayBeGas && lowest is { } kelvin && Data.States.Settled(Math.BitIncrement(kelvin)) == StateOfMatter.Gas;
    }

    private Result<List<PhaseOutline>> OnlyGas(double? lowest)
    {
        if (Data.Tables.Gas is null)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{plan.Substance} is a gas here, and no table has the Cp of its gas. "
                    + "For the liquid under pressure, write (l) behind it."
            );
        }

        // The gas alone may end exactly where it condenses, and is then warned of like any change at an end.
        var boiling = lowest is null && plan.States.Coldest != StateOfMatter.Gas ? Data.BoilingPoint : null;
        return new List<PhaseOutline>
        {
            boiling is null
                ? Gas with
                {
                    From = lowest,
                }
                : Gas with
                {
                    From = boiling,
                    Entry = plan.Changes.HeatOfBoiling,
                },
        };
    }

    /// <summary>A gas starts with its table, and no higher than a solid or a liquid would without one.</summary>
    private double? UsualStartOfGas()
    {
        var ofTable = Data.Tables.Gas?.Min ?? Physics.StandardKelvin;
        var boiling = Data.BoilingPoint ?? 0;
        var mayCondense = plan.Substance.StatedPhase == StateOfMatter.None && Data.Tables.Boiling is not null;
        var withoutTable =
            plan.Substance.IsMolecule && mayCondense ? FittedRanges.OrganicLiquid.Min : FittedRanges.Solid.Min;
        var start = Math.Min(withoutTable, ofTable);
        if (plan.Substance.StatedPhase == StateOfMatter.Gas)
        {
            return start;
        }

        var keepsLiquid = mayCondense && boiling > withoutTable;
        return keepsLiquid ? withoutTable : Math.Max(start, boiling);
    }

    private Result<List<PhaseOutline>> Phases(double typical, bool withGas)
    {
        var condensed = new CondensedOutline(plan).Phases(typical);
        return withGas && plan.Changes.BoilingPoint is { } boiling && !(Top <= boiling)
            ? condensed.Select(phases => EndingInGas(phases, boiling))
            : condensed;
    }

    private List<PhaseOutline> EndingInGas(List<PhaseOutline> condensed, double boiling)
    {
        var kept = condensed.FindAll(phase => !(phase.From >= boiling));
        kept[^1] = kept[^1] with { To = boiling, Usual = (kept[^1].Usual.Min, double.MaxValue) };
        return [.. kept, Gas with { From = boiling, Entry = plan.Changes.HeatOfBoiling }];
    }

    /// <summary>The phases of the allowed states. The first and the last go on as far as the range does.</summary>
    private List<PhaseOutline> Allowed(List<PhaseOutline> phases, double? lowest, double? highest)
    {
        var kept = phases.FindAll(phase => plan.States.Allows(phase.State));
        var assumed = plan.States.Assumed;
        // What sublimes has no liquid of its own, and a range may end below the state that is asked for.
        var lacksAssumed = plan.States.IsDeliberate && !kept.Exists(phase => phase.State == assumed);
        if (kept.Count == 0 || lacksAssumed)
        {
            var state = assumed == StateOfMatter.None ? plan.States.Coldest : assumed;
            return [new(Property.HeatCapacityOf(state), Curve: null) { To = Top }];
        }

        var losesHotter = kept[^1] != phases[^1];
        kept[0] = kept[0] with { From = lowest < kept[0].From ? lowest : kept[0].From, Entry = null };
        if (losesHotter && (highest > kept[^1].To || lowest >= kept[^1].To))
        {
            kept[^1] = kept[^1] with { To = highest };
        }

        return kept;
    }
}

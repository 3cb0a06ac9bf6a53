namespace ThermoTyped;

/// <summary>Decides which phases a material has, and where each begins and ends. The planner then fills them.</summary>
/// <param name="plan">What was asked for, with the melting point to use.</param>
internal sealed class MaterialOutline(MaterialPlan plan)
{
    // How far above its melting point an estimated melt goes by default, in K.
    private const double DefaultMeltRange = 500;

    private MaterialOptions Options => plan.Options;

    private Substance Substance => plan.Substance;

    private SubstanceData Data => plan.Data;

    /// <summary>Where the last of the components' tabulated solids starts, in K.</summary>
    private double? ColdestTabulated =>
        Substance.Components.Max(part => Data.OfComponent(part.Substance).Tables.Solids.FirstOrDefault()?.Min);

    private double? Top => Options.MaxTemperature?.Kelvin;

    /// <summary>The solids and the melt, from cold to hot.</summary>
    public Result<List<PhaseOutline>> Condensed()
    {
        if (plan.Melting?.Kelvin is not { } melting)
        {
            return OneState();
        }

        if (Top <= melting)
        {
            return Solids(Top);
        }

        return Solids(melting).Select<List<PhaseOutline>>(solids => [.. solids, Melt(melting)]);
    }

    /// <summary>Leaves out what lies below the lowest temperature that was given, as for a melt alone.</summary>
    public List<PhaseOutline> FromLowest(List<PhaseOutline> phases)
    {
        var lowest = Options.MinTemperature?.Kelvin;
        var kept = phases.FindAll(phase => !(phase.To <= lowest));
        if (kept[0].From <= lowest)
        {
            kept[0] = kept[0] with { From = lowest, Entry = null };
        }

        return kept;
    }

    /// <summary>
    /// The solids, the melt and, where the tables have it, the gas. A <see cref="Material"/> that a user creates has no
    /// gas.
    /// </summary>
    public Result<List<PhaseOutline>> WithGas()
    {
        var gas = new PhaseOutline(Property.GasHeatCapacity, Curve: null) { To = Top };
        if (Data.States.IsGas)
        {
            return new List<PhaseOutline> { gas };
        }

        if (!Condensed().TryGet(out var phases, out var refusal))
        {
            return refusal;
        }

        var last = phases[^1];
        if (
            plan.Changes.Boiling() is not { } boiling
            || last.State != StateOfMatter.Liquid
            || last.From >= boiling.Kelvin
        )
        {
            return phases;
        }

        phases[^1] = last with { To = boiling.Kelvin };
        phases.Add(gas with { From = boiling.Kelvin, Entry = () => boiling.Heat });
        return phases;
    }

    /// <summary>With no melting point, a material is a solid throughout or a liquid throughout.</summary>
    private Result<List<PhaseOutline>> OneState()
    {
        if (Options.DescribesMelting || Options is { Solid: not null, Liquid: not null })
        {
            return new Refusal(
                RefusalKind.MissingInput,
                "A heat of melting, a mushy width, or both a solid and a liquid need a melting point."
            );
        }

        if (
            Options.Solid is not null
            || (Options.Liquid is null && Data.States.WithoutMeltingPoint == StateOfMatter.Solid)
        )
        {
            return Solids(Top);
        }

        var liquid = new PhaseOutline(Property.LiquidHeatCapacity, Options.Liquid) { To = Top };
        var restsOnTable =
            Options.Liquid is null && Data.States.Tabulated(Physics.StandardKelvin) == StateOfMatter.Liquid;
        return new List<PhaseOutline> { restsOnTable ? Bounded(liquid) : liquid };
    }

    /// <summary>Gives a tabulated liquid ends of its own, since its curve goes on down to absolute zero.</summary>
    private PhaseOutline Bounded(PhaseOutline liquid)
    {
        var estimated = RangeOfEstimatedSolid();
        if (Data.Tables.Melt is not { } melt)
        {
            // An organic component's curve bounds a mixture.
            var isBounded = Substance.Components.Any(part => part.Substance.IsOrganic);
            return isBounded ? liquid : liquid with { Limits = estimated ?? liquid.Limits };
        }

        var (min, max) = estimated ?? (melt.Min, melt.Max);
        return liquid with
        {
            Limits = (Math.Min(min, melt.Min), Math.Max(max, melt.Max)),
            Usual = (Options.MinTemperature is null ? melt.Min : 0, Top ?? melt.Max),
        };
    }

    private Result<List<PhaseOutline>> Solids(double? end)
    {
        var crystal = new PhaseOutline(Property.SolidHeatCapacity, Options.Solid) { Usual = UsualSolid(end) };
        var solids = new List<PhaseOutline>();
        foreach (var (kelvin, heat, above) in plan.Changes.TransitionsBelow(end ?? double.MaxValue))
        {
            // A transition that only the end of the range cuts off is no fault.
            if (end == Top && kelvin >= Top && kelvin < plan.Melting?.Kelvin)
            {
                break;
            }

            var isInOrder = kelvin > (crystal.From ?? 0) && kelvin < (end ?? double.MaxValue);
            var takesUpHeat = heat.Value is >= 0 and <= double.MaxValue;
            if (!isInOrder || !takesUpHeat)
            {
                return new Refusal(
                    RefusalKind.InvalidValue,
                    $"The transition at {Temperature.FromKelvin(kelvin)} needs a temperature of its own "
                        + "below the end of the solid, and an enthalpy that is not negative."
                );
            }

            solids.Add(crystal with { To = kelvin });
            crystal = crystal with { Curve = above ?? crystal.Curve, From = kelvin, Entry = () => heat };
        }

        solids.Add(crystal with { To = end });
        return solids;
    }

    /// <summary>The solid's range within the tables, as far as the user has not asked for more.</summary>
    private (double Min, double Max) UsualSolid(double? end)
    {
        var staysInTable = Options.MinTemperature is null && !(end <= ColdestTabulated);
        var start = staysInTable ? ColdestTabulated ?? 0 : 0;
        if (end is not null || Data.Tables is not { MeltingPoint: null, Solids: [.., var last] })
        {
            return (start, double.MaxValue);
        }

        var changesBeyond = Options.Transitions.Any(given => given.Temperature.Kelvin >= last.Max);
        return (start, changesBeyond ? double.MaxValue : last.Max);
    }

    private PhaseOutline Melt(double melting)
    {
        var melt = new PhaseOutline(Property.LiquidHeatCapacity, Options.Liquid)
        {
            From = melting,
            To = Top,
            Entry = plan.HeatOfMelting,
        };
        var tableEnd = Data.TablesFor(Property.LiquidHeatCapacity).Melt?.Max;
        if (Options.Liquid is not null || (Substance.IsOrganic && tableEnd is null))
        {
            return melt;
        }

        // An estimated melt has a constant Cp, and so no end of its own.
        var usualEnd = tableEnd > melting ? tableEnd.Value : melting + DefaultMeltRange;

        // A table never narrows the range that a material would have without it.
        var endWithoutTable = plan.Melting!.IsAskedFor ? melting + DefaultMeltRange : RangeOfEstimatedSolid()?.Max;
        return melt with { Limits = (0, Math.Max(usualEnd, endWithoutTable ?? 0)), Usual = (0, Top ?? usualEnd) };
    }

    private (double Min, double Max)? RangeOfEstimatedSolid()
    {
        var solid = Property.SolidHeatCapacity;
        if (Data.Method.WithoutTables is not { } method || !method.Offers(solid))
        {
            return null;
        }

        return IdealMixture.UsualRange(method, solid, Substance);
    }
}

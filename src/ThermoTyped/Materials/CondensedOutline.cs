namespace ThermoTyped;

/// <summary>Decides which solids and which melt a material has, and where each begins and ends.</summary>
/// <param name="plan">What was asked for, with the melting point to use.</param>
internal sealed class CondensedOutline(MaterialPlan plan)
{
    // How far above its melting point an estimated melt goes by default, in K.
    private const double DefaultMeltRange = 500;

    private MaterialOptions Options => plan.Options;

    private Substance Substance => plan.Substance;

    private SubstanceData Data => plan.Data;

    /// <summary>Where the last of the components' tabulated solids starts, in K.</summary>
    private double? ColdestTabulated =>
        Data.Tables.Solids.FirstOrDefault()?.Min
        ?? Substance.Components.Max(part => Data.OfComponent(part.Substance).Tables.Solids.FirstOrDefault()?.Min);

    private double? Top => Options.MaxTemperature?.Kelvin;

    /// <summary>The solids and the melt, from cold to hot.</summary>
    /// <param name="typical">A temperature in K, whose state is kept throughout if there is no melting point.</param>
    public Result<List<PhaseOutline>> Phases(double typical)
    {
        if (plan.Melting?.Kelvin is not { } melting)
        {
            return OneState(typical);
        }

        if (Top <= melting)
        {
            return Solids(Top);
        }

        return Solids(melting).Select<List<PhaseOutline>>(solids => [.. solids, Melt(melting)]);
    }

    /// <summary>With no melting point, a material is a solid throughout or a liquid throughout.</summary>
    private Result<List<PhaseOutline>> OneState(double typical)
    {
        if (Options.DescribesMelting || Options is { Solid: not null, Liquid: not null })
        {
            return new Refusal(
                RefusalKind.MissingInput,
                "A heat of melting, a mushy width, or both a solid and a liquid need a melting point."
            );
        }

        var assumed = plan.States.Assumed;
        var state = assumed is StateOfMatter.Solid or StateOfMatter.Liquid
            ? assumed
            : Data.States.WithoutMeltingPoint(typical);
        if (Options.Solid is not null || (Options.Liquid is null && state == StateOfMatter.Solid))
        {
            return Solids(Top);
        }

        var liquid = new PhaseOutline(Property.LiquidHeatCapacity, Options.Liquid) { To = Top };
        var hasOwnEnds =
            Options.Liquid is not null || Data.States.IsGasAtRoom || (Substance.IsMolecule && Data.Tables.Melt is null);
        return new List<PhaseOutline> { hasOwnEnds ? liquid : Bounded(liquid) };
    }

    /// <summary>Gives a tabulated liquid or an estimated melt ends of its own, since its curve goes on down to absolute zero.</summary>
    private PhaseOutline Bounded(PhaseOutline liquid)
    {
        var estimated = RangeWithoutTables();
        if (Data.Tables.Melt is not { } melt)
        {
            // An organic component's curve bounds a mixture.
            var isBounded = Substance.Components.Any(part => part.Substance.IsMolecule);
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
        solids[0] = AsColdAsWithoutTable(solids[0]);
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
        if (Options.Liquid is not null || (Substance.IsMolecule && tableEnd is null))
        {
            return melt;
        }

        // An estimated melt has a constant Cp, and so no end of its own. A molecule's curve has no use past boiling.
        var knownEnd = Substance.IsMolecule ? Data.Tables.BoilingPoint ?? tableEnd : tableEnd;
        var usualEnd = knownEnd > melting ? knownEnd.Value : melting + DefaultMeltRange;

        // A table never narrows the range that a material would have without it.
        var isMeltAskedFor = plan.Melting!.IsAskedFor && !Substance.IsMolecule;
        var endWithoutTable = isMeltAskedFor ? melting + DefaultMeltRange : RangeWithoutTables()?.Max;
        var least = Substance.IsMolecule && plan.Melting.IsAskedFor ? melting + PhaseFilling.Room : 0;
        var end = Math.Max(usualEnd, Math.Max(least, endWithoutTable ?? 0));
        return melt with { Limits = (0, end), Usual = (0, Top ?? usualEnd) };
    }

    /// <summary>
    /// Without its table a molecule, or what was given a liquid's curve, would be a liquid throughout. That may start
    /// lower than a crystal does.
    /// </summary>
    private PhaseOutline AsColdAsWithoutTable(PhaseOutline crystal)
    {
        if (plan.Melting is { IsAskedFor: true } || Options.MinTemperature is not null || Options.Solid is not null)
        {
            return crystal;
        }

        var coldest = Options.Liquid?.MinTemperature.Kelvin
            ?? (Substance.IsMolecule ? RangeWithoutTables()?.Min : null);
        return !(crystal.To <= coldest) && coldest < FittedRanges.Solid.Min ? crystal with { From = coldest } : crystal;
    }

    /// <summary>The usual range of the one state that the substance would be taken in.</summary>
    private (double Min, double Max)? RangeWithoutTables()
    {
        var heatCapacity = Substance.IsMolecule ? Property.LiquidHeatCapacity : Property.SolidHeatCapacity;
        if (Data.Method.WithoutTables is not { } method || !method.Offers(heatCapacity))
        {
            return null;
        }

        return IdealMixture.UsualRange(method, heatCapacity, Substance.ForEstimates);
    }
}

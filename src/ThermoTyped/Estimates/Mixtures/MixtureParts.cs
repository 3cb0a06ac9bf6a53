using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>Decides what each component of a mixture does, and so which state it is in. Temperatures are in K.</summary>
internal sealed class MixtureParts(SubstanceData mixture)
{
    // With less water than this share of their joint mass, a salt is only damp.
    private const double LeastWater = 0.2;

    // Few eutectics lie below these shares of their lowest-melting component's melting point.
    private const double DeepestEutectic = 0.65;
    private const double DeepestOfMetals = 0.75;

    /// <summary>In the order of the components.</summary>
    public List<MixturePart> All => field ??= WithRoles();

    /// <summary>Whether a filler or a solution makes it something else than a sum of like parts.</summary>
    public bool HasUnlikeParts => All.Exists(part => part.Role is PartRole.Filler or PartRole.Solute);

    /// <summary>Whether over half its mass is tabulated as liquid at room temperature.</summary>
    public bool IsMostlyLiquid =>
        All.Where(part => part.Data.States.Tabulated(Physics.StandardKelvin) == Liquid).Sum(part => part.Grams)
        > mixture.Substance.MolarMass.GramsPerMole / 2;

    /// <summary>The water, if anything is dissolved in it.</summary>
    public MixturePart? Solvent => All.Find(part => part.Role == PartRole.Solvent);

    /// <summary>Up to where the solutes are dissolved.</summary>
    public double EndOfSolution => Solvent?.Data.BoilingPoint ?? 0;

    /// <summary>Whether it has a gas, and nothing else but liquids that evaporate into that.</summary>
    public bool IsGasWithVapours =>
        mixture.Method.HasTables
        && All.Exists(part => part.IsGas)
        && All.TrueForAll(part =>
            part.IsGas
            || (
                part is { Stated: None, Data.Tables.Gas: not null } && part.StateAlone(Physics.StandardKelvin) == Liquid
            )
        );

    public bool IsSolute(Substance component) =>
        All.Exists(part => part.Role == PartRole.Solute && part.Substance == component);

    /// <summary>Null unless it is a solution, and is colder than its water alone would freeze.</summary>
    public Warning? WarningOfFreezing(double kelvin)
    {
        if (Solvent?.MeltsAt is not { } freezing || kelvin >= freezing)
        {
            return null;
        }

        var text =
            $"The solution is taken as a liquid below {freezing.Text()} K too, where it may have started to freeze.";
        return new(WarningKind.ChangesTogether, text) { Remedy = Remedy.GiveMeltingPoint };
    }

    /// <summary>The gas that the mixture holds at and above a temperature, with the vapours that it may take up.</summary>
    public GasPhase GasFrom(double kelvin) => new(All, kelvin);

    /// <summary>The states of the components at a temperature, each once and the coldest first.</summary>
    public List<StateOfMatter> StatesAt(double kelvin)
    {
        var gas = GasFrom(kelvin);
        return [.. All.Select(part => StateOf(part, gas, kelvin)).Distinct().Order()];
    }

    /// <summary>
    /// Like components that may be partly molten together somewhere between two temperatures, where one of them alone
    /// would be solid. It is empty if there are none.
    /// </summary>
    public MixturePart[] MeltingTogether(double cold, double hot) =>
        AlikeWhere(alike =>
        {
            var share = Miscibility.IsMetallic(alike[0].Substance) ? DeepestOfMetals : DeepestEutectic;
            return hot > share * alike.Min(part => part.MeltsAt) && cold < alike.Max(part => part.MeltsAt);
        });

    /// <summary>Whether any mixture of them may have started to melt. It spares cold ones the working out of a diagram.</summary>
    public bool MayBeMolten(double kelvin) =>
        All.Exists(part => kelvin > DiagramRuleRow.Find("deepest")!.Value * part.MeltsAt);

    /// <summary>The component that melts first by itself, with all that are like it. It is empty for a solution.</summary>
    public MixturePart[] FirstToMelt()
    {
        var condensed = All.FindAll(part => !part.IsGas);
        var first = condensed.MinBy(part => part.MeltsAt ?? double.MaxValue);
        return condensed.TrueForAll(part => part.Role == PartRole.Alone)
            ? [.. condensed.Where(part => Miscibility.AreAlike(part.Substance, first!.Substance))]
            : [];
    }

    /// <summary>Whether all but some members are gases, or still solid at a temperature.</summary>
    public bool StayApartFrom(MixturePart[] members, double kelvin) =>
        All.Except(members).All(part => part.IsGas || part.StateAlone(kelvin) == Solid);

    /// <summary>Liquids that mix, and so boil over a range that reaches between two temperatures.</summary>
    public MixturePart[] BoilingTogether(double cold, double hot)
    {
        MixturePart[] solution = [.. All.Where(part => part.Role is PartRole.Solvent or PartRole.Solute)];
        var volatiles = Array.FindAll(solution, part => part.MeltsAt < EndOfSolution);
        return BoilsWithin(volatiles) ? volatiles : AlikeWhere(BoilsWithin);

        bool BoilsWithin(MixturePart[] liquids) =>
            liquids.Length > 1
            && hot > liquids.Min(part => part.Data.BoilingPoint)
            && cold < liquids.Max(part => part.Data.BoilingPoint);
    }

    /// <summary>A gas such as ammonia may be dissolved in the water or may stand above it, and only the user knows.</summary>
    public Refusal? CheckDissolvedGas(double coldest)
    {
        var water = All.Find(IsLiquidWater);
        var gases = All.FindAll(part => part.IsGas);
        var isInDoubt =
            coldest < water?.Data.BoilingPoint
            && gases.Count > 0
            && gases.TrueForAll(gas => gas.Stated == None && AqueousSolution.IsSoluble(gas.Substance));
        return isInDoubt
            ? new(
                RefusalKind.MissingInput,
                $"{gases[0].Substance} may be dissolved in the water, or may be a gas above it. "
                    + "Write (l) behind it for a solution, or (g) for a gas."
            )
            : null;
    }

    private static bool IsLiquidWater(MixturePart part) =>
        part.Stated is None or Liquid && AqueousSolution.IsWater(part.Substance);

    private static List<MixturePart> AroundMelt(List<MixturePart> parts, double kelvin)
    {
        var host = parts.Where(part => !part.IsGas).MinBy(part => part.MeltsAt ?? kelvin);
        return parts.ConvertAll(part =>
            part.IsGas ? part : part with { Role = IsFiller(part) ? PartRole.Filler : PartRole.Melt }
        );

        bool IsFiller(MixturePart part) =>
            part.MeltsAt is { } own
            && own > kelvin
            && !Miscibility.Dissolves(part.Substance, own, host!.Substance, kelvin);
    }

    private static List<MixturePart> AroundWater(List<MixturePart> parts)
    {
        var water = parts.Where(IsLiquidWater).Sum(part => part.Grams);
        if (water == 0)
        {
            return parts;
        }

        var soluble = parts.FindAll(part =>
            !part.IsGas && part.Stated != Solid && AqueousSolution.IsSoluble(part.Substance)
        );
        var solids = soluble.FindAll(part => part.StateAlone(Physics.StandardKelvin) == Solid);
        var isDamp = water < LeastWater * (water + soluble.Sum(part => part.Grams));
        var solutes = isDamp ? [.. soluble.Except(solids)] : soluble;
        if (solutes.Count == 0)
        {
            return parts;
        }

        return parts.ConvertAll(part =>
            part switch
            {
                _ when IsLiquidWater(part) => part with { Role = PartRole.Solvent },
                _ when solutes.Contains(part) => part with { Role = PartRole.Solute },
                _ => part,
            }
        );
    }

    private List<MixturePart> WithRoles()
    {
        var parts = Alloy
            .Components(mixture.Substance)
            .Select(part => new MixturePart(mixture.OfComponent(part.Substance), part.MoleFraction))
            .ToList();

        // A method that only estimates gives its own sum, and knows nothing of states.
        if (!mixture.Method.HasTables)
        {
            return parts;
        }

        return mixture.StatedMelting is { } melting ? AroundMelt(parts, melting.Kelvin) : AroundWater(parts);
    }

    private StateOfMatter StateOf(MixturePart part, GasPhase gas, double kelvin)
    {
        if (part.Role == PartRole.Melt)
        {
            return kelvin <= mixture.StatedMelting!.Kelvin ? Solid : Liquid;
        }

        if (part.Stated == None && gas.VapourOf(part) is { } vapour && gas.ShareOf(vapour, kelvin) >= 1)
        {
            return Gas;
        }

        var alone = part.StateAlone(kelvin);
        var isDissolved = part.Role != PartRole.Filler && part.Role != PartRole.Alone && kelvin <= EndOfSolution;
        return isDissolved && alone == Solid ? Liquid : alone;
    }

    /// <summary>The first group of two or more like components that passes a test, among those that are left alone.</summary>
    private MixturePart[] AlikeWhere(Func<MixturePart[], bool> test)
    {
        var condensed = All.FindAll(part => part is { Role: PartRole.Alone, IsGas: false, Stated: not Liquid });
        var groups = condensed.Select(part =>
            condensed
                .Where(other => Miscibility.AreAlike(part.Substance, other.Substance))
                .DistinctBy(other => other.Substance)
                .ToArray()
        );
        return groups.FirstOrDefault(alike => alike.Length > 1 && test(alike)) ?? [];
    }
}

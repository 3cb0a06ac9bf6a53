using ThermoTyped.Kernels;
using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>Builds a species' curve over as wide a range as its data allow. Temperatures are in K.</summary>
internal sealed class SpeciesPlanner(Substance substance, MaterialOptions options)
{
    private const double Coldest = 200;
    private const double Hottest = 6000;

    // Smaller compounds of nonmetals are mostly gases or radicals, for which a crystal's estimate would be taken.
    private const int FewestAtomsOfCrystal = 6;

    // As a share of the heat of boiling.
    private const double FarOff = 0.15;

    private static readonly object Owner = new();

    private readonly SubstanceData _data = options.DataOf(substance.InState(None));

    private StateOfMatter Stated => substance.StatedPhase;

    /// <summary>The curve by our own data is kept with the substance, since one species serves many reactions.</summary>
    public Result<SpeciesCurve> Plan()
    {
        if (options.Methods.Count > 0 || options.Extrapolate)
        {
            return PlanAnew();
        }

        return (substance.Recall<Planned>(Owner) ?? substance.Keep(Owner, new Planned(PlanAnew()))).Curve;
    }

    private Result<SpeciesCurve> PlanAnew()
    {
        if (CheckKnown() is { } unknown)
        {
            return unknown;
        }

        if (Stated == Gas)
        {
            return Kept(Gas).Select(kept => new SpeciesCurve(substance, AnchoredPlan.AtRoom(kept)));
        }

        // A user's table may give a supercooled liquid its own standard values.
        var isOwnLiquid =
            Stated == Liquid
            && _data.Tables.Melt is { IsBuiltIn: false, FormationEnthalpy: not null, Entropy: not null };
        if (isOwnLiquid && Kept(Liquid).TryGet(out var liquid, out _))
        {
            return new SpeciesCurve(substance, AnchoredPlan.AtRoom(liquid));
        }

        if (
            !Widest(options, StateChoice.Any with { Assumed = AssumedWithoutMelting })
                .TryGet(out var plan, out var refusal)
        )
        {
            return refusal;
        }

        var stable = AnchoredPlan.AtRoom(plan);
        var gas = OwnGas(stable);
        // A tabulated gas tells more of its liquid than an estimate of the crystal does.
        if (
            gas is { IsTabulated: true }
            && !_data.States.Sublimes
            && stable.Formation is not { Refusal: null, Value.Source: ValueSource.Tabulated }
        )
        {
            stable = gas.Condensed(plan, _data.BoilingPoint!.Value, HeatOfBoiling(plan));
        }

        return Stated == None ? new SpeciesCurve(substance, stable, gas) : InStatedState(stable);
    }

    /// <summary>What melts at an estimate gets both states, and so needs none to be assumed.</summary>
    private StateOfMatter AssumedWithoutMelting => _data.States.IsGasAtRoom ? Stated : None;

    private Refusal? CheckKnown()
    {
        if (!_data.Tables.IsEmpty || !_data.Method.HasTables || substance.IsMolecule)
        {
            return null;
        }

        if (substance.IsOrganicFormula)
        {
            var inTables = Estimator.Find(Property.FormationEnthalpy, substance, Conditions.Standard, Method.Reference);
            return inTables.Refusal?.WithReason(inTables.Refusal.Reason + " Write the name of the one that you mean.");
        }

        var atoms = substance.Composition;
        var isOfNonmetals = atoms.Counts.All(atom => Elements.Get(atom.Element).Kind == ElementKind.Nonmetal);
        return isOfNonmetals && atoms.Total < FewestAtomsOfCrystal && Stated != Solid
            ? new(
                RefusalKind.NotCovered,
                "No table has it, and it may be a gas, whose formation enthalpy is not estimated."
            )
            : null;
    }

    /// <summary>The gas by its own standard values, which are better than those along the way from the solid.</summary>
    private AnchoredPlan? OwnGas(AnchoredPlan stable)
    {
        if (_data.BoilingPoint is not { } kelvin || kelvin > stable.Segments[^1].Max || _data.States.IsGasAtRoom)
        {
            return null;
        }

        var gas = Kept(Gas).TryGet(out var plan, out _) ? AnchoredPlan.AtRoom(plan) : null;
        if (gas is not { Formation.Refusal: null } || gas.Segments[^1].Max <= kelvin)
        {
            return null;
        }

        if (!stable.IsTabulated)
        {
            return gas.IsTabulated || (stable.Entropy.Refusal is not null && stable.Formation.Refusal is null)
                ? gas
                : null;
        }

        // A vapour is other than its formula says, as that of sulfur is, if the gas's Gibbs energy is far off there.
        var heat = gas.At(CurveFunction.Enthalpy, kelvin) - stable.At(CurveFunction.Enthalpy, kelvin);
        var entropy = gas.At(CurveFunction.Entropy, kelvin) - stable.At(CurveFunction.Entropy, kelvin);
        return gas.IsTabulated && Math.Abs(heat - (kelvin * entropy)) < FarOff * heat ? gas : null;
    }

    /// <summary>Tabulated, or else by Trouton's rule with room for liquids that hold together more.</summary>
    private Estimate HeatOfBoiling(MaterialPlan plan)
    {
        const double Entropy = 105;
        const double Error = 30;
        if (plan.Changes.HeatOfBoiling().TryGet(out var tabulated, out _))
        {
            return tabulated;
        }

        var perKelvin = new Answer(Entropy, Split: null, [])
        {
            MethodName = "trouton",
            Bounds = Interval.Between(Entropy - Error, Entropy + Error),
        };
        return Property.HeatOfBoiling.NewEstimate(perKelvin.Times(_data.BoilingPoint!.Value), substance);
    }

    /// <summary>One state throughout, which agrees with the stable curve where that is in the same state.</summary>
    private Result<SpeciesCurve> InStatedState(AnchoredPlan stable)
    {
        if (stable.Plan.Phases.FirstOrDefault(phase => phase.State == Stated) is not { } phase)
        {
            return new Refusal(RefusalKind.NotCovered, $"Nothing joins its {Stated.Word()} to its standard values.");
        }

        var kelvin = Math.Clamp(Physics.StandardKelvin, Math.BitIncrement(phase.Min), phase.Max);
        return Kept(Stated).Select(kept => new SpeciesCurve(substance, stable.Continued(kept, kelvin)));
    }

    private Result<MaterialPlan> Kept(StateOfMatter state) =>
        Widest(options, StateChoice.Only(state) with { IsDeliberate = true });

    /// <summary>Each end is that of one state's curve, so the widest range is the first of those pairs that can be planned.</summary>
    private Result<MaterialPlan> Widest(MaterialOptions asked, StateChoice states)
    {
        StateOfMatter[] all = [Solid, Liquid, Gas];
        var curves = all.Where(states.Allows).Select(CurveOf).OfType<Segment[]>().ToList();
        var starts = curves
            .Select(curve => Math.Max(Coldest, curve[0].Min))
            .Append(FittedRanges.Solid.Min)
            .Append(_data.BoilingPoint ?? Hottest);
        var ends = curves
            .Select(curve => Math.Min(Hottest, curve[^1].Max))
            .Append(_data.BoilingPoint ?? 0)
            .Append(_data.Melting?.Kelvin ?? 0);
        var ranges =
            from hot in ends.Where(end => end > Physics.StandardKelvin)
                .DefaultIfEmpty(Hottest)
                .Distinct()
                .OrderByDescending(end => end)
            from cold in starts.Where(start => start <= Physics.StandardKelvin).Distinct().Order()
            select new Journey(cold, hot);

        Refusal? last = null;
        foreach (var range in ranges)
        {
            var mustMelt = Stated == Liquid && states.Allows(Solid) && _data.EstimatedMelting is not null;
            var plan = MaterialPlanner.Between(
                substance,
                asked with
                {
                    EstimateMeltingPoint = mustMelt,
                },
                range,
                states
            );
            if (plan.Refusal is null)
            {
                return plan;
            }

            last = plan.Refusal;
        }

        return last!;
    }

    private Segment[]? CurveOf(StateOfMatter state)
    {
        var property = Property.HeatCapacityOf(state);
        return IdealMixture
            .Curve(options.MethodFor(property), property, _data.Substance, options.Extrapolate)
            .TryGet(out var curve, out _)
            ? curve
            : null;
    }

    private sealed record Planned(Result<SpeciesCurve> Curve);
}

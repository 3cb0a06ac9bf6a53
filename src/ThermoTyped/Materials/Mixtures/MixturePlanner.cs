using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>Plans a mixture over a range as the sum of its parts, each in its own state. Temperatures are in K.</summary>
internal sealed class MixturePlanner(SubstanceData data, MaterialOptions options, Journey journey)
{
    // A liquid with no tabulated gas may lose a noticeable share to a gas above this share of its boiling point.
    private const double Volatile = 0.7;

    private static readonly StateChoice NeverSolid = new(Liquid, Gas) { Assumed = Liquid, IsDeliberate = true };

    private static readonly StateChoice Dissolved = StateChoice.Only(Liquid) with { IsDeliberate = true };

    private static readonly StateChoice Undissolved = StateChoice.Only(Solid) with { IsDeliberate = true };

    private readonly MaterialPlan _plan = NewPlan(data, options, journey);
    private readonly List<PartPlan> _parts = [];

    /// <summary>What lies outside this was not asked for.</summary>
    public (double Min, double Max) Usual { get; init; } = (0, double.MaxValue);

    private MixtureParts Parts => data.Parts;

    private GasPhase Carrier => field ??= Parts.GasFrom(journey.Cold);

    private MaterialOptions OfPart => field ??= OptionsOfPart(options);

    /// <summary>
    /// Whether a substance is planned this way. A mixture is one body if all of it melts as one, or if the user has
    /// described it as a whole.
    /// </summary>
    public static bool Splits(SubstanceData data, MaterialOptions options)
    {
        if (
            !data.Substance.IsMixture
            || !data.Method.HasTables
            || data.Given.HasCurve
            || options.Transitions.Count > 0
            || data.Tables.TellsStates
        )
        {
            return false;
        }

        return data.StatedMelting is null
            ? !options.DescribesMelting
            : data.Parts.All.Exists(part => part.Role != PartRole.Melt);
    }

    /// <summary>What was given is of the whole mixture, and of no one part.</summary>
    public static MaterialOptions OptionsOfPart(MaterialOptions options) =>
        new() { Methods = options.Methods, Extrapolate = options.Extrapolate };

    /// <summary>The components that melt as one, with their options. Null if there are none.</summary>
    public static (Substance Substance, MaterialOptions Options, double Moles)? MeltOf(
        SubstanceData data,
        MaterialOptions options
    )
    {
        var parts = data.Parts.All.FindAll(part => part.Role == PartRole.Melt);
        if (parts.Count == 0)
        {
            return null;
        }

        var moles = parts.Sum(part => part.Moles);
        var own = OptionsOfPart(options) with
        {
            MeltingPoint = data.StatedMelting!.Temperature,
            EnthalpyOfMelting = options.EnthalpyOfMelting is { } heat
                ? MolarEnthalpy.FromJoulesPerMole(heat.JoulesPerMole / moles)
                : null,
        };
        return (
            Substance.Mix(MixtureBasis.Moles, parts.Select(part => (part.Substance.InState(None), part.Moles))),
            own,
            moles
        );
    }

    public Result<MaterialPlan> Plan()
    {
        var refusal = options.Check(journey)
            ?? _plan.Measured.Refusal
            ?? Parts.CheckDissolvedGas(journey.Cold)
            ?? AddMelt()
            ?? AddJointMelting()
            ?? Parts.All.Select(Add).FirstOrDefault(fault => fault is not null);
        if (refusal is not null)
        {
            return refusal;
        }

        new PartSum(_plan, _parts).Fill(Usual);
        _plan.Warnings.InsertRange(0, new MixtureWarnings(Parts, journey).All(_plan.JointMelting));
        _plan.Warnings.AddRange(_parts.SelectMany(part => part.Warnings).Select(WithRemedyOfComponent));
        return _plan.CheckMushyZone() is { } tooWide ? tooWide : _plan;
    }

    /// <summary>A heat always follows the diagram. A material does so only if it is asked to estimate its melting point.</summary>
    private static MaterialPlan NewPlan(SubstanceData data, MaterialOptions options, Journey journey)
    {
        var isAllMolten = data.Parts.All.TrueForAll(part => part.Data.TabulatedMelting?.Kelvin < journey.Cold);
        var followsDiagram =
            options.EstimateMeltingPoint
            || (journey.Start is not null && !isAllMolten && data.Parts.MayBeMolten(journey.Hot));
        var joint = followsDiagram ? JointMelting.Of(data) : null;
        var melting = joint is null ? data.StatedMelting : Melting.Of(joint.Liquidus);
        return new(data.Substance, options, melting) { IsSumOfParts = true, JointMelting = joint };
    }

    // The melting point that a user gives is the mixture's, and so does not settle one component's state.
    private static Warning WithRemedyOfComponent(Warning warning) =>
        warning.Kind == WarningKind.NoMeltingPoint ? warning with { Remedy = Remedy.StateComponent } : warning;

    private Refusal? AddMelt()
    {
        if (MeltOf(data, options) is not var (melt, own, moles))
        {
            return null;
        }

        var planned = MaterialPlanner.Between(melt, own, journey, StateChoice.Any);
        _parts.AddRange(planned.Refusal is null ? [new(planned.Value, moles)] : []);
        return planned.Refusal;
    }

    private Refusal? AddJointMelting()
    {
        if (_plan.JointMelting is not { } joint || journey.Hot <= joint.Solidus.Value)
        {
            return null;
        }

        _plan.Estimates.Add(joint.Liquidus);
        _plan.GradualChanges.AddRange(joint.Within(journey) is { } gradual ? [gradual] : []);
        return joint
            .Members.Select(part => AddMember(part, joint)?.InContext($"{part.Substance}: "))
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>A solid that dwindles, and a liquid that grows.</summary>
    private Refusal? AddMember(MixturePart part, JointMelting joint)
    {
        return AddBody(journey.Within(0, joint.EndOf(part)), Undissolved, kelvin => 1 - joint.Molten(part, kelvin))
            ?? AddBody(journey.Within(joint.Solidus.Value, double.MaxValue), NeverSolid, kelvin =>
                joint.Molten(part, kelvin)
            );

        Refusal? AddBody(Journey? range, StateChoice states, Func<double, double> presence)
        {
            if (range is null)
            {
                return null;
            }

            var planned = MaterialPlanner.Between(part.Substance, OfPart, range, states);
            PartPlan[] body = planned.TryGet(out var plan, out _)
                ? [new(plan, part.Moles) { Presence = presence, BesideThePoint = [WarningKind.NoMeltingPoint] }]
                : [];
            _parts.AddRange(body);
            return planned.Refusal;
        }
    }

    private Refusal? Add(MixturePart part)
    {
        var refusal = part.Role switch
        {
            PartRole.Melt => null,
            _ when _plan.JointMelting is { } joint
                    && joint.Members.Contains(part)
                    && journey.Hot > joint.Solidus.Value => null,
            PartRole.Solute => AddSolute(part),
            _ when Carrier.VapourOf(part) is { } vapour => AddVapour(part, vapour),
            PartRole.Solvent => Add(part, journey, NeverSolid),
            _ => AddAlone(part),
        };
        return refusal?.InContext($"{part.Substance}: ");
    }

    private Refusal? AddAlone(MixturePart part)
    {
        var mayEvaporate = Carrier.HasCarrier && part.Stated == None && !part.IsGas;
        if (
            mayEvaporate
            && part.Data.BoilingPoint is { } boiling
            && journey.Hot > Volatile * boiling
            && journey.Cold < boiling
        )
        {
            var text =
                $"{part.Substance} may evaporate into the gas below its boiling point, and the heat of that is not known.";
            _plan.Warnings.Add(new(WarningKind.PastBoiling, text));
        }

        var choice = journey.Start is { } start ? part.Data.Stated.StartingAt(start) : part.Data.Stated.OfComponent();
        return choice.TryGet(out var states, out var refusal) ? Add(part, journey, states) : refusal;
    }

    /// <summary>What is a liquid by itself boils off in its turn. Anything else is set free when the water has boiled.</summary>
    private Refusal? AddSolute(MixturePart part)
    {
        var end = Parts.EndOfSolution;
        if (part.MeltsAt < end && !part.Data.States.IsGasAtRoom)
        {
            return Add(part, journey, NeverSolid);
        }

        return Add(part, journey.Within(0, end), Dissolved)
            ?? Add(part, journey.Within(end, double.MaxValue), StateChoice.Any);
    }

    private Refusal? AddVapour(MixturePart part, Vapour vapour)
    {
        var dew = Carrier.WhereShareIs(vapour, 1);
        var onlyGas = StateChoice.Only(Gas) with { IsDeliberate = true };
        if (part.Stated == Gas && !(journey.Start >= dew))
        {
            var although = $"in this mixture it condenses below its dew point, {dew.Text("F1")} K";
            return Add(
                part,
                journey,
                onlyGas with
                {
                    Warning = journey.Cold < dew ? part.Data.Stated.Kept(although) : null,
                }
            );
        }

        if (journey.Within(0, dew) is not { } below)
        {
            return Add(part, journey, onlyGas);
        }

        if (Evaporation.Of(Carrier, vapour, below) is not { } evaporation)
        {
            return Add(part, journey, part.Role == PartRole.Solvent ? NeverSolid : StateChoice.Any);
        }

        _plan.GradualChanges.Add(evaporation);
        var text =
            $"{part.Substance} has its dew point at {dew.Text("F1")} K. Below that the gas is saturated with it, at 1 atm.";
        _plan.Warnings.Add(new(WarningKind.DewPoint, text));

        var condensed = part.Role == PartRole.Solvent ? NeverSolid : StateChoice.Any;
        return Add(part, below, condensed, kelvin =>
            Carrier.ShareOf(vapour, kelvin) is > GasPhase.Trace and var share ? share : 0
        ) ?? Add(part, journey.Within(dew, double.MaxValue), onlyGas);
    }

    private Refusal? Add(MixturePart part, Journey? range, StateChoice states, Func<double, double>? shareInGas = null)
    {
        if (range is null)
        {
            return null;
        }

        if (!MaterialPlanner.Between(part.Substance, OfPart, range, states).TryGet(out var plan, out var refusal))
        {
            return refusal;
        }

        WarningKind[] ofSolute =
            part.Role == PartRole.Solute && states.IsDeliberate ? [WarningKind.NoMeltingPoint] : [];
        WarningKind[] ofSolid = states == Dissolved ? [WarningKind.BeyondTable, WarningKind.PastBoiling] : [];
        _parts.Add(
            new(plan, part.Moles) { ShareInGas = shareInGas ?? (_ => 0), BesideThePoint = [.. ofSolute, .. ofSolid] }
        );
        return null;
    }
}

using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>
/// Like components of a mixture, which melt together from their solidus to their liquidus as their diagram says.
/// Temperatures are in K, and heats in J per mole of the whole mixture.
/// </summary>
internal sealed class JointMelting
{
    private static readonly StateChange Melts = new(Solid, Liquid);

    private readonly Substance _mixture;
    private readonly MeltingSystem _system;
    private readonly double[] _shares;

    private JointMelting(Substance mixture, MixturePart[] members, MeltingSystem system)
    {
        _mixture = mixture;
        _system = system;
        _shares = system.SharesOf(members.Select(part => part.Moles));
        Members = members;
        Liquidus = Property.MeltingPoint.NewEstimate(system.Liquidus(_shares), mixture);
    }

    public MixturePart[] Members { get; }

    public Estimate Liquidus { get; }

    public Answer Solidus => field ??= Liquidus.Answer.Solidus!();

    /// <summary>What the eutectic among it takes up at the solidus.</summary>
    public (Estimate Heat, StateChange Change) AtSolidus =>
        (Property.FusionEnthalpy.NewEstimate(Heats[0], _mixture), Melts);

    private List<MoltenShares> Path => field ??= FreezingPath.Of(_system.Diagram, _shares);

    // What it takes to reach each point of the path from the one before.
    private List<Answer> Heats => field ??= [.. Path.Select(HeatUpTo)];

    /// <summary>Null unless one group of like components melts, among nothing but gases and what stays solid.</summary>
    public static JointMelting? Of(SubstanceData data)
    {
        var parts = data.Parts;
        var mayMelt =
            data is
            { Substance.IsMixture: true, StatedMelting: null, Method: { HasTables: true, WithoutTables: not null } };
        if (!mayMelt || parts.FirstToMelt() is not { Length: > 1 } members || !Array.TrueForAll(members, HasOwnMelt))
        {
            return null;
        }

        if (!MeltingSystem.Of(members.Select(part => part.Data)).TryGet(out var system, out _))
        {
            return null;
        }

        var melting = new JointMelting(data.Substance, members, system);
        var liquidus = melting.Liquidus.Value;
        var boilsFirst = members.Any(part => part.Data.BoilingPoint < liquidus);
        return parts.StayApartFrom(members, liquidus) && !boilsFirst ? melting : null;
    }

    /// <summary>The options for a chart or a file, which show a mixture's melting unasked, unless it is a liquid anyway.</summary>
    public static MaterialOptions Shown(Substance substance, MaterialOptions options)
    {
        var data = options.DataOf(substance);
        var coldest = options.MinTemperature?.Kelvin ?? Physics.StandardKelvin;
        var melts = MixturePlanner.Splits(data, options) && Of(data)?.Liquidus.Value > coldest;
        return melts ? options with { EstimateMeltingPoint = true } : options;
    }

    /// <summary>Per mole of one member. It is null for any other substance.</summary>
    public Answer? HeatOfMeltingAt(double kelvin, Substance member) =>
        Array.Find(_system.Crystals, crystal => crystal.Substance == member)?.HeatOfMeltingAt(kelvin);

    /// <summary>The share of a member that is liquid.</summary>
    public double Molten(MixturePart member, double kelvin)
    {
        var place = Array.IndexOf(Members, member);
        return Along(kelvin, index => Path[index].Shares[place]);
    }

    /// <summary>The middle of the step of the path that holds a temperature. Outside the path it is that temperature.</summary>
    public double MiddleOfStep(double kelvin) =>
        Path.FindIndex(point => point.Kelvin >= kelvin) is > 0 and var next
            ? (Path[next - 1].Kelvin + Path[next].Kelvin) / 2
            : kelvin;

    /// <summary>Where the last of a member has melted.</summary>
    public double EndOf(MixturePart member) =>
        Path.Find(point => point.Shares[Array.IndexOf(Members, member)] >= 1).Kelvin;

    /// <summary>The heat that the rest takes up above the solidus. Null if none of that is within a range.</summary>
    public GradualChange? Within(Journey journey)
    {
        PhaseSegment[] pieces =
        [
            .. from index in Enumerable.Range(1, Path.Count - 1)
            let range = journey.Within(Path[index - 1].Kelvin, Path[index].Kelvin)
            where range is not null
            let perKelvin = Heats[index].Times(1 / (Path[index].Kelvin - Path[index - 1].Kelvin))
            let estimate = Property.MixedHeatCapacity.NewEstimate(perKelvin, _mixture)
            select new PhaseSegment(Segment.Constant(perKelvin.Value, range.Cold, range.Hot), None, _ => estimate),
        ];
        return pieces.Length > 0 ? new(Melts, pieces) : null;
    }

    /// <summary>The error in a heat of warming, if the melting truly lies lower or higher.</summary>
    public Interval ErrorBetween(double cold, double hot)
    {
        if (cold >= hot)
        {
            return Interval.NoError;
        }

        var (missed, gained) = ErrorAt(hot).Plus(ErrorAt(cold).Times(-1)).AsPair()!.Value;
        var counted = LatentHeat(hot) - LatentHeat(cold);

        // The heat's own error is counted too, so what is missed is of the least heat, and what is gained of the most.
        var heat = Heats.Sum(step => step.Value);
        var (least, most) = Heats.Select(step => step.Bounds).Sum().AsPair() ?? (heat, heat);
        return Interval.Between(Math.Max(missed, -counted) * least / heat, gained * most / heat);
    }

    public IEnumerable<Warning> Warnings(Journey journey)
    {
        if (journey.Hot <= Solidus.Bounds.Low || journey.Cold >= Liquidus.High)
        {
            return [];
        }

        var names = Members.Select(part => part.Substance.Name).Listed();
        var solidus = Property.Solidus.NewEstimate(Solidus, _mixture);
        var where =
            Path.Count == 1
                ? $"at {EstimatedMelting.Describe(Liquidus)}"
                : $"from {EstimatedMelting.Describe(solidus)} to {EstimatedMelting.Describe(Liquidus)}";
        var text = $"{names} are estimated to melt together, {where}.";
        var ofDiagram = Liquidus.TypedWarnings.Where(warning => warning.Kind != WarningKind.Liquidus);
        return ofDiagram.Prepend(new(WarningKind.EstimatedMeltingPoint, text) { Remedy = Remedy.GiveMeltingPoint });
    }

    // What decomposes or sublimes instead has only a guess for its melt.
    private static bool HasOwnMelt(MixturePart part) =>
        part.Stated == None
        && !part.Data.States.Sublimes
        && (part.Data.TabulatedMelting is not null || part.Data.Tables.LimitedSolid is null);

    private Answer HeatUpTo(MoltenShares point, int index)
    {
        var before = index == 0 ? point with { Shares = new double[Members.Length] } : Path[index - 1];
        var moles = Members.Select((part, place) => part.Moles * (point.Shares[place] - before.Shares[place]));
        return _system.HeatOfMelting([.. moles], (before.Kelvin + point.Kelvin) / 2);
    }

    private double LatentHeat(double kelvin) => Along(kelvin, index => Heats.Take(index + 1).Sum(heat => heat.Value));

    private Interval ErrorAt(double kelvin)
    {
        var way =
            kelvin >= Liquidus.Value ? 1 : Math.Max(0, (kelvin - Solidus.Value) / (Liquidus.Value - Solidus.Value));
        var (early, late) = Solidus.Error.Toward(Liquidus.Answer.Error, way).AsPair()!.Value;
        return Interval.Between(LatentHeat(kelvin - late), LatentHeat(kelvin - early)).Plus(-LatentHeat(kelvin));
    }

    /// <summary>What is nothing up to the solidus, and then runs straight from each point of the path to the next.</summary>
    private double Along(double kelvin, Func<int, double> valueAt)
    {
        var next = Path.FindIndex(point => point.Kelvin >= kelvin);
        if (next <= 0)
        {
            return next == 0 ? 0 : valueAt(Path.Count - 1);
        }

        var way = (kelvin - Path[next - 1].Kelvin) / (Path[next].Kelvin - Path[next - 1].Kelvin);
        return double.Lerp(valueAt(next - 1), valueAt(next), way);
    }
}

using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>A material's phases, checked, with where each number came from.</summary>
/// <param name="substance">What it is made of.</param>
/// <param name="options">What the user asked for.</param>
/// <param name="melting">The melting point that it uses, if it has one.</param>
internal sealed class MaterialPlan(Substance substance, MaterialOptions options, Melting? melting)
{
    private readonly List<MaterialPhase> _phases = [];
    private readonly List<PhaseSegment> _segments = [];

    public Substance Substance => substance;

    public MaterialOptions Options => options;

    public Melting? Melting => melting;

    public SubstanceData Data { get; } = options.DataOf(substance);

    /// <summary>The states that one body may take.</summary>
    public StateChoice States { get; init; } = StateChoice.Any;

    /// <summary>Whether it is the sum of parts that were planned one by one, and have brought their own warnings.</summary>
    public bool IsSumOfParts { get; init; }

    /// <summary>Whether it joins finished materials, whose own options its substance knows nothing of.</summary>
    public bool IsComposite { get; init; }

    /// <summary>Its components that melt together over a range, if any do. Its melting point is then their liquidus.</summary>
    public JointMelting? JointMelting { get; init; }

    /// <summary>The heats that are taken up over a range, as by a vapour below its dew point. Its pieces include them.</summary>
    public List<GradualChange> GradualChanges { get; } = [];

    /// <summary>The mass that its values are for. With no compound, a curve that was given may tell it.</summary>
    public double? Kilograms =>
        new[]
        {
            substance.KilogramsPerUnit,
            (options.Solid ?? options.Liquid)?.MolarMass.KilogramsPerMole,
        }.FirstOrDefault(mass => mass > 0);

    public Refusal NoMass => substance.InputError ?? Refusal.Needs("a molar mass");

    /// <summary>The phases whose heats are taken up at one temperature, and not across the mushy zone.</summary>
    public IEnumerable<MaterialPhase> SharplyEntered =>
        _phases.Where(phase =>
            phase.EntryHeat is not null
            && !(HasMushyZone && phase.Min >= MushyZone.Solidus && phase.Min <= MushyZone.Liquidus)
        );

    /// <summary>Those of a composite's materials, which are gathered only when they are read.</summary>
    public IEnumerable<Warning> WarningsOfParts { get; set; } = [];

    public PhaseChanges Changes => new(Data, options);

    public MeasuredPieces Measured => field ??= new(this);

    /// <summary>Where H and S are counted from. It is null if the range holds 298.15 K.</summary>
    public Origin? Origin { get; set; }

    /// <summary>Coldest first.</summary>
    public IReadOnlyList<MaterialPhase> Phases => _phases;

    /// <summary>The pieces of all the phases, coldest first.</summary>
    public IReadOnlyList<PhaseSegment> Segments => _segments;

    /// <summary>One for each thermal piece that was not given.</summary>
    public List<Estimate> Estimates { get; } = [];

    /// <summary>The warnings of the curves at their ends, and of the range.</summary>
    public List<Warning> Warnings { get; } = [];

    /// <summary>Where what the user gave of the solid does not sit well with the tables.</summary>
    public IEnumerable<Warning> WarningsOfSolid =>
        Changes.Warnings(endOfSolid: _phases.FindLast(phase => phase.State == StateOfMatter.Solid)?.Max ?? 0);

    /// <summary>Where a value that the user gave may be in another unit.</summary>
    public List<Warning> WarningsOfGiven => field ??= [.. options.WarningsFor(substance)];

    /// <summary>
    /// The error of H over each piece's part above 298.15 K, by the temperature at which the piece ends.
    /// </summary>
    public ConcurrentDictionary<double, Interval> ErrorsOfCrossed => field ??= new();

    /// <summary>Each once, and one note of ideal mixing for all its phases.</summary>
    public IEnumerable<Warning> AllWarnings =>
        WarningsOfStates
            .Concat(
                IsComposite
                    ? WarningsOfParts
                    : Relevant(Estimates.SelectMany(estimate => estimate.TypedWarnings).Concat(Warnings))
            )
            .Concat(WarningsOfSolid)
            .Concat(WarningsOfGiven)
            .Concat(Measured.Warnings)
            .DistinctBy(warning => warning.Kind == WarningKind.IdealMixture ? null : warning)
            .OrderByDescending(warning => warning.Weight == WarningWeight.Serious);

    /// <summary>Whether melting is spread over a zone inside the range.</summary>
    public bool HasMushyZone =>
        options.MushyWidth > 0
        && melting?.Kelvin > _segments[0].Segment.Min
        && melting.Kelvin < _segments[^1].Segment.Max;

    /// <summary>Where melting starts and ends, in K.</summary>
    public (double Solidus, double Liquidus) MushyZone =>
        (melting!.Kelvin - (options.MushyWidth / 2), melting.Kelvin + (options.MushyWidth / 2));

    /// <summary>The range in K without the ends that go past the table unasked.</summary>
    public (double Min, double Max) UsualRange
    {
        get
        {
            var asked = _segments.FindAll(piece => !piece.IsBeyondUsualRange);
            var pieces = asked.Count > 0 ? asked : _segments;
            return (pieces[0].Segment.Min, pieces[^1].Segment.Max);
        }
    }

    /// <summary>The one warning for those ends, if there are any.</summary>
    public Warning? WarningBeyondUsualRange =>
        _segments.Exists(piece => piece.IsBeyondUsualRange)
            ? new(
                WarningKind.BeyondTable,
                $"Outside {UsualRange.Min.Text()} to {UsualRange.Max.Text()} K this goes past the table, "
                    + "and its Cp is estimated."
            )
            : null;

    private IEnumerable<Warning> WarningsOfStates =>
        IsSumOfParts
            ? []
            : RangeWarnings
                .OfDecomposing(this)
                .Concat(RangeWarnings.OfBoiling(this))
                .Prepend(RangeWarnings.OfDroppedMelting(this))
                .Prepend(States.Warning)
                .OfType<Warning>();

    public void Warn(Warning? warning) => Warnings.AddRange(warning is null ? [] : [warning]);

    /// <summary>Leaves out what single values say of their state, where the plan says it once or has settled it.</summary>
    public IEnumerable<Warning> Relevant(IEnumerable<Warning> warnings)
    {
        var isSettled = States.IsDeliberate || Warnings.Exists(warning => warning.Kind == WarningKind.NoMeltingPoint);
        WarningKind[] said = isSettled
            ? [WarningKind.PastBoiling, WarningKind.OtherState, WarningKind.ProbablyOtherState]
            : [WarningKind.PastBoiling];
        return IsSumOfParts ? warnings : warnings.Where(warning => !said.Contains(warning.Kind));
    }

    /// <summary>What a piece is made of at a temperature in K.</summary>
    public List<Portion> PortionsOf(PhaseSegment piece, double kelvin) =>
        piece.PortionsAt?.Invoke(kelvin) ?? [new(this, piece.State, 1)];

    /// <summary>The piece at a temperature in K, or the nearest one. A boundary belongs to the colder piece.</summary>
    public PhaseSegment PieceAt(double kelvin) => _segments.Find(piece => kelvin <= piece.Segment.Max) ?? _segments[^1];

    /// <summary>The zone may swallow a tabulated transition, but not one that the user placed.</summary>
    public Refusal? CheckMushyZone()
    {
        if (options.MushyWidth == 0 || melting is null)
        {
            return null;
        }

        var (solidus, liquidus) = MushyZone;
        var min = _segments[0].Segment.Min;
        var max = _segments[^1].Segment.Max;
        var isLeftOut = max <= solidus || min >= liquidus;
        var isInside =
            solidus > min
            && liquidus < max
            && !(liquidus >= _phases.Find(phase => phase.State == StateOfMatter.Gas)?.Min);
        return isLeftOut || (isInside && options.Transitions.All(given => given.Temperature.Kelvin < solidus))
            ? null
            : new(
                RefusalKind.InvalidValue,
                "The mushy zone reaches past the phases on either side of the melting point. Narrow it."
            );
    }

    /// <summary>
    /// Adds a phase at the hot end. One that is entered with no heat only continues the last of its state.
    /// </summary>
    public void Add(MaterialPhase phase)
    {
        _segments.AddRange(phase.Pieces);
        if (phase.EntryHeat is null && _phases is [.., var last] && last.Name == phase.Name)
        {
            _phases[^1] = last with { Pieces = [.. last.Pieces, .. phase.Pieces] };
            return;
        }

        _phases.Add(phase);
    }

    /// <summary>A property at a temperature in K: given, tabulated or estimated.</summary>
    public Result<Estimate> Value(Property property, double kelvin) => Data.Value(property, ConditionsAt(kelvin));

    public Conditions ConditionsAt(double kelvin) =>
        new()
        {
            Temperature = Temperature.FromKelvin(kelvin),
            MeltingPoint = melting?.Temperature,
            MeltingEstimate = melting?.Estimate,
            Extrapolate = options.Extrapolate,
        };

    /// <summary>The heat of melting, given or not. The plan must have a melting point.</summary>
    public Result<Estimate> HeatOfMelting() => Value(Property.FusionEnthalpy, melting!.Kelvin);
}

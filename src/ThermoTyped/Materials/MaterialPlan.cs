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

    public PhaseChanges Changes => new(Data, options);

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

    public IEnumerable<Warning> AllWarnings =>
        Estimates
            .SelectMany(estimate => estimate.TypedWarnings)
            .Concat(Warnings)
            .Concat(WarningsOfSolid)
            .Concat(WarningsOfGiven)
            .Distinct();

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

    /// <summary>
    /// Adds a phase at the hot end. One that is entered with no heat only continues the last of its state.
    /// </summary>
    public void Add(MaterialPhase phase)
    {
        _segments.AddRange(phase.Pieces);
        if (phase.EntryHeat is null && _phases is [.., var last] && last.State == phase.State)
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

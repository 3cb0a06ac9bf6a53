namespace ThermoTyped;

/// <summary>Moves a material's pieces and densities to the points that the user has measured.</summary>
internal sealed class MeasuredPieces
{
    private readonly MaterialPlan _plan;
    private readonly Dictionary<Property, Correction> _corrections = [];

    public MeasuredPieces(MaterialPlan plan)
    {
        _plan = plan;
        var conditions = plan.ConditionsAt(Physics.StandardKelvin) with { Points = plan.Options.Points };
        foreach (
            var property in plan
                .Options.Points.Select(point => point.Property)
                .Distinct()
                .Where(property => !property.IsTransport)
        )
        {
            if (Correction.Of(property, plan.Data, conditions).TryGet(out var correction, out var refusal))
            {
                _corrections[property] = correction!;
            }

            Refusal ??= refusal;
        }
    }

    /// <summary>Why a point cannot be used, if one cannot.</summary>
    public Refusal? Refusal { get; }

    /// <summary>Those of the heat capacities. A density's go with that.</summary>
    public IEnumerable<Warning> Warnings =>
        _corrections
            .Where(entry => entry.Key.IsHeatCapacity)
            .SelectMany(entry => IsUsed(entry.Key) ? entry.Value.Warnings : [Unused(entry.Key)]);

    public bool Has(Property property) => _corrections.ContainsKey(property);

    public IEnumerable<PhaseSegment> Move(PhaseSegment piece)
    {
        var property = Property.HeatCapacityOf(piece.State);
        if (!_corrections.TryGetValue(property, out var correction))
        {
            return [piece];
        }

        return correction
            .Move(piece.Segment)
            .Select(segment => piece with { Segment = segment, EstimateAt = kelvin => MovedAt(segment, kelvin) });

        // The boundary between two pieces belongs to the colder one.
        Estimate? MovedAt(Segment segment, double kelvin) =>
            piece.EstimateAt(kelvin) is { } unmoved
                ? property.NewEstimate(
                    correction.Move(unmoved.Answer, Math.Max(kelvin, Math.BitIncrement(segment.Min))),
                    _plan.Substance
                )
                : null;
    }

    public Answer Move(Property property, Answer answer, double kelvin) =>
        _corrections.TryGetValue(property, out var correction) ? correction.Move(answer, kelvin) : answer;

    private static Warning Unused(Property property) =>
        new(
            WarningKind.UnusedInput,
            $"The points of the {property.Label} are not used: this range has no {property.State.Word()}, or its curve was given."
        );

    private bool IsUsed(Property property) =>
        _plan.Segments.Any(piece => piece.State == property.State && piece.Source != ValueSource.Given);
}

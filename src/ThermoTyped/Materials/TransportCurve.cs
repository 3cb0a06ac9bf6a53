using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A material's viscosity or conductivity in SI, over the states that have it. Temperatures are in K.</summary>
internal sealed class TransportCurve
{
    // The share by which the segments may miss the method's own values.
    private const double Tolerance = 2e-4;

    private readonly MaterialPlan _plan;
    private readonly List<Run> _runs = [];
    private readonly SegmentTables? _tables;

    // Why the other states have none.
    private readonly List<Refusal> _lacks = [];

    /// <param name="plan">The material.</param>
    /// <param name="properties">That of each state, the colder first.</param>
    private TransportCurve(MaterialPlan plan, Property[] properties)
    {
        _plan = plan;
        Array.ForEach(properties, AddRun);

        var zone = MeltingZone();

        // A mixture that melts part by part has no value between its solid and its liquid.
        if (zone is null && Gap is not null)
        {
            _runs.RemoveAt(0);
        }

        // A melt flows, and takes heat, from where it starts to form.
        if (plan.HasMushyZone && _runs is [{ Property.State: StateOfMatter.Liquid } alone])
        {
            _runs[0] = alone with { Min = Math.Min(alone.Min, plan.MushyZone.Solidus) };
        }

        Segment[] sharp =
        [
            .. _runs.SelectMany(run =>
                Parabolas.Following(run.Min, run.Max, Tolerance, kelvin => Ask(run.Property, kelvin).Value.Value)
            ),
        ];
        var joined = zone is not null && _runs.Count > 1 ? [.. Parabolas.WithMushyZone(sharp, zone.Value)] : sharp;
        var holdsEdges = plan.Options.OutOfRange == OutOfRange.HoldEdge;
        Segments = Array.ConvertAll(joined, segment => segment with { HoldsEdges = holdsEdges });
        _tables = SegmentTables.Of(Segments);
    }

    /// <summary>Empty if no state has the property.</summary>
    public Segment[] Segments { get; }

    /// <summary>One for each state, from the middle of its range, with the warnings of its ends too.</summary>
    public IEnumerable<Estimate> Estimates => _runs.Select(Summary);

    /// <summary>Why some state has no value, if one has none.</summary>
    public Refusal? Lack =>
        _lacks is [var first, ..] ? first.WithReason(Prose.Join(_lacks.Select(lack => lack.Reason))) : null;

    /// <summary>The range between the solid and the liquid, if they do not meet.</summary>
    private (double, double)? Gap =>
        _runs is [var solid, var liquid] && solid.Max < liquid.Min ? (solid.Max, liquid.Min) : null;

    /// <summary>The curve of these properties, of which there is one for each state, the colder first.</summary>
    public static TransportCurve Of(MaterialPlan plan, params Property[] properties) => new(plan, properties);

    public Result<double> At(double kelvin)
    {
        if (Segments.Length == 0)
        {
            return Lack!;
        }

        return new Piecewise(Segments).At(CurveFunction.HeatCapacity, kelvin).TryGet(out var value, out var refusal)
            ? value
            : Explained(refusal);
    }

    public void Map(ReadOnlySpan<double> kelvins, Span<double> results)
    {
        Refusal.ThrowIfAny(Segments.Length == 0 ? Lack : null);
        if (new Piecewise(Segments, _tables).TryMap(CurveFunction.HeatCapacity, kelvins, results) is { } refusal)
        {
            Refusal.ThrowIfAny(Explained(refusal));
        }
    }

    /// <summary>The method's own answer, with its interval. A boundary belongs to the colder state.</summary>
    public Answer AnswerAt(double kelvin) =>
        Ask((_runs.Find(run => kelvin <= run.Max) ?? _runs[^1]).Property, kelvin).Value;

    /// <summary>Where it melts over a range, across which the value runs straight.</summary>
    private (double Solidus, double Liquidus)? MeltingZone()
    {
        if (_plan.HasMushyZone)
        {
            return _plan.MushyZone;
        }

        return _plan.GradualChanges.Exists(gradual => gradual.Change.Hotter == StateOfMatter.Liquid) ? Gap : null;
    }

    private Refusal Explained(Refusal outside)
    {
        var states =
            $"The material has this property only as a {_runs.Select(run => run.Property.State.Word()).Listed()}.";
        return outside.WithReason(Prose.Join([outside.Reason, states, .. _lacks.Select(lack => lack.Reason)]));
    }

    private void AddRun(Property property)
    {
        if (_plan.IsComposite)
        {
            var reason = $"A composite's {property.Label} depends on how its parts are arranged, and is not estimated.";
            _lacks.Add(new(RefusalKind.NotCovered, reason));
            return;
        }

        var pieces = _plan.Segments.Where(piece => piece.State == property.State).ToList();
        if (pieces.Count == 0)
        {
            _lacks.Add(
                new(
                    RefusalKind.OutOfRange,
                    $"{_plan.Substance} is nowhere wholly {property.State.Word()} in this range."
                )
            );
            return;
        }

        var run = new Run(property, pieces[0].Segment.Min, pieces[^1].Segment.Max);
        if ((Ask(property, run.Min).Refusal ?? Ask(property, run.Max).Refusal) is { } refusal)
        {
            _lacks.Add(refusal);
            return;
        }

        _runs.Add(run);
    }

    private Estimate Summary(Run run)
    {
        var middle = Ask(run.Property, (run.Min + run.Max) / 2).Value;
        var ofEnds = Ask(run.Property, run.Min).Value.Warnings.Concat(Ask(run.Property, run.Max).Value.Warnings);
        return run.Property.NewEstimate(middle.Warn(ofEnds), _plan.Substance);
    }

    // The material's range is settled, so these must reach wherever that does.
    private Result<Answer> Ask(Property property, double kelvin)
    {
        var substance = _plan.Substance;
        var options = _plan.Options;
        var conditions = _plan.ConditionsAt(kelvin) with
        {
            Extrapolate = true,
            Points = options.Points,
            Constants = options.ConstantsOf(substance.Sheet),
        };
        var isGiven = conditions.Constants[property] is not null || conditions.HasPointsOf(property);
        return substance.IsPerKilogram && !isGiven
            ? new Refusal(
                RefusalKind.NotCovered,
                $"The {property.Label} of {substance} is not known. " + property.HowToGive!
            )
            : _plan.Data.ValueByMethod(property, conditions);
    }

    private sealed record Run(Property Property, double Min, double Max);
}

namespace ThermoTyped;

/// <summary>Holds the user's points against a curve, and decides how each stretch of that is moved. Temperatures are in K.</summary>
internal sealed class CorrectionBuilder(Property property, SubstanceData data, Conditions conditions)
{
    // A point this share outside a table's range, as one at 20 °C is, still speaks of that table.
    private const double NearTable = 0.1;

    private const double MostErrorsApart = 3;

    private readonly Drift _drift = Drift.Of(property, data.Substance.IsOrganic);
    private readonly List<Warning> _warnings = [];

    private Substance Substance => data.Substance;

    public Result<Correction?> Build()
    {
        var points = new List<ComparedPoint>();
        var own = conditions.Points.Where(point => point.Property == property);
        foreach (var same in own.GroupBy(point => Math.Round(point.Kelvin, 6)).OrderBy(same => same.Key))
        {
            var kelvin = same.First().Kelvin;
            var value = same.Average(point => point.Value);
            if (!Unmoved(kelvin, conditions.Extrapolate).TryGet(out var answer, out var refusal))
            {
                return refusal.InContext($"The point at {kelvin.Text()} K cannot be used. ");
            }

            points.Add(new(kelvin, value, answer));
            _warnings.AddRange(Doubts(kelvin, value).OfType<Warning>());
        }

        return new Correction(property, _drift, Shifts(points), _warnings);
    }

    private static Miss[] MissesOf(IEnumerable<ComparedPoint> points, double scale = 0) =>
        [.. points.Select(point => new Miss(point.Kelvin, point.Miss - scale))];

    private Result<Answer> Unmoved(double kelvin, bool extrapolate) =>
        data.ValueByMethod(
            property,
            conditions with
            {
                Temperature = Temperature.FromKelvin(kelvin),
                Points = [],
                Extrapolate = extrapolate,
            }
        );

    private IEnumerable<Warning?> Doubts(double kelvin, double value)
    {
        yield return Plausibility.Check(property, value, Substance, kelvin: kelvin);

        var stable = data.ForWarnings.States.Stable(kelvin);
        if (stable != StateOfMatter.None && stable != property.State)
        {
            var text =
                $"The {property.Label} was given at {kelvin.Text()} K, where {Substance} is a {stable.Word()}. Check that temperature and its unit.";
            yield return new(WarningKind.ConflictWithTable, text);
        }
    }

    /// <summary>From cold to hot. Each tabulated crystal form is moved by its own points, and what is estimated beyond stays joined to it.</summary>
    private List<Shift> Shifts(List<ComparedPoint> points)
    {
        var phases = property.IsHeatCapacity ? data.TablesFor(property).In(property.State) : [];
        if (phases.Length == 0)
        {
            var everywhere = (0, double.MaxValue);
            return
            [
                points.TrueForAll(point => point.IsTabulated)
                    ? OfTable(everywhere, points)
                    : Of(everywhere, 0, MissesOf(points), points),
            ];
        }

        var min = phases[0].Min;
        var max = phases[^1].Max;
        var below = points.FindAll(point => !point.IsTabulated && point.Kelvin < (1 - NearTable) * min);
        var above = points.FindAll(point => !point.IsTabulated && point.Kelvin > (1 + NearTable) * max);
        var byForm = points
            .Except(below)
            .Except(above)
            .ToLookup(point => Transitions(phases).Count(kelvin => kelvin < point.Kelvin));
        double[] ends = [min, .. Transitions(phases), max];
        var forms = ends.Zip(ends.Skip(1)).Select((range, form) => OfTable(range, [.. byForm[form]])).ToList();
        return
        [
            Beyond((0, Math.BitDecrement(min)), min, forms[0], below),
            .. forms,
            Beyond((max, double.MaxValue), max, forms[^1], above),
        ];
    }

    private static IEnumerable<double> Transitions(ScaledPhase[] phases) =>
        phases.Skip(1).Where(phase => phase.EntryHeat > 0).Select(phase => phase.Min);

    /// <summary>A table that disagrees is scaled as a whole, since its shape was measured.</summary>
    private Shift OfTable((double Min, double Max) range, List<ComparedPoint> points)
    {
        if (points.TrueForAll(Agrees))
        {
            return Of(range, scale: 0, misses: [], points: []);
        }

        var scale = points.Average(point => point.Miss);
        var worst = points.MinBy(point => -Math.Abs(point.Miss))!;
        var text =
            $"The {property.Label} that was given at {worst.Kelvin.Text()} K, {worst.Value.Text("G5")} {property.Unit}, "
            + $"disagrees with the tabulated {worst.Unmoved.Value.Text("G5")}. That phase is scaled by {Math.Exp(scale).Text("G4")} to meet it.";
        _warnings.Add(new(WarningKind.ConflictWithTable, text));
        return Of(range, scale, MissesOf(points, scale), points);
    }

    /// <summary>The estimate past one end of a table, which goes on from there with no step.</summary>
    private Shift Beyond((double Min, double Max) range, double edge, Shift table, List<ComparedPoint> points)
    {
        var scale = CurveAt(edge) is { } atEdge ? Math.Log(table.Move(atEdge, edge) / atEdge) : 0;
        Miss[] misses = [.. MissesOf(points, scale).Append(new(edge, 0)).OrderBy(miss => miss.Kelvin)];
        return new(range, scale, misses, _drift, CurveAt)
        {
            Evidence = [.. MissesOf(points).Concat(table.Evidence).OrderBy(miss => miss.Kelvin)],
        };
    }

    private Shift Of((double Min, double Max) range, double scale, Miss[] misses, List<ComparedPoint> points) =>
        new(range, scale, misses, _drift, CurveAt) { Evidence = MissesOf(points) };

    private double? CurveAt(double kelvin) =>
        Unmoved(kelvin, extrapolate: true).TryGet(out var answer, out _) ? answer.Value : null;

    /// <summary>A wide interval is no reason to pass over a measurement, so only a few times its own error count as agreement.</summary>
    private bool Agrees(ComparedPoint point)
    {
        var ofTable = Correction.HalfWidthOf(point.Unmoved) ?? 0;
        return Math.Abs(point.Miss) <= Math.Clamp(ofTable, _drift.AtPoint, MostErrorsApart * _drift.AtPoint);
    }

    private sealed record ComparedPoint(double Kelvin, double Value, Answer Unmoved)
    {
        public double Miss => Math.Log(Value / Unmoved.Value);

        public bool IsTabulated => Unmoved.Source == ValueSource.Tabulated;
    }
}

namespace ThermoTyped.Refit;

/// <summary>
/// Calibrates how one measured point moves an estimate. Each point of a compound's series is given in turn, and the
/// rest of that series is predicted.
/// </summary>
internal sealed class PointStudies(ShippedTables tables, AccuracyTable accuracy)
{
    private const double Confidence = 0.95;

    // The 95 % errors of careful work with a calorimeter and a densimeter. The series are smooth, and cannot tell them.
    private const double ErrorOfHeatCapacity = 0.01;
    private const double ErrorOfDensity = 0.005;

    // In K. A solid's points come from calorimeters, and few of those go hotter.
    private const double HottestSolidPoint = 800;

    private static readonly double[] DecaysTried = [10, 20, 50, 100, 150, 200, 300, 400, 500, 600, 800, 1000];

    private readonly List<string> _rows = ["property,decay_K,widening,at_point"];

    /// <param name="label">What the rows are of.</param>
    /// <param name="unseen">Cross-validated, with several temperatures for some compounds.</param>
    /// <param name="reported">The temperatures in K of the points to report on. With none, it is each series' coldest.</param>
    public void Run(string label, List<Comparison> unseen, params double[] reported)
    {
        var series = unseen
            .Where(row => row.Interval is not null)
            .GroupBy(row => row.Measurement.Substance.Name)
            .ToList();
        var trials = series.SelectMany(same => TrialsOf([.. same])).ToList();
        var property = unseen[0].Property;
        var first = unseen[0].Measurement;
        var usual = trials.FindAll(trial =>
            property.State != StateOfMatter.Solid || trial.Point.Kelvin <= HottestSolidPoint
        );
        var drift = Calibrate(usual.FindAll(trial => !KeptBack.Holds(trial.Other.Measurement)), property);
        _rows.Add(
            $"{property.NameFor(first.Substance.IsOrganic)},{drift.Decay.Text()},{drift.Widening.Text()},{drift.AtPoint.Text()}"
        );

        if (reported.Length == 0)
        {
            Report($"{label}, given its coldest point", trials.FindAll(trial => trial.IsColdest), drift);
        }

        foreach (var kelvin in reported)
        {
            Report(
                $"{label}, given a point at {kelvin.Text("F0")} K",
                trials.FindAll(trial => Math.Abs(trial.Point.Kelvin - kelvin) < 1),
                drift
            );
        }
    }

    public void Finish() => tables.Add("tables/drift.csv", string.Join("\n", _rows) + "\n");

    /// <summary>Each compound counts once, however long its series is.</summary>
    private static IEnumerable<Trial> TrialsOf(List<Comparison> series) =>
        from given in series
        from other in series
        where other.Measurement.Kelvin != given.Measurement.Kelvin
        let point = new Miss(given.Measurement.Kelvin, Math.Log(given.Measurement.Value / given.Estimate!.Value))
        let isColdest = series.TrueForAll(row => row.Measurement.Kelvin >= point.Kelvin)
        select new Trial(point, other, Weight: 1.0 / (series.Count * (series.Count - 1)), isColdest);

    /// <summary>The decay with the least mean error, and the least widening with which 95 % of the intervals hold.</summary>
    private static Drift Calibrate(List<Trial> trials, Property property)
    {
        var atPoint = property.IsDensity ? ErrorOfDensity : ErrorOfHeatCapacity;
        var best = DecaysTried
            .Select(decay => new Drift(decay, Widening: 1, atPoint))
            .MinBy(drift => trials.Sum(trial => trial.Weight * trial.Moved(drift).Distance))!;
        var toHold = Confidence * trials.Sum(trial => trial.Weight);
        return Enumerable
            .Range(4, 200)
            .Select(twentieths => best with { Widening = twentieths / 20.0 })
            .First(drift => trials.Where(trial => trial.Holds(drift)).Sum(trial => trial.Weight) >= toHold);
    }

    private void Report(string label, List<Trial> trials, Drift drift)
    {
        accuracy.AddWithAndWithout(
            label,
            trials.ConvertAll(trial => trial.Moved(drift)),
            trials.ConvertAll(trial => trial.Other)
        );
    }

    /// <summary>One point that is given, and another of its series with the estimate that it had without that.</summary>
    private sealed record Trial(Miss Point, Comparison Other, double Weight, bool IsColdest)
    {
        private double Kelvin => Other.Measurement.Kelvin;

        public Comparison Moved(Drift drift)
        {
            var value = Other.Estimate!.Value * Math.Exp(drift.Expected([Point], Kelvin));
            var bounds = Other.Property.Errors.Bounds(value, HalfWidth(drift), Other.Measurement.Atoms);
            return new(Other.Property, Other.Measurement) { Estimate = value, Interval = bounds.AsPair() };
        }

        public bool Holds(Drift drift) => Moved(drift).Distance <= HalfWidth(drift);

        private double HalfWidth(Drift drift) =>
            drift.HalfWidth([Point], Kelvin, Math.Log(Other.Interval!.Value.High / Other.Estimate!.Value));
    }
}

namespace ThermoTyped.Fitting;

/// <summary>
/// Tunes priors toward their greatest marginal likelihood, by MacKay's rule. A width is right when the coefficients
/// that the measurements give are as large as those that made-up measurements give which follow it exactly.
/// </summary>
internal static class PriorTuning
{
    private const int Rounds = 3;
    private const int Simulations = 3;

    // A source with fewer compounds has no scatter of its own.
    private const int FewestCompounds = 25;

    // Added to both sums of squares, so that a kind of which the measurements say little keeps its width.
    private const double Inertia = 2;

    // A value that moves by less than this ratio is kept, so that tuning comes to rest.
    private const double Dead = 1.25;

    public static Priors Tune(FittedForm form, Measurement[] rows, Priors start)
    {
        var samples = RegularisedFit.Samples(form, rows, start);
        var common = samples
            .CountBy(sample => sample.Source)
            .Where(source => source.Value >= FewestCompounds && source.Key.Length > 0)
            .Select(source => source.Key)
            .ToHashSet();
        var sources = Array.ConvertAll(samples, sample =>
            common.Contains(sample.Source) ? sample.Source : Priors.OtherSources
        );

        var tuned = start;
        for (var round = 0; round < Rounds; round++)
        {
            tuned = tuned.With(form, Improve(form, samples, sources, tuned));
        }

        return new(
            tuned.Rows.ToDictionary(
                row => row.Key,
                row => start.Rows.TryGetValue(row.Key, out var old) ? Settled(old, row.Value) : row.Value
            )
        );
    }

    private static List<(string, CurveParameters)> Improve(
        FittedForm form,
        Sample[] samples,
        string[] sources,
        Priors priors
    )
    {
        var ridge = Ridge.Fit(form, samples, priors).Value;
        var observed = ridge.Observed();
        var random = new Random(1);
        var simulated = Enumerable.Range(0, Simulations).Select(_ => ridge.Simulated(random)).ToList();

        var changes = new List<(string, CurveParameters)>();
        foreach (var kind in observed.Kinds.Keys)
        {
            var widths = priors.Widths(form, kind)!.Value.ToArray();
            changes.Add(
                (
                    kind,
                    CurveParameters.Of([
                        .. widths.Select((width, part) => width * Ratio(evidence => evidence.Kinds[kind][part])),
                    ])
                )
            );
        }

        foreach (var source in sources.Distinct())
        {
            var ratio = Ratio(evidence => evidence.Misses.Where((_, i) => sources[i] == source).Sum());
            changes.Add((Priors.KindOfSource(source), new(priors.ScatterOf(form, source) * ratio, 0, 0)));
        }

        return changes;

        double Ratio(Func<Evidence, double> squares) =>
            Math.Sqrt((squares(observed) + Inertia) / (simulated.Average(squares) + Inertia));
    }

    private static CurveParameters Settled(CurveParameters old, CurveParameters tuned) =>
        CurveParameters.Of([
            .. old.ToArray()
                .Zip(tuned.ToArray(), (before, after) =>
                    after > before * Dead || after < before / Dead ? after : before
                ),
        ]);
}

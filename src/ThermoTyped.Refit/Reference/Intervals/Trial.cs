namespace ThermoTyped.Refit;

/// <summary>A value with some of its evidence left out, which the interval from the rest should hold.</summary>
/// <param name="Whole">All the evidence.</param>
/// <param name="Rest">What is left.</param>
/// <param name="LeftOut">What was left out.</param>
/// <param name="Weight">The trials of one value weigh 1 together.</param>
internal sealed record Trial(Evidence Whole, Evidence Rest, Report LeftOut, double Weight)
{
    /// <summary>An opinion goes with all its copies, so what is left out always differs from what is left.</summary>
    public static IEnumerable<Trial> OfEachOpinion(Evidence whole) =>
        Of(whole, whole.Opinions).Where(trial => !whole.Quantity.AreCopies(trial.Rest.Value, trial.LeftOut.Value));

    /// <summary>One compilation goes at a time, and its copies stay.</summary>
    public static IEnumerable<Trial> OfEachCompilation(Evidence whole) =>
        Of(whole, [.. whole.Reports.Select(report => new List<Report> { report })]);

    public static double ShareInside(IEnumerable<Trial> trials, Func<Trial, bool> holds) =>
        trials.Where(holds).Sum(trial => trial.Weight) / trials.Sum(trial => trial.Weight);

    private static IEnumerable<Trial> Of(Evidence whole, List<List<Report>> groups) =>
        groups.Count < 2
            ? []
            : groups.Select(group => new Trial(whole, whole.Without(group), group[0], 1.0 / groups.Count));
}

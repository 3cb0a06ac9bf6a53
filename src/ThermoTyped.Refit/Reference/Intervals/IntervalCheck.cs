using MathNet.Numerics.Statistics;

namespace ThermoTyped.Refit;

/// <summary>The table in the manual that says how often the intervals hold, on substances that the model did not see.</summary>
internal static class IntervalCheck
{
    private const int Folds = 5;

    private const string Heading = """
        | Values | Tabulated | Median half-width | Left out | Inside |
        |---|--:|--:|--:|--:|
        """;

    public static WrittenFile Write(List<Evidence> all, IntervalModel shipped)
    {
        var models = Enumerable
            .Range(0, Folds)
            .Select(fold => new IntervalModel(all, value => FoldOf(value) != fold))
            .ToList();
        var trials = all.SelectMany(Trial.OfEachOpinion).ToList();
        var byKind = all.GroupBy(value => value.Kind).OrderBy(same => same.Key, StringComparer.Ordinal);
        string[] lines =
        [
            Heading,
            .. byKind.Select(same =>
                Line(
                    same.Key,
                    $"{same.Count().Text()} | {MedianWidth([.. same])}",
                    trials.Where(trial => trial.Whole.Kind == same.Key)
                )
            ),
            Line("**all**", $"{all.Count.Text()} | ", trials),
            Line("one opinion left", " | ", trials.Where(trial => trial.Rest.Opinions.Count == 1)),
            Line(
                "one weak source left",
                " | ",
                trials.Where(trial => trial.Rest.Reports.All(report => report.Source.Quality == Quality.Weak))
            ),
            Line("established", " | ", trials.Where(IsEstablished)),
            Line("established, by compilation", " | ", all.SelectMany(Trial.OfEachCompilation).Where(IsEstablished)),
        ];
        return WrittenFile.WithTable("docs/methods/reference.md", lines);

        bool IsEstablished(Trial trial) => models[FoldOf(trial.Whole)].IsEstablished(trial);

        string Line(string label, string cells, IEnumerable<Trial> some)
        {
            var counted = some.ToList();
            var inside = Trial.ShareInside(counted, trial => models[FoldOf(trial.Whole)].Holds(trial));
            return $"| {label} | {cells} | {counted.Count.Text()} | {inside.Percent()} |";
        }

        string MedianWidth(List<Evidence> values)
        {
            var median = values.Select(value => shipped.ErrorOf(value) / value.Yardstick).Median();
            var isPerAtom = values[0].Quantity == Quantity.FormationEnthalpy;
            return isPerAtom ? $"{(median / 1000).Fixed(1)} kJ per mole of atoms" : $"{(100 * median).Fixed(1)} %";
        }
    }

    private static int FoldOf(Evidence value) => (int)((Keys.OfText(value.Substance.Name) >> 8) % Folds);
}

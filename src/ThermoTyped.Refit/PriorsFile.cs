namespace ThermoTyped.Refit;

/// <summary>Reads and writes tables/priors.csv.</summary>
internal static class PriorsFile
{
    private const string Path = "tables/priors.csv";

    private const string Heading = """
        # The prior width of each kind of term in the regularised fit, in the property's unit: of its level, of a part that fades on heating, and of its slope per 1000 K.
        # The kind compound is how far a compound departs from the model and row how far a measurement scatters: relative, or in J per mole of atoms for formation enthalpies.
        # A source multiplies both, and robust is the limit of Huber's loss. A kind with no row is not fitted.
        # The refit tunes the kinds of term and the sources, starting from these values. It leaves compound, row and robust as they are.
        key,level,fading,slope
        """;

    public static Priors Read() =>
        new(
            DataRow
                .ReadAll(Path)
                .ToDictionary(
                    row => row["key"],
                    row => new CurveParameters(
                        row.Number("level")!.Value,
                        row.Number("fading")!.Value,
                        row.Number("slope")!.Value
                    )
                )
        );

    /// <summary>The priors as the file will hold them.</summary>
    public static Priors Rounded(Priors priors) =>
        new(
            priors.Rows.ToDictionary(
                row => row.Key,
                row => CurveParameters.Of(Array.ConvertAll(row.Value.ToArray(), Round))
            )
        );

    public static WrittenFile Write(Priors priors)
    {
        // The properties keep their order, which is also that of the method's.
        var rows = priors
            .Rows.GroupBy(row => row.Key.Split(' ')[0])
            .SelectMany(form => form.OrderBy(row => row.Key, StringComparer.Ordinal));
        var lines = rows.Select(row =>
            string.Join(",", row.Value.ToArray().Select(value => value.Text("0.######")).Prepend(row.Key))
        );
        return new(Path, string.Concat(lines.Prepend(Heading).Select(line => line + "\n")));
    }

    private static double Round(double value) =>
        double.Parse(value.Text("G2"), System.Globalization.CultureInfo.InvariantCulture);
}

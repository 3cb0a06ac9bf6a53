namespace ThermoTyped.Queries;

/// <summary>A reaction's report for people to read.</summary>
internal static class ReactionText
{
    public static void WriteText(this ReactionReport report, TextWriter writer, Phrasing phrasing, bool withDetails)
    {
        var warnings = new WarningText(report.Warnings, withDetails);
        warnings.WriteAbove(writer);
        writer.WriteLine(
            $"{Layout.Printable($"{report.Reaction}")}\nPer mole of this equation, at 1 bar, with 95 % intervals\n"
        );
        writer.WriteTable([
            ["temperature", "ΔH in kJ", "ΔS in J/K", "ΔG in kJ", "log10 K", "states"],
            .. report.Rows.Select(row => Row(row, report)),
        ]);
        foreach (var (index, line) in Findings(report).Index())
        {
            writer.WriteLine(index == 0 ? $"\n{line}" : line);
        }

        writer.WriteSection(
            "Species",
            report.SpeciesRows().Select(row => new[] { row.Name, row.States, row.Source.Word() })
        );
        warnings.WriteBelow(writer, warnings.HidesSome ? phrasing.SeeNotes : null);
    }

    private static string[] Row(ReactionRow row, ReactionReport report) =>
        [
            $"{row.Kelvin.Full()} K",
            Cell(row.Enthalpy, scale: 1e-3),
            Cell(row.Entropy, scale: 1),
            Cell(row.Gibbs, scale: 1e-3),
            Cell(row.Log10K, scale: 1),
            report.StatesAt(row.Kelvin),
        ];

    /// <summary>The value with half its interval, to two digits of that.</summary>
    private static string Cell(Bounded? given, double scale)
    {
        const int MostDecimals = 4;
        if (given is not var (value, bounds))
        {
            return "unknown";
        }

        if (scale * (bounds.High - value) is not (> 0 and var half))
        {
            return (scale * value).Rounded();
        }

        var decimals = Math.Clamp(1 - (int)Math.Floor(Math.Log10(half)), 0, MostDecimals);
        return $"{(scale * value).Fixed(decimals)} ± {half.Fixed(decimals)}";
    }

    /// <summary>Where ΔG changes sign, and how hot the products get.</summary>
    public static IEnumerable<string> Findings(this ReactionReport report)
    {
        if (report.Searched is var (min, max))
        {
            var places = report.Turning.Select(turning => Describe(turning.Value, turning.Bounds));
            yield return report.Turning.Count > 0
                ? $"ΔG changes sign at {places.Listed()}."
                : $"ΔG keeps its sign from {min.Text()} to {max.Text()} K.";
        }

        if (report.Adiabatic is var (from, end))
        {
            yield return $"From {from.Text()} K with no heat lost, the products reach {Describe(end.Kelvin, end.Bounds)}.";
        }
    }

    private static string Describe(double kelvin, Interval bounds)
    {
        var interval = bounds.TryGet(out var low, out var high) ? $"; 95 %: {low.Fixed(0)} to {high.Fixed(0)} K" : "";
        return $"{kelvin.Fixed(0)} K ({Temperature.FromKelvin(kelvin).Celsius.Fixed(0)} °C{interval})";
    }

    public static IEnumerable<(string Name, string States, ValueSource Source)> SpeciesRows(
        this ReactionReport report
    ) =>
        from term in report.Species
        let states = report.Rows.Select(row => term.Curve.StateAt(row.Kelvin)).Words()
        select (term.Curve.Substance.Name, states, ReactionData.SourceOf(term.Curve, report.Rows));

    /// <summary>The values at the first temperature. One that is unknown is null.</summary>
    public static (string Name, Amount? Amount)[] Amounts(this ReactionReport report)
    {
        var row = report.Rows[0];
        return
        [
            ("ΔH", Of(row.Enthalpy, 1e-3, "kJ")),
            ("ΔS", Of(row.Entropy, 1, "J/K")),
            ("ΔG", Of(row.Gibbs, 1e-3, "kJ")),
            ("log10 K", Of(row.Log10K, 1, "")),
        ];

        static Amount? Of(Bounded? given, double scale, string unit) =>
            given is var (value, bounds) ? Amount.Of(value, bounds.Low, bounds.High, scale, unit) : null;
    }
}

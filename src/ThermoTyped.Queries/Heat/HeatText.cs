namespace ThermoTyped.Queries;

/// <summary>A heat report for people to read.</summary>
internal static class HeatText
{
    public static void WriteText(this HeatReport report, TextWriter writer, Phrasing phrasing)
    {
        var gap = "";
        foreach (var named in report.Duties)
        {
            var (name, duty) = named;
            writer.WriteLine(
                $"{gap}Heat to take {Layout.Printable(name)} from {Both(report.From)} to {Both(report.To)}\n"
            );
            writer.WriteTable([
                ["total", "value", "95 % interval", ""],
                .. duty.Totals().SelectMany(TotalRows),
            ]);
            if (duty.Parts.Count > 0)
            {
                writer.WriteLine();
                string[][] rows =
                [
                    ["part", "phase", "temperature", "kJ/mol", "95 % interval", "kJ/kg", "method", "source"],
                    .. duty.Parts.Select(part => PartRow(part, duty)),
                ];
                writer.WriteTable([
                    .. rows.Select(row => duty.Substance.IsPerKilogram ? [.. row[..3], .. row[5..]] : row),
                ]);
            }

            writer.WriteSection("Warnings", named.Warnings.Texts);
            writer.WriteSection(
                "For more",
                named.Warnings.Remedies(phrasing).Concat(Hints(duty).Select(hint => hint.Text(phrasing)))
            );
            gap = "\n";
        }
    }

    private static string Both(Temperature temperature) =>
        $"{temperature.Kelvin.Text()} K ({Math.Round(temperature.Celsius, 6).Text()} °C)";

    private static IEnumerable<string[]> TotalRows(HeatTotal total) =>
        total.Amounts.Select<Amount, string[]>(
            (amount, index) =>
                [index == 0 ? total.Label : "", $"{amount}", amount.IntervalOrNone, index == 0 ? total.Note : ""]
        );

    private static string[] PartRow(HeatPart part, HeatDuty duty) =>
        [
            part.Kind.ToString().ToLowerInvariant(),
            part.Component.Length > 0 ? $"{part.Phase}, {Layout.Printable(part.Component)}" : part.Phase,
            part.From == part.To
                ? $"{part.From.Kelvin.Text()} K"
                : $"{part.From.Kelvin.Text()} to {part.To.Kelvin.Text()} K",
            part.PerMole().Number,
            part.PerMole().IntervalOrNone,
            part.PerKilogram(duty).Number,
            part.Method,
            part.Source.Word(),
        ];

    private static IEnumerable<Hint> Hints(HeatDuty duty)
    {
        if (
            duty is { Density: null, Substance.IsPerKilogram: false }
            && duty.Parts.All(part => part.Kind != HeatKind.Reaction)
        )
        {
            yield return new("{0} gives the heat per cubic metre.", Field.Density);
        }
    }
}

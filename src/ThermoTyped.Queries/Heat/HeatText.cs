namespace ThermoTyped.Queries;

/// <summary>A heat report for people to read.</summary>
internal static class HeatText
{
    public const double JoulesPerKilowattHour = 3.6e6;

    public static void WriteText(this HeatReport report, TextWriter writer, Phrasing phrasing)
    {
        var gap = "";
        foreach (var (name, duty) in report.Duties)
        {
            writer.WriteLine(
                $"{gap}Heat to take {Layout.Printable(name)} from {Both(report.From)} to {Both(report.To)}\n"
            );
            writer.WriteTable([
                ["total", "value", "95 % interval", ""],
                .. Totals(duty),
            ]);
            if (duty.Parts.Count > 0)
            {
                writer.WriteLine();
                writer.WriteTable([
                    ["part", "phase", "temperature", "kJ/mol", "95 % interval", "kJ/kg", "method", "source"],
                    .. duty.Parts.Select(part => PartRow(part, duty.Substance)),
                ]);
            }

            writer.WriteSection("Warnings", duty.Warnings);
            writer.WriteSection("For more", Hints(duty).Select(hint => hint.Text(phrasing)));
            gap = "\n";
        }
    }

    private static string Both(Temperature temperature) =>
        $"{temperature.Kelvin.Text()} K ({Math.Round(temperature.Celsius, 6).Text()} °C)";

    private static IEnumerable<string[]> Totals(HeatDuty duty)
    {
        var molesPerKilogram = 1 / duty.Substance.MolarMass.KilogramsPerMole;
        yield return Row("per mole", 1e-3, "kJ/mol");
        yield return Row("per kilogram", molesPerKilogram / 1e3, "kJ/kg");
        yield return Row("", molesPerKilogram / JoulesPerKilowattHour, "kWh/kg");
        if (duty.Density is { } density)
        {
            var note = $"of {density.Value.Rounded(4)} kg/m³ at the start, {density.Source.Word()}";
            yield return Row("per cubic metre", molesPerKilogram * density.Value / 1e6, "MJ/m³", note);
            yield return Row("", molesPerKilogram * density.Value / JoulesPerKilowattHour, "kWh/m³");
        }

        string[] Row(string label, double scale, string unit, string note = "") =>
            [label, $"{(scale * duty.Value).Rounded()} {unit}", Interval(scale * duty.Low, scale * duty.High), note];
    }

    private static string[] PartRow(HeatPart part, Substance substance) =>
        [
            part.Kind.ToString().ToLowerInvariant(),
            part.Phase,
            part.From == part.To
                ? $"{part.From.Kelvin.Text()} K"
                : $"{part.From.Kelvin.Text()} to {part.To.Kelvin.Text()} K",
            (part.Value / 1e3).Rounded(),
            part.Low < part.High ? Interval(part.Low / 1e3, part.High / 1e3) : "none",
            (part.Value / 1e3 / substance.MolarMass.KilogramsPerMole).Rounded(),
            part.Method,
            part.Source.Word(),
        ];

    private static string Interval(double? low, double? high) =>
        low < high ? $"{low.Value.Rounded(3)} to {high.Value.Rounded(3)}" : "none";

    private static IEnumerable<Hint> Hints(HeatDuty duty) =>
        duty.Density is null ? [new("{0} gives the heat per cubic metre.", Field.Density)] : [];
}

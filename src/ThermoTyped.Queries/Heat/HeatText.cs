namespace ThermoTyped.Queries;

/// <summary>A heat report for people to read.</summary>
internal static class HeatText
{
    public const double JoulesPerKilowattHour = 3.6e6;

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

            writer.WriteSection("Warnings", named.Warnings);
            writer.WriteSection("For more", Hints(duty).Select(hint => hint.Text(phrasing)));
            gap = "\n";
        }
    }

    private static string Both(Temperature temperature) =>
        $"{temperature.Kelvin.Text()} K ({Math.Round(temperature.Celsius, 6).Text()} °C)";

    private static IEnumerable<string[]> Totals(HeatDuty duty)
    {
        var molesPerKilogram = 1 / duty.Substance.MolarMass.KilogramsPerMole;
        var perMole = (duty.Value, duty.Low, duty.High);
        yield return Row("per mole", perMole, 1e-3, "kJ/mol");
        yield return Row("per kilogram", perMole, molesPerKilogram / 1e3, "kJ/kg");
        yield return Row("", perMole, molesPerKilogram / JoulesPerKilowattHour, "kWh/kg");
        if (duty.Density is { } density)
        {
            var note = $"of {density.Value.Rounded(4)} kg/m³ at the start, {density.Source.Word()}";
            var (low, high) = IntervalTimes(duty, density);
            var perVolume = (duty.Value * density.Value, low, high);
            yield return Row("per cubic metre", perVolume, molesPerKilogram / 1e6, "MJ/m³", note);
            yield return Row("", perVolume, molesPerKilogram / JoulesPerKilowattHour, "kWh/m³");
        }
    }

    private static string[] Row(
        string label,
        (double Value, double? Low, double? High) heat,
        double scale,
        string unit,
        string note = ""
    ) => [label, $"{(scale * heat.Value).Rounded()} {unit}", Interval(scale * heat.Low, scale * heat.High), note];

    /// <summary>The interval of the heat times the density. An estimated density's error leans the same way.</summary>
    private static (double? Low, double? High) IntervalTimes(HeatDuty duty, Estimate density)
    {
        if (density.Source != ValueSource.Estimated)
        {
            return (duty.Low * density.Value, duty.High * density.Value);
        }

        return duty.Value >= 0
            ? (duty.Low * density.Low, duty.High * density.High)
            : (duty.Low * density.High, duty.High * density.Low);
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

    private static IEnumerable<Hint> Hints(HeatDuty duty)
    {
        if (duty.LacksMeltingPoint && !duty.Substance.IsMixture)
        {
            yield return new($"{{0}} {Field.EstimateWord} uses an estimated melting point.", Field.MeltingPoint);
        }

        if (duty.Density is null)
        {
            yield return new("{0} gives the heat per cubic metre.", Field.Density);
        }
    }
}

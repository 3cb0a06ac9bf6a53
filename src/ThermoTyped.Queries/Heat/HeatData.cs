using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>A heat report for programs to read, in SI units.</summary>
internal static class HeatData
{
    /// <summary>A row for each compound. The parts of each kind are added up, with their sources.</summary>
    public static void WriteCsv(this HeatReport report, TextWriter writer)
    {
        var kinds = Enum.GetValues<HeatKind>();
        writer.WriteCsv([
            "compound",
            "from_K",
            "to_K",
            "value",
            "unit",
            "low",
            "high",
            "value_per_kg",
            "value_per_m3",
            "kWh_per_m3",
            .. kinds.Select(WordFor).SelectMany(kind => new[] { kind, $"{kind}_source" }),
            "phases",
            "warning",
            "density",
            "density_source",
        ]);
        foreach (var named in report.Duties)
        {
            var (name, duty) = named;
            var phases = duty.Parts.Where(part => part.Kind == HeatKind.Sensible).Select(part => part.Phase);
            writer.WriteCsv([
                name,
                report.From.Kelvin.Full(),
                report.To.Kelvin.Full(),
                duty.Value.Full(),
                Dimension.Enthalpy.OwnUnit,
                duty.Low.Full(),
                duty.High.Full(),
                duty.ValuePerKilogram.Full(),
                duty.ValuePerCubicMetre.Full(),
                (duty.ValuePerCubicMetre / HeatAmounts.JoulesPerKilowattHour).Full(),
                .. kinds.SelectMany(kind => SumAndSources([.. duty.Parts.Where(part => part.Kind == kind)])),
                string.Join("+", phases.Distinct()),
                string.Join(" ", named.Warnings.Texts),
                duty.Density?.Value.Full() ?? "",
                duty.Density?.Source.Word() ?? "",
            ]);
        }
    }

    /// <summary>An object for one compound, and an array of them for a list.</summary>
    public static void WriteJson(this HeatReport report, TextWriter writer)
    {
        var objects = report.Duties.ConvertAll(duty => Duty(duty, report));
        writer.WriteJson(report.IsList ? List(objects) : objects[0]);
    }

    private static string WordFor(HeatKind kind) => kind.ToString().ToLowerInvariant();

    private static string[] SumAndSources(HeatPart[] parts) =>
        [parts.Sum(part => part.Value).Full(), string.Join("+", parts.Select(part => part.Source.Word()).Distinct())];

    private static JsonObject Duty(NamedDuty named, HeatReport report)
    {
        var duty = named.Duty;
        return new()
        {
            ["compound"] = named.Name,
            ["from_K"] = Number(report.From.Kelvin),
            ["to_K"] = Number(report.To.Kelvin),
            ["value"] = Number(duty.Value),
            ["unit"] = Dimension.Enthalpy.OwnUnit,
            ["low"] = Number(duty.Low),
            ["high"] = Number(duty.High),
            ["value_per_kg"] = Number(duty.ValuePerKilogram),
            ["value_per_m3"] = Number(duty.ValuePerCubicMetre),
            ["kWh_per_m3"] = Number(duty.ValuePerCubicMetre / HeatAmounts.JoulesPerKilowattHour),
            ["density"] = Number(duty.Density?.Value),
            ["density_low"] = Number(duty.Density?.Low),
            ["density_high"] = Number(duty.Density?.High),
            ["density_source"] = duty.Density?.Source.Word(),
            ["molar_mass_g_mol"] = Number(duty.Substance.MolarMass.GramsPerMole),
            ["parts"] = List(duty.Parts.Select(Part)),
            ["warnings"] = List(named.Warnings.Texts),
        };
    }

    private static JsonObject Part(HeatPart part) =>
        new()
        {
            ["kind"] = WordFor(part.Kind),
            ["phase"] = part.Phase,
            ["from_K"] = Number(part.From.Kelvin),
            ["to_K"] = Number(part.To.Kelvin),
            ["value"] = Number(part.Value),
            ["low"] = Number(part.Low),
            ["high"] = Number(part.High),
            ["source"] = part.Source.Word(),
            ["method"] = part.Method,
        };
}

using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>A heat report for programs to read, in SI units.</summary>
internal static class HeatData
{
    /// <summary>A row for each compound. The parts of each kind are added up, with their sources.</summary>
    public static void WriteCsv(this HeatReport report, TextWriter writer, Phrasing phrasing)
    {
        HeatKind[] kinds = [HeatKind.Sensible, HeatKind.Transition, HeatKind.Latent];

        // These columns are only there for a reaction, so that those of a compound stay as they are.
        var hasReaction = report.Duties.Exists(named => named.Duty.Parts.Any(part => part.Kind == HeatKind.Reaction));
        HeatKind[] lastKinds = hasReaction ? [HeatKind.Reaction] : [];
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
            .. kinds.SelectMany(ColumnsOf),
            "phases",
            "warning",
            "density",
            "density_source",
            .. lastKinds.SelectMany(ColumnsOf),
            .. WarningData.Heading,
        ]);
        foreach (var named in report.Duties)
        {
            var (name, duty) = named;
            var phases = duty.Parts.Where(part => part.Kind == HeatKind.Sensible).Select(part => part.Phase);
            writer.WriteCsv([
                name,
                report.From.Kelvin.Full(),
                report.To.Kelvin.Full(),
                duty.IfMolar(duty.Total).Full(),
                Dimension.Enthalpy.OwnUnit,
                duty.IfMolar(duty.Bounds.Low).Full(),
                duty.IfMolar(duty.Bounds.High).Full(),
                duty.ValuePerKilogram.Full(),
                duty.ValuePerCubicMetre.Full(),
                (duty.ValuePerCubicMetre / HeatAmounts.JoulesPerKilowattHour).Full(),
                .. kinds.SelectMany(kind => SumAndSources(duty, kind)),
                string.Join("+", phases.Distinct()),
                string.Join(" ", named.Warnings.WithRemedies(phrasing)),
                duty.Density?.Value.Full() ?? "",
                duty.Density?.Source.Word() ?? "",
                .. lastKinds.SelectMany(kind => SumAndSources(duty, kind)),
                .. WarningData.Cells(named.Warnings.All),
            ]);
        }
    }

    /// <summary>An object for one compound, and an array of them for a list.</summary>
    public static void WriteJson(this HeatReport report, TextWriter writer, Phrasing phrasing)
    {
        var objects = report.Duties.ConvertAll(duty => Duty(duty, report, phrasing));
        writer.WriteJson(report.IsList ? List(objects) : objects[0]);
    }

    private static string WordFor(HeatKind kind) => kind.ToString().ToLowerInvariant();

    private static string[] ColumnsOf(HeatKind kind) => [WordFor(kind), $"{WordFor(kind)}_source"];

    private static string[] SumAndSources(HeatDuty duty, HeatKind kind)
    {
        var parts = duty.Parts.Where(part => part.Kind == kind).ToList();
        return
        [
            duty.IfMolar(parts.Sum(part => part.Value)).Full(),
            string.Join("+", parts.Select(part => part.Source.Word()).Distinct()),
        ];
    }

    private static JsonObject Duty(NamedDuty named, HeatReport report, Phrasing phrasing)
    {
        var duty = named.Duty;
        return new()
        {
            ["compound"] = named.Name,
            ["from_K"] = Number(report.From.Kelvin),
            ["to_K"] = Number(report.To.Kelvin),
            ["value"] = Number(duty.IfMolar(duty.Total)),
            ["unit"] = Dimension.Enthalpy.OwnUnit,
            ["low"] = Number(duty.IfMolar(duty.Bounds.Low)),
            ["high"] = Number(duty.IfMolar(duty.Bounds.High)),
            ["value_per_kg"] = Number(duty.ValuePerKilogram),
            ["value_per_m3"] = Number(duty.ValuePerCubicMetre),
            ["kWh_per_m3"] = Number(duty.ValuePerCubicMetre / HeatAmounts.JoulesPerKilowattHour),
            ["density"] = Number(duty.Density?.Value),
            ["density_low"] = Number(duty.Density?.Low),
            ["density_high"] = Number(duty.Density?.High),
            ["density_source"] = duty.Density?.Source.Word(),
            ["molar_mass_g_mol"] = Number(duty.IfMolar(1e3 * duty.Kilograms)),
            ["parts"] = List(duty.Parts.Select(part => Part(part, duty))),
            ["warnings"] = List(named.Warnings.WithRemedies(phrasing)),
            [WarningData.JsonName] = WarningData.ToJson(named.Warnings.All),
        };
    }

    private static JsonObject Part(HeatPart part, HeatDuty duty) =>
        new()
        {
            ["kind"] = WordFor(part.Kind),
            ["phase"] = part.Phase,
            ["component"] = part.Component.Length > 0 ? part.Component : null,
            ["from_K"] = Number(part.From.Kelvin),
            ["to_K"] = Number(part.To.Kelvin),
            ["value"] = Number(duty.IfMolar(part.Value)),
            ["low"] = Number(duty.IfMolar(part.Bounds.Low)),
            ["high"] = Number(duty.IfMolar(part.Bounds.High)),
            ["value_per_kg"] = Number(part.Value / duty.Kilograms),
            ["source"] = part.Source.Word(),
            ["method"] = part.Method,
        };
}

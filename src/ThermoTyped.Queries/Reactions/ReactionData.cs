using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>A reaction's report for programs to read, in J and K per mole of the equation.</summary>
internal static class ReactionData
{
    /// <summary>Tabulated only if it is at both ends of the temperatures.</summary>
    public static ValueSource SourceOf(SpeciesCurve curve, List<ReactionRow> rows)
    {
        var cold = rows.Min(row => row.Kelvin);
        var hot = rows.Max(row => row.Kelvin);
        return curve.SourceAt(cold) == curve.SourceAt(hot) ? curve.SourceAt(hot) : ValueSource.Estimated;
    }

    /// <summary>A row for each temperature, each of which repeats what holds for all.</summary>
    public static void WriteCsv(this ReactionReport report, TextWriter writer)
    {
        var turning = string.Join(" ", report.Turning.Select(turning => turning.Value.Full()));
        var sources = string.Join(
            "+",
            report.Species.Select(term => SourceOf(term.Curve, report.Rows).Word()).Distinct()
        );
        var warnings = string.Join(" ", report.Warnings.Texts());
        var names = NumbersOf(report.Rows[0]).Select(number => number.Name);
        writer.WriteCsv([
            "equation",
            .. names,
            "states",
            "source",
            "turning_K",
            "adiabatic_K",
            "warning",
            .. WarningData.Heading,
        ]);
        foreach (var row in report.Rows)
        {
            writer.WriteCsv([
                $"{report.Reaction}",
                .. NumbersOf(row).Select(number => number.Value.Full()),
                report.StatesAt(row.Kelvin),
                sources,
                turning,
                report.Adiabatic?.End.Kelvin.Full() ?? "",
                warnings,
                .. WarningData.Cells(report.Warnings),
            ]);
        }
    }

    public static void WriteJson(this ReactionReport report, TextWriter writer)
    {
        var json = new JsonObject
        {
            ["equation"] = $"{report.Reaction}",
            ["species"] = List(report.Species.Select(term => Species(term, report.Rows))),
            ["rows"] = List(report.Rows.Select(row => Row(row, report.Species))),
            ["turning_K"] = Numbers(report.Turning.Select(turning => (double?)turning.Value)),
            ["turning_low_K"] = Numbers(report.Turning.Select(turning => turning.Bounds.Low)),
            ["turning_high_K"] = Numbers(report.Turning.Select(turning => turning.Bounds.High)),
        };
        if (report.Adiabatic is var (_, end))
        {
            json["adiabatic_K"] = Number(end.Kelvin);
            json["adiabatic_low_K"] = Number(end.Bounds.Low);
            json["adiabatic_high_K"] = Number(end.Bounds.High);
        }

        json["warnings"] = List(report.Warnings.Texts());
        json[WarningData.JsonName] = WarningData.ToJson(report.Warnings);
        writer.WriteJson(json);
    }

    private static IEnumerable<(string Name, double? Value)> NumbersOf(ReactionRow row)
    {
        yield return ("temperature_K", row.Kelvin);
        (string Name, Bounded? Value)[] values =
        [
            ("enthalpy", row.Enthalpy),
            ("entropy", row.Entropy),
            ("gibbs", row.Gibbs),
            ("log10_K", row.Log10K),
        ];
        foreach (var (name, value) in values)
        {
            yield return (name, value?.Value);
            yield return ($"{name}_low", value?.Bounds.Low);
            yield return ($"{name}_high", value?.Bounds.High);
        }
    }

    private static JsonObject Row(ReactionRow row, List<SpeciesAmount> species)
    {
        var json = new JsonObject();
        foreach (var (name, value) in NumbersOf(row))
        {
            json[name] = Number(value);
        }

        json["states"] = List(species.Select(term => term.Curve.StateAt(row.Kelvin).Word()));
        return json;
    }

    private static JsonObject Species(SpeciesAmount term, List<ReactionRow> rows) =>
        new()
        {
            ["name"] = term.Curve.Substance.Name,
            ["coefficient"] = Number(term.Moles),
            ["source"] = SourceOf(term.Curve, rows).Word(),
        };
}

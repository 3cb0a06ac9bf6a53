using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>An estimate's report for programs to read, as CSV or JSON.</summary>
internal static class EstimateData
{
    public static void WriteCsv(this EstimateReport report, TextWriter writer, Phrasing phrasing)
    {
        writer.WriteCsv([
            "compound",
            "property",
            "temperature_K",
            .. AnswerColumns.Heading,
            "value_per_kg",
            "unit_per_kg",
            "molar_mass_g_mol",
            "accuracy",
            .. AnswerColumns.SourceHeading,
            .. WarningData.Heading,
        ]);
        foreach (var (property, kelvin, estimate, refusal) in report.Findings)
        {
            var answer = estimate is null
                ? AnswerColumns.Refused(phrasing.Say(refusal!))
                : AnswerColumns.Answered(estimate, estimate.Warnings);
            writer.WriteCsv([
                report.Substance.Name,
                property.Name,
                kelvin.Full(),
                .. answer,
                estimate?.ValuePerKilogram.Full() ?? "",
                property.Dimension.UnitPerKilogram ?? "",
                report.Substance.MolarMass.GramsPerMole.Full(),
                estimate?.Accuracy ?? "",
                .. AnswerColumns.Source(estimate),
                .. WarningData.Cells(estimate?.TypedWarnings ?? []),
            ]);
        }
    }

    /// <summary>With <paramref name="explain"/>, each estimate has the terms of its sum.</summary>
    public static void WriteJson(this EstimateReport report, TextWriter writer, Phrasing phrasing, bool explain)
    {
        var refused = report.Findings.Where(finding => finding.Refusal is not null);
        var json = new JsonObject
        {
            ["compound"] = report.Substance.Name,
            ["split"] = report.Substance.Split,
            ["molar_mass_g_mol"] = Number(report.Substance.MolarMass.GramsPerMole),
            ["estimates"] = List(
                report.Answers.Select(answer => Answer(answer.Estimate, answer.Finding.Kelvin, explain))
            ),
            ["refusals"] = List(refused.Select(finding => Refusal(finding, phrasing))),
            ["hints"] = List(report.Hints.Select(hint => hint.Text(phrasing))),
            ["phases"] = List(report.Phases.Select(Phase)),
        };
        writer.WriteJson(json);
    }

    private static JsonObject Phase(PhaseRange phase) =>
        new()
        {
            ["phase"] = phase.State,
            ["form"] = phase.Form,
            ["from_K"] = Number(phase.From),
            ["to_K"] = Number(phase.To),
            ["entry_enthalpy"] = Number(phase.EntryHeat),
        };

    private static JsonObject Answer(Estimate estimate, double? kelvin, bool explain) =>
        new()
        {
            ["property"] = estimate.Property.Name,
            ["temperature_K"] = Number(kelvin),
            ["value"] = Number(estimate.Value),
            ["unit"] = estimate.Property.Unit,
            ["low"] = Number(estimate.Low),
            ["high"] = Number(estimate.High),
            ["value_per_kg"] = Number(estimate.ValuePerKilogram),
            ["unit_per_kg"] = estimate.Property.Dimension.UnitPerKilogram,
            ["method"] = estimate.Method,
            ["source"] = estimate.Source.Word(),
            ["phase"] = estimate.Phase,
            ["accuracy"] = estimate.Accuracy,
            ["split"] = estimate.Split,
            ["warnings"] = List(estimate.Warnings),
            [WarningData.JsonName] = WarningData.ToJson(estimate.TypedWarnings),
            ["terms"] = explain ? List(estimate.Contributions.Select(Term)) : null,
        };

    private static JsonObject Term(Contribution term) =>
        new()
        {
            ["term"] = term.Term,
            ["count"] = Number(term.Count),
            ["value"] = Number(term.Value),
        };

    private static JsonObject Refusal(Finding finding, Phrasing phrasing) =>
        new()
        {
            ["property"] = finding.Property.Name,
            ["temperature_K"] = Number(finding.Kelvin),
            ["error"] = phrasing.Say(finding.Refusal!),
        };
}

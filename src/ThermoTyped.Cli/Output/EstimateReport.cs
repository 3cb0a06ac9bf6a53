using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ThermoTyped.Cli;

/// <summary>One question of the estimate command, at a temperature if that matters, and its answer or refusal.</summary>
internal sealed record Finding(Property Property, double? Kelvin, Estimate? Estimate, Refusal? Refusal)
{
    public string Label => Kelvin is null ? Property.Label : $"{Property.Label} at {Kelvin.Full()} K";

    public string UnitPerKilogram => Property.Unit.Replace("mol", "kg", StringComparison.Ordinal);
}

/// <summary>The findings for one substance as text, JSON or CSV.</summary>
internal sealed record EstimateReport(Substance Substance, List<Finding> Findings, List<string> Hints)
{
    /// <summary>The columns that batch adds too.</summary>
    public static readonly string[] Columns = ["value", "unit", "low", "high", "method", "split", "warning", "error"];

    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private IEnumerable<Finding> Answers => Findings.Where(finding => finding.Estimate is not null);

    public static string[] Cells(Estimate estimate, params string[] warnings) =>
        [
            Layout.Full(estimate.Value),
            estimate.Property.Unit,
            estimate.Low.Full(),
            estimate.High.Full(),
            estimate.Method,
            estimate.Split,
            string.Join(" ", warnings.Concat(estimate.Warnings)),
            "",
        ];

    public static string[] Cells(string error, string split = "") => ["", "", "", "", "", split, "", error];

    public void WriteText(TextWriter writer, bool explain)
    {
        if (Substance != Substance.Unspecified)
        {
            writer.WriteTable([
                ["compound", Substance.Name],
                ["split", Substance.Split],
                ["molar mass", $"{Substance.MolarMass.GramsPerMole.Fixed(3)} g/mol"],
            ]);
            writer.WriteLine();
        }

        writer.WriteTable(
            Answers
                .GroupBy(finding => finding.Label)
                .SelectMany(same => same.Select(Row))
                .Prepend(["property", "per mole", "95 % interval", "per kilogram", "method"])
        );
        Section(
            writer,
            "Errors of the methods",
            Answers
                .Where(finding =>
                    finding.Property != Property.FusionEnthalpy
                    || !Answers.Any(other => other.Property == Property.FusionEntropy)
                )
                .Select(finding => $"{finding.Property.Label}, {finding.Estimate!.Method}: {finding.Estimate.Accuracy}")
        );
        Section(
            writer,
            "Splits that differ",
            Answers
                .Where(finding => finding.Estimate!.Split != Substance.Split)
                .Select(finding => $"{finding.Estimate!.Method}: {finding.Estimate.Split}")
        );
        Section(
            writer,
            "Warnings",
            Answers
                .SelectMany(finding =>
                    finding.Estimate!.Warnings.Select(warning =>
                        (Warning: warning, About: $"{finding.Property.Label}, {finding.Estimate.Method}")
                    )
                )
                .GroupBy(
                    doubt => doubt.Warning,
                    (warning, same) =>
                        same.Count() == Answers.Count()
                            ? warning
                            : $"{warning} ({string.Join("; ", same.Select(doubt => doubt.About).Distinct())})"
                )
        );
        Section(writer, "For more", Hints);
        foreach (var finding in explain ? Answers : [])
        {
            writer.WriteLine(
                $"\nTerms of the {finding.Label} by {finding.Estimate!.Method}, in {finding.Property.Unit}"
            );
            writer.WriteTable(
                finding
                    .Estimate.Contributions.OrderByDescending(term => Math.Abs(term.Value))
                    .Select(term =>
                        new[] { term.Term, $"x {Layout.Full(Math.Round(term.Count, 4))}", term.Value.Fixed(3) }
                    ),
                "  "
            );
        }
    }

    public void WriteCsv(TextWriter writer)
    {
        writer.WriteCsv([
            "compound",
            "property",
            "temperature_K",
            .. Columns,
            "value_per_kg",
            "unit_per_kg",
            "molar_mass_g_mol",
            "accuracy",
        ]);
        foreach (var finding in Findings)
        {
            writer.WriteCsv([
                Substance.Name,
                finding.Property.Name,
                finding.Kelvin.Full(),
                .. finding.Estimate is { } estimate ? Cells(estimate) : Cells(finding.Refusal!.Message),
                (finding.Estimate?.ValuePerKilogram).Full(),
                finding.UnitPerKilogram,
                Layout.Full(Substance.MolarMass.GramsPerMole),
                finding.Estimate?.Accuracy ?? "",
            ]);
        }
    }

    public void WriteJson(TextWriter writer, bool explain) =>
        writer.WriteLine(
            new JsonObject
            {
                ["compound"] = Substance.Name,
                ["split"] = Substance.Split,
                ["molar_mass_g_mol"] = Number(Substance.MolarMass.GramsPerMole),
                ["estimates"] = new JsonArray([
                    .. Answers.Select(finding => Json(finding, finding.Estimate!, explain)),
                ]),
                ["refusals"] = new JsonArray([
                    .. Findings
                        .Where(finding => finding.Refusal is not null)
                        .Select(finding => new JsonObject
                        {
                            ["property"] = finding.Property.Name,
                            ["temperature_K"] = Number(finding.Kelvin),
                            ["error"] = finding.Refusal!.Message,
                        }),
                ]),
                ["hints"] = Strings(Hints),
            }.ToJsonString(Indented)
        );

    private static JsonObject Json(Finding finding, Estimate estimate, bool explain) =>
        new()
        {
            ["property"] = finding.Property.Name,
            ["temperature_K"] = Number(finding.Kelvin),
            ["value"] = Number(estimate.Value),
            ["unit"] = finding.Property.Unit,
            ["low"] = Number(estimate.Low),
            ["high"] = Number(estimate.High),
            ["value_per_kg"] = Number(estimate.ValuePerKilogram),
            ["unit_per_kg"] = finding.UnitPerKilogram,
            ["method"] = estimate.Method,
            ["accuracy"] = estimate.Accuracy,
            ["split"] = estimate.Split,
            ["warnings"] = Strings(estimate.Warnings),
            ["terms"] = explain
                ? new JsonArray([
                    .. estimate.Contributions.Select(term => new JsonObject
                    {
                        ["term"] = term.Term,
                        ["count"] = Number(term.Count),
                        ["value"] = Number(term.Value),
                    }),
                ])
                : null,
        };

    private static double? Number(double? value) =>
        value is { } given && double.IsFinite(given) ? double.Parse(value.Full(), CultureInfo.InvariantCulture) : null;

    private static JsonArray Strings(IEnumerable<string> texts) =>
        new([.. texts.Select(text => JsonValue.Create(text))]);

    private static string[] Row(Finding finding, int rank)
    {
        var (estimate, scale, prefix) =
            finding.Property.Unit == "J/mol" ? (finding.Estimate!, 1e-3, "k") : (finding.Estimate!, 1, "");
        return
        [
            rank == 0 ? finding.Label : "  compare",
            $"{(scale * estimate.Value).Rounded()} {prefix}{finding.Property.Unit}",
            estimate is { Low: { } low, High: { } high }
                ? $"{(scale * low).Rounded(3)} to {(scale * high).Rounded(3)}"
                : "none",
            estimate.ValuePerKilogram is { } specific
                ? $"{(scale * specific).Rounded()} {prefix}{finding.UnitPerKilogram}"
                : "",
            estimate.Method,
        ];
    }

    private static void Section(TextWriter writer, string title, IEnumerable<string> lines)
    {
        if (lines.Distinct().ToList() is { Count: > 0 } distinct)
        {
            writer.WriteLine($"\n{title}");
            writer.WriteTable(distinct.Select(line => new[] { line }), "  ");
        }
    }
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Refit;

/// <summary>Fits the built-in tables, calibrates the papers' methods and tabulates every error.</summary>
internal sealed partial class Study(string folder)
{
    private const string Papers = "tables/papers";
    private const string Credit =
        "# Written by src/ThermoTyped.Refit. docs/accuracy.md credits the compilations behind it.\n";
    private const string Unseen = "cross-validated";
    private const string Published = "as published";

    private readonly Terminal _quiet = new(Stream.Null, TextWriter.Null, TextWriter.Null);
    private readonly List<(string Path, string Text)> _files = [];
    private readonly List<string> _intervals = [];
    private readonly List<string> _accuracy = [];

    public List<(string Path, string Text)> Files()
    {
        Solids();
        Melts();
        foreach (
            var (name, property, column) in new (string, Property, string)[]
            {
                ("solid-entropy", Property.SolidEntropy, "entropy"),
                ("formation-enthalpy", Property.FormationEnthalpy, "formation_enthalpy"),
            }
        )
        {
            Report(property.Label, "fitted", Unseen, Fit(name, property, Read("solid-standard", property, column)));
        }

        Organics();
        Gases();
        _files.Add(
            ("tables/intervals.csv", $"{Credit}key,mean_error,width,sparse,hot,atoms_only\n{string.Concat(_intervals)}")
        );
        var table =
            "| Property and compounds | Method | Basis | Compounds | Coverage | Mean | Median | Worst | Bias | Interval holds |\n|---|---|---|--:|--:|--:|--:|--:|--:|--:|\n"
            + string.Concat(_accuracy);
        _files.Add(("docs/accuracy.md", GeneratedPart().Replace(File.ReadAllText("docs/accuracy.md"), table)));
        return _files;
    }

    [GeneratedRegex(@"(?<=<!-- table -->\n).*(?=<!-- end -->)", RegexOptions.Singleline)]
    private static partial Regex GeneratedPart();

    private void Solids()
    {
        var property = Property.SolidHeatCapacity;
        var handbook = Read("solid-cp", property);
        var paper = ReadPath($"{Papers}/mostafa-salts.csv", property, "cp_measured", formulasOnly: true);
        var (listed, known) = (
            paper.Select(row => row.Compound).ToHashSet(),
            handbook.Select(row => row.Compound).ToHashSet()
        );
        var extra = paper.Where(row => known.Add(row.Compound)).ToHashSet();
        var fitted = Fit("solid-cp", property, [.. handbook.Where(row => row.Kelvin <= 3000), .. extra], (273, 3000))
            .Where(row => !extra.Contains(row.Measurement))
            .ToList();
        var mostafa = Calibrate(Mostafa.Method, property, handbook, row => !listed.Contains(row.Compound));
        var kopp = Calibrate(Kopp.Method, property, handbook);
        var covered = mostafa.Where(row => row.Estimate is not null).Select(row => row.Measurement).ToHashSet();
        foreach (
            var (label, belongs) in new (string, Func<Measurement, bool>)[]
            {
                ("solid Cp at 298 K, outside Mostafa's list", row =>
                    row.Kelvin < 300 && !listed.Contains(row.Compound)
                ),
                ("the same, where Mostafa answers", row =>
                    row.Kelvin < 300 && !listed.Contains(row.Compound) && covered.Contains(row)
                ),
                ("solid Cp above 298 K", row => row.Kelvin > 300),
                ("solid Cp above 1000 K", row => row.Kelvin > 1000),
            }
        )
        {
            var tooHot = Comparison.Of(
                property,
                handbook.Where(row => row.Kelvin > 3000 && belongs(row)),
                Method.Fitted
            );
            Report(label, "fitted", Unseen, [.. fitted.Where(row => belongs(row.Measurement)), .. tooHot]);
            Report("", "mostafa", Published, mostafa.Where(row => belongs(row.Measurement)));
            Report("", "kopp", Published, kopp.Where(row => belongs(row.Measurement)));
        }
    }

    private void Melts()
    {
        var liquids = Read("liquid-cp", Property.LiquidHeatCapacity);
        Beside(
            "inorganic liquid Cp",
            Fit("liquid-cp", Property.LiquidHeatCapacity, liquids),
            Williams.Method,
            Kopp.Method
        );
        Beside(
            "entropy of melting",
            Fit("fusion-entropy", Property.FusionEntropy, Entropies("fusion", "measured")),
            Williams.Method,
            Named("felder-rousseau")
        );
    }

    private void Organics()
    {
        Beside(
            "organic liquid Cp, -25 to 100 °C",
            Fit(
                "organic-liquid-cp",
                Property.LiquidHeatCapacity,
                Read("organic-liquid-cp", Property.LiquidHeatCapacity),
                (248.15, 373.15)
            ),
            Missenard.Method,
            Kopp.Method
        );
        Beside(
            "organic crystal Cp, 100 to 450 K",
            Fit(
                "organic-solid-cp",
                Property.SolidHeatCapacity,
                Read("organic-solid-cp", Property.SolidHeatCapacity),
                (293, 303)
            ),
            null,
            Kopp.Method
        );
        var melting = Entropies("organic-phase-change", "fusion_enthalpy");
        Report(
            "organic entropy of melting",
            "walden",
            Published,
            Calibrate(Named("walden"), Property.FusionEntropy, melting)
        );
        Report("", "felder-rousseau", Published, Calibrate(Named("felder-rousseau"), Property.FusionEntropy, melting));
        var sublimation = Read("organic-phase-change", Property.SublimationEnthalpy298, "sublimation_enthalpy_298");
        foreach (var route in "chickos melting-curve sidgwick kirchhoff sum".Split(' '))
        {
            Report(
                route == "chickos" ? Property.SublimationEnthalpy298.Label : "",
                route,
                Published,
                Calibrate(Named(route), Property.SublimationEnthalpy298, sublimation)
            );
        }
    }

    private void Gases()
    {
        var fittedByPaper = File.ReadLines($"{Papers}/stolevik-measured.txt")
            .Where(line => line[0] != '#')
            .SelectMany(line => line.Split(' '))
            .Select(Composition.Parse)
            .ToHashSet();
        foreach (
            var (property, column) in new (Property, string)[]
            {
                (Property.GasEntropy, "entropy"),
                (Property.GasHeatCapacity, "heat_capacity"),
            }
        )
        {
            var rows = Read("gas", property, column)
                .ConvertAll(row =>
                    row with
                    {
                        Conditions = row.Conditions with { Pressure = StandardPressure.OneBar },
                    }
                );
            bool IsNew(Measurement row) => !fittedByPaper.Contains(row.Substance.Composition);
            Report(
                $"{property.Label}, outside Stølevik's list",
                "stolevik",
                Published,
                Calibrate(Stolevik.Method, property, rows, IsNew).Where(row => IsNew(row.Measurement))
            );
        }
    }

    private static Method Named(string name) => Method.All.Single(method => method.Name == name);

    private void Beside(string label, List<Comparison> fitted, Method? paper, Method rule)
    {
        var (property, rows) = (fitted[0].Property, fitted.ConvertAll(row => row.Measurement));
        Report(label, "fitted", Unseen, fitted);
        Report("", rule.Name, Published, Calibrate(rule, property, rows));
        if (paper is not null && Calibrate(paper, property, rows) is var published)
        {
            Report("", paper.Name, Published, published);
            Report(
                $"the same, where {char.ToUpperInvariant(paper.Name[0])}{paper.Name[1..]} answers",
                "fitted",
                Unseen,
                fitted.Where((_, i) => published[i].Estimate is not null)
            );
        }
    }

    /// <summary>Writes a table, and returns each row cross-validated. A compound that cannot be read counts against the coverage.</summary>
    private List<Comparison> Fit(string name, Property property, List<Measurement> rows, (double, double)? range = null)
    {
        var refused = Comparison
            .Of(property, rows, Method.Fitted)
            .Where(row => row.Refusal is { Kind: not (RefusalKind.OutOfRange or RefusalKind.Unphysical) })
            .ToList();
        var fit = RegularisedFit.Run(
            property,
            rows.Except(refused.Select(row => row.Measurement), ReferenceEqualityComparer.Instance).Cast<Measurement>()
        );
        _files.Add(($"tables/fitted/{name}.csv", Credit + fit.ToTable(range ?? default)));
        return [.. fit.CrossValidated, .. refused];
    }

    /// <summary>Calibrates a published method on the rows that it did not fit, and returns all with that interval.</summary>
    private List<Comparison> Calibrate(
        Method method,
        Property property,
        List<Measurement> rows,
        Func<Measurement, bool>? isUnseen = null
    )
    {
        var compared = Comparison.Of(property, rows, method);
        var unseen = compared.Where(row => isUnseen?.Invoke(row.Measurement) ?? true).ToList();
        var (key, text, calibrated) = Calibration.OfPublished(method, unseen, compared);
        _intervals.Add($"{key},{text}\n");
        return calibrated;
    }

    private void Report(string label, string method, string basis, IEnumerable<Comparison> rows)
    {
        var errors = new ErrorSummary(rows);
        var unit = errors.Unit == "%" ? " %" : "";
        _accuracy.Add(
            $"| {label}{(unit == "" ? $", in {errors.Unit}" : "")} | {method} | {basis} | {errors.Compounds} | {errors.Coverage.Percent()} | "
                + string.Join(
                    " | ",
                    new[] { errors.Mean, errors.Median, errors.Worst, errors.Bias }.Select(value =>
                        value.Fixed(1) + unit
                    )
                )
                + $" | {errors.IntervalHolds.Percent()} |\n"
        );
    }

    private List<Measurement> Entropies(string file, string column) =>
        Read(file, Property.FusionEnthalpy, column)
            .ConvertAll(row => row with { Value = row.Value / row.Conditions.MeltingPoint?.Kelvin ?? 1 });

    private List<Measurement> Read(string file, Property property, string column = "measured") =>
        ReadPath(Path.Combine(folder, $"{file}.csv"), property, column);

    private List<Measurement> ReadPath(string path, Property property, string column, bool formulasOnly = false)
    {
        // The paper's own splits are not ours, so its formulas are read afresh.
        using var text = new MemoryStream(
            System.Text.Encoding.UTF8.GetBytes(
                File.ReadAllText(path).Replace(",groups,", formulasOnly ? ",paper," : ",groups,")
            )
        );
        using var sheet = new Sheet("-", text);
        return new Questions(sheet, property, new(), _quiet).Measurements(column).ConvertAll(row => row.Measurement);
    }
}

namespace ThermoTyped.Queries;

/// <summary>An estimate's report for people to read.</summary>
internal static class EstimateText
{
    /// <summary>With <paramref name="explain"/>, it ends with the terms of each sum.</summary>
    public static void WriteText(this EstimateReport report, TextWriter writer, Phrasing phrasing, bool explain)
    {
        var substance = report.Substance;
        if (substance != Substance.Unspecified)
        {
            var molarMass = $"{substance.MolarMass.GramsPerMole.Fixed(3)} g/mol";
            writer.WriteTable([
                ["compound", substance.Name],
                ["split", substance.Split],
                ["molar mass", molarMass],
            ]);
            writer.WriteLine();
        }

        var estimates = report
            .ForPeople.Where(answer => !answer.Finding.IsAside)
            .Select(answer => answer.Estimate)
            .ToList();
        var otherSplits = estimates.Where(estimate => estimate.Split != substance.Split);
        WriteValues(writer, report);
        writer.WriteSection("Tabulated phases", report.Phases.Select(PhaseRow));
        var isBrief = report.IsBrief && !explain;
        // Only this line says at which pressure a gas has its entropy.
        var described = isBrief ? estimates.FindAll(estimate => estimate.Property == Property.GasEntropy) : estimates;
        writer.WriteSection("Errors of the methods", Accuracies(described));
        writer.WriteSection(
            "Splits that differ",
            otherSplits.Select(estimate => $"{estimate.Method}: {estimate.Split}")
        );
        var ofGiven = report
            .Given.Select(given => given.Warning)
            .OfType<Warning>()
            .Except(estimates.SelectMany(estimate => estimate.TypedWarnings));
        writer.WriteSection("Warnings", ofGiven.Texts().Concat(Warnings(estimates)));
        var hints = report.Hints.Select(hint => hint.Text(phrasing)).Append(isBrief ? phrasing.SeeMore : null);
        writer.WriteSection("For more", hints.OfType<string>());
        if (explain)
        {
            report.ForPeople.ForEach(answer => WriteTerms(writer, answer.Finding.Label, answer.Estimate));
        }
    }

    /// <summary>What is not per mole, as a melting point is not, stands under a heading of its own.</summary>
    private static void WriteValues(TextWriter writer, EstimateReport report)
    {
        var rows = new List<string[]>();
        var answered = report.ForPeople.Select(answer => new Line(answer.Finding.Label, answer.Estimate));
        var given = report.Given.Select(row => new Line(row.Label, row.Value));
        foreach (var lines in answered.Concat(given).GroupBy(line => line.Value.Property.IsPerMole))
        {
            var isPerMole = lines.Key;
            if (rows.Count > 0)
            {
                rows.Add(Array.ConvertAll(rows[0], _ => ""));
            }

            rows.Add([
                "property",
                isPerMole ? "per mole" : "value",
                "95 % interval",
                isPerMole ? "per kilogram" : "",
                "method",
                "source",
            ]);
            rows.AddRange(ValueRows(lines));
        }

        writer.WriteTable(rows);
    }

    /// <summary>
    /// What was given, or else the first answer, bears the label. Other values follow for comparison.
    /// </summary>
    private static IEnumerable<string[]> ValueRows(IEnumerable<Line> lines) =>
        lines
            .GroupBy(line => line.Label)
            .SelectMany(question =>
                question
                    .OrderByDescending(line => line.Value.IsGiven)
                    .Select((line, rank) => ValueRow(rank == 0 ? line : line with { Label = "  compare" }))
            );

    private static string[] ValueRow(Line line)
    {
        var (label, value) = line;
        var amount = value.Amount();
        return
        [
            label,
            $"{amount}",
            amount.IntervalOrNone,
            $"{value.AmountPerKilogram()}",
            value.IsGiven ? "" : value.Method,
            value.Source.Word(),
        ];
    }

    private static string[] PhaseRow(PhaseRange phase) =>
        [
            phase.Form is null ? phase.State : $"{phase.State}, {phase.Form}",
            $"{phase.From.Full()} to {phase.To.Full()} K",
            phase.EntryHeat is > 0 and var heat ? $"entered with {(heat / 1000).Rounded(4)} kJ/mol" : "",
        ];

    // A derived property has the errors of the one that it is derived from.
    private static IEnumerable<string> Accuracies(List<Estimate> estimates)
    {
        var shown = estimates.Select(estimate => estimate.Property).ToHashSet();
        return estimates
            .Where(estimate => estimate.Property.DerivedFromEntropy is not { } source || !shown.Contains(source))
            .Select(estimate => $"{Subject(estimate)}: {estimate.Accuracy}");
    }

    /// <summary>Each warning once, with the estimates that it is about unless it is about them all.</summary>
    private static IEnumerable<string> Warnings(List<Estimate> estimates)
    {
        var byWarning = from estimate in estimates from warning in estimate.Warnings group estimate by warning;
        foreach (var warned in byWarning.OrderByDescending(warned => warned.Count() == estimates.Count))
        {
            var subjects = warned.Select(estimate =>
                HoldsForAllOf(estimate.Property, warned) ? estimate.Property.Label : Subject(estimate)
            );
            yield return warned.Count() == estimates.Count
                ? warned.Key
                : $"{warned.Key} ({string.Join("; ", subjects.Distinct())})";
        }

        bool HoldsForAllOf(Property property, IEnumerable<Estimate> warned) =>
            estimates.Except(warned).All(other => other.Property != property);
    }

    private static string Subject(Estimate estimate) => $"{estimate.Property.Label}, {estimate.Method}";

    private static void WriteTerms(TextWriter writer, string label, Estimate estimate)
    {
        var terms = estimate.Contributions.OrderByDescending(term => Math.Abs(term.Value));
        writer.WriteLine($"\nTerms of the {label} by {estimate.Method}, in {estimate.Property.Unit}");
        writer.WriteTable(
            terms.Select(term => new[] { term.Term, $"x {Math.Round(term.Count, 4).Full()}", term.Value.Fixed(3) }),
            indent: "  "
        );
    }

    private sealed record Line(string Label, Estimate Value);
}

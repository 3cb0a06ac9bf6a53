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
            .Answers.Where(answer => !answer.Finding.IsAside)
            .Select(answer => answer.Estimate)
            .ToList();
        var otherSplits = estimates.Where(estimate => estimate.Split != substance.Split);
        WriteValues(writer, report);
        writer.WriteSection("Tabulated phases", report.Phases.Select(PhaseRow));
        writer.WriteSection("Errors of the methods", Accuracies(estimates));
        writer.WriteSection(
            "Splits that differ",
            otherSplits.Select(estimate => $"{estimate.Method}: {estimate.Split}")
        );
        writer.WriteSection("Warnings", Warnings(estimates));
        writer.WriteSection("For more", report.Hints.Select(hint => hint.Text(phrasing)));
        if (explain)
        {
            report.Answers.ForEach(answer => WriteTerms(writer, answer.Finding.Label, answer.Estimate));
        }
    }

    /// <summary>What is not per mole, as a melting point is not, stands under a heading of its own.</summary>
    private static void WriteValues(TextWriter writer, EstimateReport report)
    {
        var rows = new List<string[]>();
        foreach (var answers in report.Answers.GroupBy(answer => answer.Estimate.Property.IsPerMole))
        {
            var isPerMole = answers.Key;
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
            rows.AddRange(ValueRows(answers));
        }

        writer.WriteTable(rows);
    }

    /// <summary>The first answer to a question bears its label, and other methods' follow for comparison.</summary>
    private static IEnumerable<string[]> ValueRows(IEnumerable<AnsweredFinding> answers) =>
        answers
            .GroupBy(answer => answer.Finding.Label, answer => answer.Estimate)
            .SelectMany(question =>
                question.Select((estimate, rank) => ValueRow(rank == 0 ? question.Key : "  compare", estimate))
            );

    private static string[] ValueRow(string label, Estimate estimate)
    {
        var value = PropertyValue.Of(estimate);
        var amount = value.Amount;
        return
        [
            label,
            $"{amount}",
            amount.IntervalOrNone,
            $"{value.PerKilogram}",
            estimate.Method,
            estimate.Source.Word(),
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
            .Where(estimate => estimate.Property.MeltingPointTimes is not { } source || !shown.Contains(source))
            .Select(estimate => $"{Subject(estimate)}: {estimate.Accuracy}");
    }

    /// <summary>Each warning once, with the estimates that it is about unless it is about them all.</summary>
    private static IEnumerable<string> Warnings(List<Estimate> estimates)
    {
        var subjectsByWarning =
            from estimate in estimates
            from warning in estimate.Warnings
            group Subject(estimate) by warning;
        return subjectsByWarning.Select(subjects =>
            subjects.Count() == estimates.Count
                ? subjects.Key
                : $"{subjects.Key} ({string.Join("; ", subjects.Distinct())})"
        );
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
}

namespace ThermoTyped.Queries;

/// <summary>An estimate's report for people to read.</summary>
internal static class EstimateText
{
    /// <summary>With <paramref name="explain"/>, it ends with the terms of each sum.</summary>
    public static void WriteText(this EstimateReport report, TextWriter writer, Phrasing phrasing, bool explain)
    {
        var shown = report.IsBrief ? report.Main : report.ForPeople;
        var estimates = shown.Where(answer => !answer.Finding.IsAside).Select(answer => answer.Estimate).ToList();
        var ofGiven = report.Given.Select(given => given.Warning).OfType<Warning>();
        var warnings = new WarningText(ofGiven.Concat(WarningsOf(estimates)), withDetails: !report.IsBrief);
        warnings.WriteAbove(writer);
        if (report.Substance != Substance.Unspecified)
        {
            writer.WriteLine(Layout.Printable(Heading(report)));
        }

        WriteValues(writer, shown, report);
        if (report.IsBrief)
        {
            warnings.WriteBelow(writer, phrasing.SeeMore);
            return;
        }

        warnings.WriteBelow(writer, report.Hints.Select(hint => hint.Text(phrasing)));
        writer.WriteSection("Tabulated phases", report.Phases.Select(PhaseRow));
        writer.WriteSection("Errors of the methods", Accuracies(estimates));
        writer.WriteSection("Splits", Splits(report.Substance, estimates));
        if (explain)
        {
            shown.ForEach(answer => WriteTerms(writer, answer.Finding.Label, answer.Estimate));
        }
    }

    private static string Heading(EstimateReport report)
    {
        var substance = report.Substance;
        var melts = report.NamedMeltingPoint is { } kelvin ? $"melts at about {kelvin.Fixed(0)} K" : "";
        string[] facts =
        [
            substance.AsUnderstood(),
            $"{substance.MolarMass.GramsPerMole.Fixed(2)} g/mol",
            .. report.States,
            melts,
        ];
        return string.Join(", ", facts.Where(fact => fact.Length > 0));
    }

    /// <summary>What was given, or else the first answer, bears the label. Other values follow for comparison.</summary>
    private static void WriteValues(TextWriter writer, List<AnsweredFinding> shown, EstimateReport report)
    {
        var answered = shown.Select(answer => new Line(LabelOf(answer), answer.Estimate));
        var given = report.Given.Select(row => new Line(row.Label, row.Value));
        var rows =
            from line in answered.Concat(given)
            group line by line.Label into question
            from ranked in question.OrderByDescending(line => line.Value.IsGiven).Index()
            select Row(ranked.Index == 0 ? ranked.Item : ranked.Item with { Label = "  compare" });
        writer.WriteTable([
            ["property", "value", "95 % interval", "in other units", "source"],
            .. rows,
        ]);
    }

    private static string LabelOf(AnsweredFinding answer) =>
        answer.Finding.Property == Property.GasEntropy
        && answer.Estimate.Accuracy.Split(';')[0] is ("at 1 atm" or "at 1 bar") and var pressure
            ? $"{answer.Finding.Label} and {pressure[3..]}"
            : answer.Finding.Label;

    private static string[] Row(Line line)
    {
        var (label, value) = line;
        var amount = value.Amount();
        var otherwise = value.AmountPerKilogram() ?? value.AmountInCelsius();
        return [label, $"{amount}", value.IsGiven ? "" : amount.IntervalOrNone, $"{otherwise}", value.Origin()];
    }

    private static string[] PhaseRow(PhaseRange phase) =>
        [phase.Name, phase.Range, phase.Heat.Length > 0 ? $"entered with {phase.Heat}" : ""];

    // A derived property has the errors of the one that it is derived from.
    private static IEnumerable<string> Accuracies(List<Estimate> estimates)
    {
        var shown = estimates.Select(estimate => estimate.Property).ToHashSet();
        return estimates
            .Where(estimate => estimate.Property.DerivedFromEntropy is not { } source || !shown.Contains(source))
            .Select(estimate => $"{Subject(estimate)}: {estimate.Accuracy}");
    }

    private static IEnumerable<string> Splits(Substance substance, List<Estimate> estimates) =>
        estimates
            .Where(estimate => estimate.Split != substance.Split)
            .Select(estimate => $"{estimate.Method}: {estimate.Split}")
            .Prepend(substance.Split)
            .Where(split => split.Length > 0);

    /// <summary>Each warning once, with the values that it is about unless those are most of them.</summary>
    private static IEnumerable<Warning> WarningsOf(List<Estimate> estimates)
    {
        var byWarning =
            from estimate in estimates
            from warning in estimate.TypedWarnings.Distinct()
            group estimate by warning;
        foreach (var warned in byWarning)
        {
            var subjects = warned.Select(estimate =>
                HoldsForAllOf(estimate.Property, warned) ? estimate.Property.Label : Subject(estimate)
            );
            var isOfMost = 2 * warned.Count() > estimates.Count || warned.Key.Kind.IsFinding;
            yield return isOfMost
                ? warned.Key
                : warned.Key with
                {
                    Text = $"{warned.Key} ({string.Join("; ", subjects.Distinct())})",
                };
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

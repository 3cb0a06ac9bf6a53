namespace ThermoTyped.Queries;

/// <summary>
/// A report's warnings for people. The serious ones stand above the numbers, the cautions below, and the notes only
/// among the details. Each is said once, with the components that it concerns.
/// </summary>
internal sealed class WarningText(IEnumerable<Warning> warnings, bool withDetails)
{
    // More serious warnings than this are summed up by kind, as cautions always are.
    private const int MostSerious = 8;
    private const int MostNamed = 6;

    private readonly List<Warning> _all = [.. warnings.DistinctBy(warning => warning.Text)];

    public List<string> Serious
    {
        get
        {
            var serious = Alike(Weighing(WarningWeight.Serious));
            return withDetails || serious.Count <= MostSerious
                ? serious
                : ByKind(Weighing(WarningWeight.Serious), sumsUpAll: true);
        }
    }

    public List<string> Cautions =>
        withDetails
            ? Alike(Weighing(WarningWeight.Caution))
            : ByKind(Weighing(WarningWeight.Caution), sumsUpAll: false);

    /// <summary>Without the details, only those that are part of the answer.</summary>
    public List<string> Notes =>
        Alike(Weighing(WarningWeight.Note).FindAll(note => withDetails || note.Kind.IsFinding));

    /// <summary>The weightiest first.</summary>
    public List<string> All => [.. Serious, .. Cautions, .. Notes];

    /// <summary>Those of some curves, besides how the text of one substance was read.</summary>
    public static WarningText Of(List<Trace> traces, Substance besides) =>
        new(
            from trace in traces
            from warning in trace.TypedWarnings.Except(besides.ReadingWarnings)
            select traces.Count > 1 ? warning.OfComponent(trace.Substance.Name) : warning,
            withDetails: false
        );

    /// <summary>Those of a heat, besides how the text of its substance was read.</summary>
    public static WarningText Of(NamedDuty named) =>
        new(named.Warnings.All.Except(named.Duty.Substance.ReadingWarnings), withDetails: false);

    public static WarningText Of(ReactionReport report) => new(report.Warnings, withDetails: true);

    public static WarningText Of(Estimate estimate) => new(estimate.TypedWarnings, withDetails: true);

    /// <summary>Whether the details would show more warnings.</summary>
    public bool HidesSome => All.Count < new WarningText(_all, withDetails: true).All.Count;

    public void WriteAbove(TextWriter writer)
    {
        var lines = Serious;
        lines.ForEach(line => writer.WriteLine($"Warning: {Layout.Printable(line)}"));
        writer.Write(lines.Count > 0 ? writer.NewLine : "");
    }

    /// <summary>The cautions and the notes, and then some further lines.</summary>
    public void WriteBelow(TextWriter writer, params IEnumerable<string?> further)
    {
        List<string> lines =
        [
            .. Cautions.Select(line => $"Caution: {line}"),
            .. Notes.Select(line => withDetails ? $"Note: {line}" : line),
            .. further.OfType<string>().Where(line => line.Length > 0),
        ];
        writer.Write(lines.Count > 0 ? writer.NewLine : "");
        lines.ForEach(line => writer.WriteLine(Layout.Printable(line)));
    }

    /// <summary>What is said in the same words of several components is said of them together.</summary>
    private static List<string> Alike(List<Warning> warnings) =>
        [.. warnings.GroupBy(warning => warning.Bare.Text).Select(Together)];

    /// <summary>Where the same is said of several components with other numbers, the first stands for the rest.</summary>
    private static List<string> ByKind(List<Warning> warnings, bool sumsUpAll) =>
        [
            .. from ofKind in warnings.GroupBy(warning =>
                (warning.Kind, warning.Topic, IsLabelled: warning.Subject is not null)
            )
            from line in ofKind.Key.IsLabelled ? OfComponents([.. ofKind])
            : sumsUpAll ? [FirstOf([.. ofKind])]
            : Alike([.. ofKind])
            select line,
        ];

    private static IEnumerable<string> OfComponents(List<Warning> ofKind)
    {
        // One component may have several warnings of a kind, and each of those has its like among the others'.
        var ranked = ofKind.GroupBy(warning => warning.Subject).SelectMany(own => own.Index());
        foreach (var rank in ranked.GroupBy(entry => entry.Index, entry => entry.Item))
        {
            var byWords = rank.GroupBy(warning => warning.Bare.Text).ToList();
            var others = byWords.Skip(1).SelectMany(same => same).ToList();
            yield return others.Count == 0
                ? Together(byWords[0])
                : $"{Together(byWords[0])} The same goes for {Subjects(others)}.";
        }
    }

    private static string FirstOf(List<Warning> ofKind) =>
        ofKind.Count == 1 ? ofKind[0].Text : $"{ofKind[0]} ({(ofKind.Count - 1).Text()} more like this)";

    private static string Together(IGrouping<string, Warning> same) =>
        same.Any(warning => warning.Subject is null) ? same.Key : $"{Subjects(same)}: {same.Key}";

    private static string Subjects(IEnumerable<Warning> warnings)
    {
        var names = warnings.Select(warning => warning.Subject!).Distinct().ToList();
        return names.Count <= MostNamed
            ? names.Listed()
            : names.Take(MostNamed - 1).Append($"{(names.Count - MostNamed + 1).Text()} more").Listed();
    }

    private List<Warning> Weighing(WarningWeight weight) => _all.FindAll(warning => warning.Weight == weight);
}

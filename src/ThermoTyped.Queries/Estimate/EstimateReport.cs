namespace ThermoTyped.Queries;

/// <summary>How a finding stands in a report for people. One for programs has them all, in a fixed order.</summary>
internal enum Prominence
{
    Usual,
    First,
    LeftOut,
}

/// <summary>One question, at a temperature if that matters, and its estimate or its refusal.</summary>
internal sealed record Finding(Property Property, double? Kelvin, Estimate? Estimate, Refusal? Refusal)
{
    /// <summary>
    /// Whether it is an estimate that only stands beside a tabulated value, so that its doubts do not matter.
    /// </summary>
    public bool IsAside { get; init; }

    /// <summary>As in "solid and liquid", if it is of a mixture of several states.</summary>
    public string? States { get; init; }

    public string Label
    {
        get
        {
            var label = LabelOf(Property, Kelvin);
            var states = Property.IsOfStableState ? Estimate?.Phase : States;
            return states is null ? label : $"{label}, {states}";
        }
    }

    public static string LabelOf(Property property, double? kelvin) =>
        kelvin is null ? property.Label : $"{property.Label} at {kelvin.Full()} K";
}

internal sealed record AnsweredFinding(Finding Finding, Estimate Estimate);

/// <summary>What more the user would get by giving some fields. The template has a place for each one's name.</summary>
internal sealed record Hint(string Template, params Field[] Fields)
{
    public string Text(Phrasing phrasing) =>
        string.Format(CultureInfo.InvariantCulture, Template, [.. Fields.Select(phrasing.NameOf)]);
}

/// <summary>What was found for one substance.</summary>
/// <param name="Substance">What was asked about.</param>
/// <param name="Findings">Empty only if the methods named offer nothing that the inputs allow.</param>
/// <param name="Failures">The findings whose refusals the user must hear of.</param>
/// <param name="Hints">What further inputs would give.</param>
internal sealed record EstimateReport(
    Substance Substance,
    List<Finding> Findings,
    List<Finding> Failures,
    List<Hint> Hints
)
{
    private const int MostErrors = 10;

    /// <summary>The tabulated phases, from cold to hot.</summary>
    public List<PhaseRange> Phases { get; init; } = [];

    /// <summary>The findings that have an estimate.</summary>
    public List<AnsweredFinding> Answers { get; } =
    [
        .. Findings
            .Where(finding => finding.Estimate is not null)
            .Select(finding => new AnsweredFinding(finding, finding.Estimate!)),
    ];

    /// <summary>Decides where a finding stands. It is called only if the report is written for people.</summary>
    public required Func<Finding, Prominence> ProminenceOf { private get; init; }

    /// <summary>The answers that a person wants to read, with the likely phase first.</summary>
    public List<AnsweredFinding> ForPeople =>
        field ??= [
            .. Answers
                .Where(answer => ProminenceOf(answer.Finding) != Prominence.LeftOut)
                .OrderByDescending(answer => ProminenceOf(answer.Finding) == Prominence.First),
        ];

    /// <summary>Cuts those down to a short answer.</summary>
    public required Func<List<AnsweredFinding>, List<AnsweredFinding>> Shorten { private get; init; }

    public List<AnsweredFinding> Main => Shorten(ForPeople);

    /// <summary>As in "solid at 298.15 K". They are worked out only if they are read.</summary>
    public IEnumerable<string> States { get; init; } = [];

    /// <summary>In K, if the name of a mixture has brought one.</summary>
    public double? NamedMeltingPoint { get; init; }

    /// <summary>Whether the user has asked for neither details nor a comparison.</summary>
    public bool IsBrief { get; init; }

    /// <summary>What the user gave, to be shown among the answers.</summary>
    public List<GivenRow> Given { get; init; } = [];

    public bool IsComplete => Answers.Count > 0 && Failures.Count == 0;

    /// <summary>Whether there are answers, and no number that the user gave was refused as invalid.</summary>
    public bool HasSoundAnswers =>
        Answers.Count > 0 && Failures.TrueForAll(finding => finding.Refusal!.Kind != RefusalKind.InvalidValue);

    /// <summary>Each failure's message once. Beside answers, it also says which question it is about.</summary>
    public IEnumerable<string> Errors(Phrasing phrasing) =>
        Failures
            .Select(finding => (finding.Label, Message: phrasing.Say(finding.Refusal!)))
            .DistinctBy(failure => failure.Message)
            .Take(MostErrors)
            .Select(failure => Answers.Count > 0 ? $"{failure.Label}: {failure.Message}" : failure.Message);

    /// <summary>What those errors tell the user to ask about instead.</summary>
    public IEnumerable<string> Choices => Failures.SelectMany(finding => finding.Refusal!.Reason.Choices).Distinct();
}

namespace ThermoTyped;

/// <summary>
/// What a method hands back. The estimator completes it with the method's name, interval and accuracy.
/// </summary>
/// <param name="Value">In the property's unit.</param>
/// <param name="Split">What was summed, or null for the substance's own split.</param>
/// <param name="Contributions">They are worked out only if they are read.</param>
internal sealed partial record Answer(double Value, string? Split, IEnumerable<Contribution> Contributions)
{
    /// <summary>The warnings, which may repeat one another. They are worked out only if they are read.</summary>
    public IEnumerable<Warning> Warnings { get; init; } = [];

    /// <summary>How hard the question is, which widens the interval.</summary>
    public Risk Risk { get; init; }

    /// <summary>
    /// The errors of the method. A method sets them if they are not its usual ones, and otherwise the estimator does.
    /// </summary>
    public ErrorModel? Errors { get; init; }

    /// <summary>The 95 % interval. A method sets it only if it knows it without an error model.</summary>
    public Interval Bounds { get; init; }

    /// <summary>The interval of the true value less this one.</summary>
    public Interval Error => Bounds.Plus(-Value);

    /// <summary>Other values that are as plausible, whose intervals this one's must hold.</summary>
    public double[] Alternatives { get; init; } = [];

    public string MethodName { get; init; } = "";

    /// <summary>The methods that answered, if there are several. The name is then theirs, joined by +.</summary>
    private string[]? JointMethods { get; init; }

    public ValueSource Source { get; init; }

    /// <summary>Whether it is tabulated, or is an estimate that was joined to or mixed from tabulated values.</summary>
    public bool RestsOnTable { get; init; }

    /// <summary>The state that it is of. A change of state has none, and nor has a mixture of several states.</summary>
    public StateOfMatter State { get; init; }

    /// <summary>What there is to say of its accuracy besides its <see cref="Errors"/>.</summary>
    public string Accuracy { get; init; } = "";

    /// <summary>If it is from our own table: looks up the compilation behind it, which few answers are asked for.</summary>
    public Func<string?>? Credit { get; init; }

    /// <summary>If it is a mixture's liquidus: where that mixture starts to melt.</summary>
    public Func<Answer>? Solidus { get; init; }

    /// <summary>Whether the estimator has completed it, as when one method passes on another's answer.</summary>
    public bool IsComplete { get; init; }

    /// <summary>A value that the user gave, which is taken as exact.</summary>
    public static Answer Given(double value) =>
        new(value, Split: null, [])
        {
            Source = ValueSource.Given,
            MethodName = ValueSource.Given.Word(),
            Bounds = Interval.Exactly(value),
        };

    public string DescribeAccuracy(Property property)
    {
        var measured = Errors?.Describe(property) ?? "";
        return Accuracy.Length > 0 && measured.Length > 0 ? $"{Accuracy}; {measured}" : Accuracy + measured;
    }

    public Answer Warn(IEnumerable<Warning> warnings) => this with { Warnings = Warnings.Concat(warnings) };

    public Answer Warn(Warning? warning) => warning is null ? this : this with { Warnings = Warnings.Append(warning) };

    public Answer Warn(WarningKind kind, string text) => Warn(new Warning(kind, text));

    public Answer WarnIf(bool applies, WarningKind kind, string text) => applies ? Warn(kind, text) : this;

    /// <summary>This answer, credited to all the methods behind those parts.</summary>
    public Answer ByMethodsOf(IEnumerable<Answer> parts)
    {
        string[] names = [.. parts.SelectMany(part => part.JointMethods ?? [part.MethodName]).Distinct()];
        return this with { MethodName = string.Join("+", names), JointMethods = names };
    }

    public Answer Times(double factor) =>
        this with
        {
            Value = Value * factor,
            Contributions = Contributions.Select(term => term with { Value = term.Value * factor }),
            Bounds = Bounds.Times(factor),
            Alternatives = Array.ConvertAll(Alternatives, other => other * factor),
        };
}

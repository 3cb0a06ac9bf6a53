namespace ThermoTyped.Chemistry;

/// <summary>
/// A reason to doubt an answer. Code may act on its kind, its weight and its remedy, and never on its text.
/// </summary>
internal sealed record Warning(WarningKind Kind, string Text)
{
    public WarningWeight Weight => Kind.Weight;

    /// <summary>What would settle it, if anything would.</summary>
    public Remedy? Remedy { get; init; }

    /// <summary>Another text that the user may have meant.</summary>
    public string? OtherReading { get; init; }

    /// <summary>What tells it from others of its kind, where those must never be summed up as one.</summary>
    public string? Topic { get; init; }

    /// <summary>Whether the text starts by naming the substance, and so needs no label inside a mixture.</summary>
    public bool NamesSubstance { get; init; }

    /// <summary>Which of several things it is about, if the text starts with a label that says so.</summary>
    public string? Subject { get; private init; }

    /// <summary>The warning without that label.</summary>
    public Warning Bare =>
        Subject is null ? this : this with { Text = Text.Substring(Subject.Length + 2), Subject = null };

    /// <summary>The warning with a label that says which of several things it is about.</summary>
    public Warning About(string subject) => this with { Text = $"{subject}: {Text}", Subject = subject };

    /// <summary>The warning as it stands among those of a mixture's other components.</summary>
    public Warning OfComponent(string name) => NamesSubstance ? this : About(name);

    public override string ToString() => Text;
}

/// <summary>How much a warning matters, from least to most.</summary>
internal enum WarningWeight
{
    /// <summary>It says how the number came about.</summary>
    Note,

    /// <summary>The number may be further off than usual.</summary>
    Caution,

    /// <summary>The number may be of another substance or state, or leaves out a heat.</summary>
    Serious,
}

internal static class WarningTexts
{
    /// <summary>The warnings as the public API gives them, each once.</summary>
    public static string[] Texts(this IEnumerable<Warning> warnings) =>
        [.. warnings.Select(warning => warning.Text).Distinct()];
}

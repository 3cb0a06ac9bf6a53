namespace ThermoTyped;

/// <summary>One line of an estimate's breakdown: a term, its count, and what they add in the estimate's unit.</summary>
public readonly record struct Contribution(string Term, double Count, double Value);

/// <summary>A value, how far to trust it, and how it came about.</summary>
public abstract class Estimate
{
    private protected Estimate(Property property, Answer answer, Substance substance) =>
        (Property, Answer, Substance) = (property, answer, substance);

    /// <summary>What was estimated.</summary>
    public Property Property { get; }

    /// <summary>Of what.</summary>
    public Substance Substance { get; }

    /// <summary>In <see cref="Property.Unit"/>.</summary>
    public double Value => Answer.Value;

    /// <summary>The same per kilogram, or null for <see cref="Substance.Unspecified"/>.</summary>
    public double? ValuePerKilogram => Substance.MolarMass.KilogramsPerMole is > 0 and var mass ? Value / mass : null;

    /// <summary>The low end of the 95 % interval. It is null, with a warning, where no measurements exist to calibrate one.</summary>
    public double? Low => Answer.Interval?.Low;

    /// <summary>The high end of the 95 % interval.</summary>
    public double? High => Answer.Interval?.High;

    /// <summary>The name of the method that answered. A mixture's may be several, joined by +.</summary>
    public string Method => Answer.MethodName;

    /// <summary>That method's error, as published or cross-validated, in words.</summary>
    public string Accuracy => Answer.Accuracy;

    /// <summary>The ions, groups or atoms that the method summed, such as <c>Na+:1 NO3-:1</c>.</summary>
    public string Split => Answer.Split;

    /// <summary>The terms that add up to <see cref="Value"/>.</summary>
    public IReadOnlyList<Contribution> Contributions => field ??= [.. Answer.Contributions];

    /// <summary>Every reason for doubt.</summary>
    public IReadOnlyList<string> Warnings => Answer.Warnings;

    internal Answer Answer { get; }

    /// <summary>The value, unit, interval and method.</summary>
    public override string ToString() =>
        $"{Short(Value)} {Property.Unit} ({(Answer.Interval is var (low, high) ? $"95 %: {Short(low)} to {Short(high)}; " : "")}{Method})";

    private static string Short(double value) => value.Text(Math.Abs(value) >= 1e4 ? "F0" : "G5");
}

/// <summary>An estimate whose value is also a typed quantity.</summary>
public sealed class Estimate<TQuantity> : Estimate
    where TQuantity : struct
{
    internal Estimate(Property property, Answer answer, Substance substance, TQuantity quantity)
        : base(property, answer, substance) => Quantity = quantity;

    /// <summary>The value.</summary>
    public TQuantity Quantity { get; }
}

/// <summary>What a method hands back. The estimator fills in its name and interval.</summary>
internal sealed record Answer(double Value, string Split, IEnumerable<Contribution> Contributions)
{
    public string[] Warnings { get; init; } = [];

    /// <summary>What the interval widens with.</summary>
    public Risk Risk { get; init; }

    /// <summary>Set by a method that has its own; otherwise it comes from the calibration of the published methods.</summary>
    public ErrorModel? Errors { get; init; }

    public (double Low, double High)? Interval { get; init; }

    public string MethodName { get; init; } = "";

    public string Accuracy { get; init; } = "";

    public Answer Warn(params IEnumerable<string> warnings) =>
        this with
        {
            Warnings = [.. Warnings.Concat(warnings).Distinct()],
        };

    public Answer WarnIf(bool doubtful, string warning) => doubtful ? Warn(warning) : this;

    public Answer Times(double factor) =>
        this with
        {
            Value = Value * factor,
            Contributions = Contributions.Select(term => term with { Value = term.Value * factor }),
            Interval = Interval is var (low, high) ? (low * factor, high * factor) : null,
        };
}

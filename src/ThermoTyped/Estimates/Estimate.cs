namespace ThermoTyped;

/// <summary>One line of an estimate's breakdown: a term, its count, and what they add in the estimate's unit.</summary>
public readonly record struct Contribution(string Term, double Count, double Value);

/// <summary>A value, how far to trust it, and how it came about.</summary>
public abstract class Estimate
{
    private protected Estimate(Property property, Answer answer, Substance substance)
    {
        Property = property;
        Answer = answer;
        Substance = substance;
    }

    /// <summary>What was estimated.</summary>
    public Property Property { get; }

    /// <summary>The substance that it was estimated for.</summary>
    public Substance Substance { get; }

    /// <summary>In <see cref="Property.Unit"/>.</summary>
    public double Value => Answer.Value;

    /// <summary>
    /// The value per kilogram. It is null for a property that is not per mole, and for
    /// <see cref="Substance.Unspecified"/>.
    /// </summary>
    public double? ValuePerKilogram => Property.Dimension.PerKilogram(Value, Substance.MolarMass.KilogramsPerMole);

    /// <summary>
    /// The low end of the 95 % interval. It is null, with a warning, where no measurements exist to calibrate one.
    /// </summary>
    public double? Low => Answer.Bounds.Low;

    /// <summary>The high end of the 95 % interval.</summary>
    public double? High => Answer.Bounds.High;

    /// <summary>The name of the method that answered. A mixture's may be several, joined by +.</summary>
    public string Method => Answer.MethodName;

    /// <summary>Whether the value is tabulated or estimated.</summary>
    public ValueSource Source => Answer.Source;

    /// <summary>
    /// What the value is of: solid, liquid or gas, a change such as "solid to liquid", or "mixed" for a mixture of
    /// several states.
    /// </summary>
    public string Phase => Property.Change ?? (Answer.State == StateOfMatter.None ? "mixed" : Answer.State.Word());

    /// <summary>The error of the method, as published or cross-validated, in words.</summary>
    public string Accuracy => Answer.DescribeAccuracy(Property);

    /// <summary>The ions, groups or atoms that the method summed, such as <c>Na+:1 NO3-:1</c>.</summary>
    public string Split => Answer.Split ?? Substance.Split;

    /// <summary>The terms that add up to <see cref="Value"/>.</summary>
    public IReadOnlyList<Contribution> Contributions => field ??= [.. Answer.Contributions];

    /// <summary>Every reason for doubt.</summary>
    public IReadOnlyList<string> Warnings => field ??= TypedWarnings.Texts();

    internal Answer Answer { get; }

    internal Warning[] TypedWarnings =>
        field ??= [.. FurtherWarnings.Union(Answer.Warnings).Union(WarningsOfQuestion())];

    /// <summary>Those that only a higher layer can know of. They are set before any warning is read.</summary>
    internal IEnumerable<Warning> FurtherWarnings { private get; set; } = [];

    /// <summary>
    /// What was asked, if the warnings are to say whether the phase exists there and the values given are plausible.
    /// </summary>
    internal (Method Method, Conditions Conditions)? Question { private get; set; }

    internal bool RestsOnTable => Answer.RestsOnTable;

    internal bool IsGiven => Source == ValueSource.Given;

    /// <summary>The value, unit, interval and method.</summary>
    public override string ToString()
    {
        var interval = Answer.Bounds.TryGet(out var low, out var high) ? $"95 %: {Short(low)} to {Short(high)}; " : "";
        return $"{Short(Value)} {Property.Unit} ({interval}{Method})";
    }

    private IEnumerable<Warning> WarningsOfQuestion()
    {
        if (Question is not var (method, conditions))
        {
            return [];
        }

        var data = SubstanceData.Of(Substance, conditions, method);
        var ofState = new StateWarnings(Answer, Property, conditions.Temperature.Kelvin).Of(data);
        return ofState.Concat(Plausibility.WarningsFor(Property, data.Given, Substance));
    }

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

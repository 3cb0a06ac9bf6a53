namespace ThermoTyped;

/// <summary>A way to estimate some properties. A generated table offers its own, as in <c>Mostafa.Method</c>.</summary>
public abstract class Method
{
    private protected Method(string name, params Property[] properties) =>
        (Name, Properties) = (
            name,
            properties.Contains(Property.FusionEntropy) ? [.. properties, Property.FusionEnthalpy] : properties
        );

    /// <summary>Of the methods that cover a compound, the one with the lowest error on unseen compounds. It may improve between releases.</summary>
    public static Method Recommended { get; } = new RecommendedMethod();

    /// <summary>ThermoTyped's own tables, fitted to handbook data. They may improve between releases.</summary>
    public static Method Fitted => field ??= FittedMethod.BuiltIn();

    /// <summary>Every built-in method, starting with <see cref="Recommended"/>.</summary>
    public static IReadOnlyList<Method> All =>
        field ??= [
            Recommended,
            Fitted,
            Mostafa.Method,
            Williams.Method,
            Missenard.Method,
            Kopp.Method,
            Stolevik.Method,
            .. AdjustmentMethod.Routes,
            .. RuleOfThumb.Rules,
        ];

    /// <summary>The name on the command line, such as <c>mostafa</c>.</summary>
    public string Name { get; }

    /// <summary>What it estimates.</summary>
    public IReadOnlyList<Property> Properties { get; }

    /// <summary>False for a method that cannot tell whether it suits a compound, and so is used only when named.</summary>
    internal virtual bool IsAutomatic => true;

    /// <summary>Loads a coefficient table at run time, from the same CSV text that the generator compiles.</summary>
    /// <exception cref="RefusalException">The table has a fault. The message gives its line.</exception>
    public static Method FromTable(string name, string csv) => Load(name, csv).Value;

    /// <summary>Loads a coefficient table at run time, or gives the reason why it cannot.</summary>
    public static bool TryFromTable(
        string name,
        string csv,
        [NotNullWhen(true)] out Method? method,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Load(name, csv).TryGet(out method, out refusal);

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>The answer for a pure substance. The estimator has checked the conditions, and derives the enthalpy of melting from the entropy.</summary>
    internal abstract Result<Answer> Answer(Property property, Substance substance, Conditions conditions);

    /// <summary>Cp as segments laid end to end.</summary>
    internal virtual Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Answer(property, substance, new())
            .Select<Segment[]>(answer => [new(new(answer.Value, 0, 0, 0), null, 1, 10_000)]);

    internal virtual ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.Calibrated(Name, property, substance.IsOrganic);

    internal virtual string Split(Property property, Substance substance) => substance.Split;

    private static Result<Method> Load(string name, string text)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(text);
        var csv = new CsvTable(text, [.. TableShape.All.Select(shape => shape.KeyColumn)]);
        var shape = TableShape.All.MaxBy(shape =>
            shape.Required.Count(csv.Has) - (shape.Required.Count(column => !csv.Has(column)) / 10.0)
        )!;
        var sets = new CoefficientReader(csv, shape).Read(name);
        return csv.Problems is [var (_, message, cell), ..]
                ? new Refusal(RefusalKind.Syntax, $"{name}, line {(cell.Line + 1).Text()}: {message}.")
            : shape == TableShape.SolidCp ? SolidModel.Method(sets[0])
            : shape == TableShape.Melting ? MeltingModel.Method(sets[0], sets[1])
            : shape == TableShape.OrganicLiquidCp ? OrganicLiquidModel.Method(sets[0])
            : FittedModel.Method(sets[0]);
    }
}

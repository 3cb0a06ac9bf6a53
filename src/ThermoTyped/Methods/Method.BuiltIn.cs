namespace ThermoTyped;

// The members of Method that name the methods. They stand here, so that the layer below need not know any of them.
public abstract partial class Method
{
    private static readonly Lazy<Method> LazyReference = new(() => TablesFirst.Alone(ReferenceTable.BuiltIn));
    private static readonly Lazy<Method> LazyFitted = new(FittedMethod.BuiltIn);

    /// <summary>
    /// The tabulated value if there is one, and else the best estimate that covers the compound. It may improve between
    /// releases.
    /// </summary>
    public static Method Recommended { get; } = TablesFirst.BuiltInBefore(new BestEstimate());

    /// <summary>
    /// Tabulated values of common substances, and no estimate for the rest. They may improve between releases.
    /// </summary>
    public static Method Reference => LazyReference.Value;

    /// <summary>ThermoTyped's own tables, fitted to handbook data. They may improve between releases.</summary>
    public static Method Fitted => LazyFitted.Value;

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
            IdealGas.Method,
            Reference,
        ];

    /// <summary>
    /// Loads a table of coefficients, a reference table or a table of materials at run time, from the same CSV text that
    /// the generator compiles. Materials are then found by their names, through its <see cref="Catalogue"/>.
    /// </summary>
    /// <exception cref="RefusalException">The table has a fault. The message gives its line.</exception>
    public static Method FromTable(string name, string csv) => Load(name, csv).Value;

    /// <summary>Loads a table at run time, or gives the reason why it cannot.</summary>
    public static bool TryFromTable(
        string name,
        string csv,
        [NotNullWhen(true)] out Method? method,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Load(name, csv).TryGet(out method, out refusal);

    /// <summary>The built-in methods that offer a property and may be used without being named.</summary>
    internal static IEnumerable<Method> AutomaticFor(Property property) =>
        All.Where(method => method.IsAutomatic && method.Offers(property));

    private static Result<Method> Load(string name, string text)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(text);
        var csv = new CsvTable(
            text,
            [
                .. TableShape.All.Select(shape => shape.KeyColumn),
                .. TabulatedColumns.Landmarks,
                .. SheetReader.Landmarks,
            ]
        );
        if (SheetReader.Describes(csv) && !TabulatedColumns.Describe(csv))
        {
            return ReferenceTable.OfSheets(name, csv).Select(TablesFirst.OfUser);
        }

        if (TabulatedColumns.Describe(csv))
        {
            return ReferenceTable.Read(name, csv).Select(TablesFirst.OfUser);
        }

        var shape = TableShape.ClosestTo(csv);
        var sets = new CoefficientReader(csv, shape).Read(name);
        if (csv.Refuse(name) is { } refusal)
        {
            return refusal;
        }

        return shape switch
        {
            SolidShape => SolidModel.Method(sets[0]),
            MeltingShape => MeltingModel.Method(sets[0], sets[1]),
            OrganicLiquidShape => OrganicLiquidModel.Method(sets[0]),
            _ => FittedModel.Method(sets[0]),
        };
    }
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Columns that are looked up together. A row may have one measure and lack another.</summary>
/// <param name="Name">Names the generated struct.</param>
/// <param name="Label">What the columns give, in words.</param>
/// <param name="Columns">The columns of numbers.</param>
/// <param name="WarningColumn">The column that casts doubt on them.</param>
internal sealed record Measure(string Name, string Label, string[] Columns, string WarningColumn = "warning");

/// <summary>One kind of coefficient table: its columns, and the rules in which it differs from the others.</summary>
internal abstract class TableShape(string kind, string keyColumn, params Measure[] measures)
{
    public const string RangeSetting = "range_K";
    public const string PropertySetting = "property";
    public const string ErrorsSetting = "errors";
    public const string AlignedSetting = "aligned_with";
    public const string StandardErrorPrefix = "sd_";

    public static readonly TableShape SolidCp = new SolidShape();
    public static readonly TableShape Melting = new MeltingShape();
    public static readonly TableShape OrganicLiquidCp = new OrganicLiquidShape();
    public static readonly TableShape Fitted = new FittedShape();
    public static readonly TableShape[] All = [SolidCp, Melting, OrganicLiquidCp, Fitted];

    /// <summary>What a project file gives as ThermoTable.</summary>
    public string Kind => kind;

    public string KeyColumn => keyColumn;

    public Measure[] Measures => measures;

    public string[] Required => [KeyColumn, .. Measures.SelectMany(measure => measure.Columns)];

    /// <summary>The newest version of its format. Every earlier one is read too.</summary>
    public virtual int LatestFormat => 1;

    /// <summary>What the key column holds.</summary>
    public virtual RowSubject Subject => RowSubject.Ion;

    /// <summary>The name of the row that is added once per formula unit, if the table has one.</summary>
    public virtual string? ConstantRow => null;

    /// <summary>Whether a row may fill some of a measure's columns and leave others empty.</summary>
    public virtual bool AllowsEmptyCells => false;

    /// <summary>
    /// Whether the table has the column restriction, which is compiled as one more value in each row.
    /// </summary>
    public virtual bool HasRestrictions => false;

    /// <summary>Whether a sum may name an ion that has no row, and then itself has no values.</summary>
    public virtual bool AllowsSumsOfAbsentRows => false;

    /// <summary>
    /// The shape whose columns the table has most of. Of two that tie, it is the one with fewer in all.
    /// </summary>
    public static TableShape ClosestTo(CsvTable csv) =>
        All.OrderByDescending(shape => shape.Required.Count(csv.Has)).ThenBy(shape => shape.Required.Length).First();

    /// <summary>The temperatures that the table serves, in K. A bad setting is reported.</summary>
    public virtual (double Min, double Max) ReadRange(CsvTable csv) => (0, double.MaxValue);

    /// <summary>The property that the table says it was fitted to. A bad setting is reported.</summary>
    public virtual string? ReadProperty(CsvTable csv) =>
        csv.Settings.TryGetValue(PropertySetting, out var property) ? property.Text : null;

    public Result<Part> FindPart(string symbol) =>
        Subject == RowSubject.Group ? GroupIndex.Find(symbol) : IonSymbol.Read(symbol);

    /// <summary>The key by which a row of this name is looked up.</summary>
    public Result<ulong> KeyOf(string name)
    {
        var isPlainText = (Subject == RowSubject.Term && name.Length > 0) || name == ConstantRow;
        return isPlainText ? Keys.OfText(name) : FindPart(name).Select(part => part.Key);
    }

    /// <summary>The range that the table states, or null if it states none.</summary>
    protected static (double Min, double Max)? ReadRangeSetting(CsvTable csv, bool mayStartAtZero)
    {
        if (csv.Numbers(RangeSetting, 2) is not [var min, var max])
        {
            return null;
        }

        if (min >= max || (min == 0 && !mayStartAtZero))
        {
            csv.Report(TableFault.BadCell, csv.Settings[RangeSetting], "The range must rise, from above 0 K");
        }

        return (min, max);
    }
}

/// <summary>What each row of a table gives the coefficients of.</summary>
internal enum RowSubject
{
    Ion,
    Group,

    /// <summary>A term of the fitted model, known only by its name.</summary>
    Term,
}

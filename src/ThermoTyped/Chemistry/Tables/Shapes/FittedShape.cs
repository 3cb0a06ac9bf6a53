namespace ThermoTyped.Chemistry;

/// <summary>
/// A table that the regularised fit wrote: three coefficients for each term, for the property it states.
/// </summary>
internal sealed partial class FittedShape()
    : TableShape("fitted", "term", new Measure("Fitted", "fitted value", ["a", "b", "c", "compounds"]))
{
    // An earlier release would pass over the second edition's terms, and so must refuse its tables.
    public override int LatestFormat => 2;

    public override RowSubject Subject => RowSubject.Term;

    /// <summary>What a fitted table may estimate: the properties that tables/priors.csv has rows for.</summary>
    public static string[] KnownProperties() => [.. PriorKeys().Select(key => key.Split(' ')[0]).Distinct()];

    public override (double Min, double Max) ReadRange(CsvTable csv) =>
        ReadRangeSetting(csv, mayStartAtZero: true) ?? base.ReadRange(csv);

    public override string? ReadProperty(CsvTable csv)
    {
        var property = base.ReadProperty(csv);
        if (!KnownProperties().Contains(property))
        {
            var place = property is null ? csv.HeaderCell : csv.Settings[PropertySetting];
            var choices = KnownProperties().Listed("or");
            csv.Report(
                TableFault.BadCell,
                place,
                $"A fitted table needs a line '# property: ' above its header, with {choices}"
            );
        }

        return property;
    }

    /// <summary>
    /// The first column of that table, which the library and the generator each come by in their own way.
    /// </summary>
    private static partial IEnumerable<string> PriorKeys();
}

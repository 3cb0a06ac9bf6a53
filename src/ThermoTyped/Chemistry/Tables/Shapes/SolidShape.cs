namespace ThermoTyped.Chemistry;

/// <summary>A table like Mostafa's: the four coefficients of each ion's solid Cp.</summary>
internal sealed class SolidShape()
    : TableShape("solid-cp", "group", new Measure("Solid", "solid Cp", ["a", "b", "c", "d"]))
{
    /// <summary>
    /// After a, b, c and d, a compiled row has 1 if its ion needs another anion beside it, and else 0.
    /// </summary>
    public const int RestrictionIndex = 4;
    public const int RowWidth = RestrictionIndex + 1;

    public override bool HasRestrictions => true;

    public override (double Min, double Max) ReadRange(CsvTable csv) =>
        ReadRangeSetting(csv, mayStartAtZero: false) ?? (273, 2000);
}

namespace ThermoTyped.Chemistry;

/// <summary>A table like Missenard's: each group's liquid Cp at every 25 °C from -25 to 100 °C.</summary>
internal sealed class OrganicLiquidShape() : TableShape("organic-liquid-cp", "group", Liquid)
{
    public override RowSubject Subject => RowSubject.Group;

    public override bool AllowsEmptyCells => true;

    private static Measure Liquid
    {
        get
        {
            string[] temperatures = ["minus25", "0", "25", "50", "75", "100"];
            return new("Liquid", "liquid Cp", [.. temperatures.Select(celsius => $"cp_{celsius}C_cal_mol_K")]);
        }
    }

    public override (double Min, double Max) ReadRange(CsvTable csv) => (248.15, 373.15);
}

namespace ThermoTyped.Web;

/// <summary>What to work out for each row of a file.</summary>
internal sealed record SheetChoices
{
    public IReadOnlyList<Property> Properties { get; set; } = [Property.SolidHeatCapacity];

    /// <summary>For the rows that give none.</summary>
    public string Temperature { get; set; } = "";

    public string SheetName { get; set; } = "";

    /// <summary>The header of the column of formulas or names, if the page does not know it.</summary>
    public string FormulaColumn { get; set; } = "";

    public bool EstimatesMeltingPoints { get; set; }

    /// <summary>Otherwise the answers come in the kind of file that was given.</summary>
    public bool AlwaysWorkbook { get; set; }
}

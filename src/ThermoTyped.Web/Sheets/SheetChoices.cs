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

    /// <summary>The columns that the user has named, by their headers, each with the field that it holds.</summary>
    public IReadOnlyList<ColumnChoice> Columns { get; set; } = [];

    /// <summary>What shares measure, where the file does not say.</summary>
    public MixtureBasis? Basis { get; set; }

    public bool EstimatesMeltingPoints { get; set; }

    public bool Extrapolates { get; set; }

    public bool KeepsLayout { get; set; } = true;

    /// <summary>Otherwise the answers come in the kind of file that was given.</summary>
    public bool AlwaysWorkbook { get; set; }

    /// <summary>Forgets what was said of one file, which would otherwise hold unseen for the next.</summary>
    public void ForgetFile()
    {
        Temperature = "";
        SheetName = "";
        FormulaColumn = "";
        Columns = [];
        Basis = null;
    }
}

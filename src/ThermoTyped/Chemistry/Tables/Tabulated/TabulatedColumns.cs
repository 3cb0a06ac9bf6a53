namespace ThermoTyped.Chemistry;

/// <summary>The columns of a reference table, which has a row for each piece of each phase's Cp.</summary>
internal static class TabulatedColumns
{
    /// <summary>What a project file gives as ThermoTable.</summary>
    public const string Kind = "reference";

    public const string FormulaColumn = "formula";
    public const string SmilesColumn = "smiles";
    public const string State = "state";
    public const string Phase = "phase";
    public const string From = "from_K";
    public const string To = "to_K";
    public const string EntryEnthalpy = "entry_enthalpy";
    public const string FormationEnthalpy = "formation_enthalpy";
    public const string Entropy = "entropy";
    public const string Density = "density";
    public const string DensitySlope = "density_slope";
    public const string StableTo = "stable_to_K";
    public const string WarningColumn = "warning";

    public static readonly string[] Coefficients = ["a", "b", "c", "d"];

    public static readonly string[] Numeric =
    [
        From,
        To,
        .. Coefficients,
        EntryEnthalpy,
        FormationEnthalpy,
        Entropy,
        Density,
        DensitySlope,
        StableTo,
    ];

    /// <summary>The columns that no other kind of table needs.</summary>
    public static readonly string[] Landmarks = [From, To];

    public static bool Describe(CsvTable csv) =>
        Landmarks.Append(State).Any(csv.Has) && !TableShape.All.Any(shape => csv.Has(shape.KeyColumn));
}

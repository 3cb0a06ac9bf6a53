namespace ThermoTyped.Chemistry;

/// <summary>The columns of a reference table, which has a row for each piece of each phase's Cp.</summary>
internal static class TabulatedColumns
{
    /// <summary>What a project file gives as ThermoTable.</summary>
    public const string Kind = "reference";

    public const int LatestFormat = 3;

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

    // Format 2 adds these.
    public const string NameColumn = "name";
    public const string Cas = "cas";
    public const string EntryKelvin = "entry_K";
    public const string DensityKelvin = "density_K";
    public const string VaporizationEnthalpy = "vaporization_enthalpy";

    public static readonly string[] Coefficients = ["a", "b", "c", "d"];

    /// <summary>Format 3 adds the coefficients of 1/t, t³ and t⁴, with t in thousands of kelvins.</summary>
    public static readonly string[] FurtherTerms = ["inverse", "cube", "fourth"];

    /// <summary>The columns of format 2 that hold errors, in the order of <see cref="TabulatedValue"/>.</summary>
    public static readonly string[] Errors =
    [
        "cp_error",
        "cp_error_hot",
        "entry_K_error",
        "entry_enthalpy_error",
        "formation_enthalpy_error",
        "entropy_error",
        "density_error",
        "vaporization_enthalpy_error",
        "stable_to_K_error",
    ];

    /// <summary>The column of the value that each error belongs to. Cp has none, since its error is a share.</summary>
    public static readonly string?[] ValuesOfErrors =
    [
        null,
        null,
        EntryKelvin,
        EntryEnthalpy,
        FormationEnthalpy,
        Entropy,
        Density,
        VaporizationEnthalpy,
        StableTo,
    ];

    public static readonly string[] NumericInFormat1 =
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

    public static readonly string[] NumericInFormat2 = [EntryKelvin, DensityKelvin, VaporizationEnthalpy, .. Errors];

    /// <summary>The columns that no other kind of table needs.</summary>
    public static readonly string[] Landmarks = [From, To, EntryKelvin];

    /// <summary>Whether it has all that format 2 has. An older table may have used those columns' names for its own notes.</summary>
    public static bool IsFormat2(CsvTable csv) => FormatOf(csv) is "2" or "3";

    public static bool IsFormat3(CsvTable csv) => FormatOf(csv) is "3";

    public static bool Describe(CsvTable csv) =>
        Landmarks.Append(State).Any(csv.Has) && !TableShape.All.Any(shape => csv.Has(shape.KeyColumn));

    private static string? FormatOf(CsvTable csv) =>
        csv.Settings.TryGetValue(CsvTable.FormatSetting, out var format) ? format.Text : null;
}

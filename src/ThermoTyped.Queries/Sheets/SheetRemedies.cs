namespace ThermoTyped.Queries;

/// <summary>What a user can do about a file. Their usual words name no flag and no box.</summary>
internal static class SheetRemedies
{
    public static Remedy ChooseColumn { get; } = new("Rename or remove one.");

    public static Remedy NameCompoundColumn { get; } = new("If a column holds formulas or names, call it formula.");

    public static Remedy NameMeasuredColumn { get; } = new("measured, or the one that you name");

    public static Remedy NameColumn { get; } = new("Rename a column that should be read.");

    public static Remedy NameSheet { get; } = new("Name the sheet that should be read.");

    public static Remedy KeepLayout { get; } = new("Keep its layout to get all of it back.");

    public static Remedy NameEncoding { get; } = new("If its text looks garbled, save it as UTF-8.");
}

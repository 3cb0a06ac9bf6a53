namespace ThermoTyped.Queries;

/// <summary>Advice about files, which a front end rewords with the names of its own flags or fields.</summary>
internal static class Remedies
{
    public const string ChooseColumn = "Rename or remove one.";
    public const string NameCompoundColumn = "If a column holds formulas or names, call it formula.";
    public const string NameEncoding = "If its text looks garbled, save it as UTF-8.";
}

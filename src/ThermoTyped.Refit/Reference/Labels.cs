namespace ThermoTyped.Refit;

/// <summary>What we add to the measurements by ourselves. Each file says what its columns hold.</summary>
internal static class Labels
{
    public const string Folder = "tables/reference";

    private static readonly Dictionary<string, DataRow> Facts = Read("facts").ToDictionary(row => row["substance"]);
    private static readonly Dictionary<string, DataRow> Synonyms = Read("synonyms").ToDictionary(row => row["name"]);

    private static readonly Dictionary<(string, string), DataRow> Phases = Read("labels")
        .ToDictionary(row => (row["formula"], row["phase"]));

    /// <summary>By a formula, or by a molecule's name.</summary>
    public static DataRow? FactsOf(string substance) => Facts.GetValueOrDefault(substance);

    public static DataRow? Of(string formula, string phase) => Phases.GetValueOrDefault((formula, phase));

    public static string[] SynonymsOf(string name) => Synonyms.GetValueOrDefault(name)?["synonyms"].Split('|') ?? [];

    private static List<DataRow> Read(string name) => DataRow.ReadAll($"{Folder}/{name}.csv");
}

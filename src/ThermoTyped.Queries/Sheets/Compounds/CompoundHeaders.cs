namespace ThermoTyped.Queries;

/// <summary>
/// What the columns that name a compound are called in English, German, French and Spanish, as
/// <see cref="Names.Letters"/>.
/// </summary>
internal static class CompoundHeaders
{
    /// <summary>The columns, as a message names them.</summary>
    public const string Wanted = "formula, smiles or groups";

    public static readonly string[] Groups = ["groups"];
    public static readonly string[] Smiles = ["smiles", "canonicalsmiles"];
    public static readonly string[] Formula = ["formula", "chemicalformula", "molecularformula"];
    public static readonly string[] Mixture = ["mixture"];

    public static readonly string[] ForeignFormula = Words(
        "formel summenformel chemischeformel formule formulebrute formulechimique formulaquimica formulamolecular"
    );

    /// <summary>These count only where a sheet has none of those above.</summary>
    public static readonly string[] Synonyms = Words("compound substance material chemical salt");

    public static readonly string[] FurtherSynonyms = Words(
        "components verbindung stoff substanz salz werkstoff gemisch mischung komponenten "
            + "compose materiau sel melange composants compuesto sustancia sal mezcla componentes"
    );

    /// <summary>These often hold the name of a sample, and count last of all.</summary>
    public static readonly string[] Labels = Words(
        "name compoundname chemicalname substancename stoffname bezeichnung nom nombre"
    );

    /// <summary>The columns that hold the shares of the components in another.</summary>
    public static readonly string[] Shares = Words(
        "shares composition fractions ratio proportions anteile zusammensetzung composicion proporciones"
    );

    private static readonly HashSet<string> Usual = [.. Groups, .. Smiles, .. Formula, .. Mixture, .. ForeignFormula];

    public static bool IsUsual(string cell) => Usual.Contains(Names.Letters(cell));

    public static bool IsSynonym(string cell) => Synonyms.Concat(FurtherSynonyms).Contains(Names.Letters(cell));

    public static bool IsLabel(string cell) => Labels.Contains(Names.Letters(cell));

    private static string[] Words(string list) => list.Split(' ');
}

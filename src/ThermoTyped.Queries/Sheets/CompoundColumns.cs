namespace ThermoTyped.Queries;

/// <summary>Finds each row's compound: in its groups, else its SMILES, else its formula.</summary>
internal sealed class CompoundColumns(Sheet sheet)
{
    /// <summary>The columns, as a message names them.</summary>
    public const string Wanted = "formula, smiles or groups";

    // Lists repeat their compounds at many temperatures. The cache is emptied rather than let grow.
    private const int MaxCached = 4096;
    private const int LongestCached = 100;

    private static readonly string[] GroupsNames = ["groups"];
    private static readonly string[] SmilesNames = ["smiles", "canonicalsmiles"];
    private static readonly string[] FormulaNames = ["formula", "chemicalformula", "molecularformula"];

    private readonly int? _groups = sheet.FindText(GroupsNames);
    private readonly int? _smiles = sheet.FindText(SmilesNames);
    private readonly int? _formula = sheet.FindText(FormulaNames);
    private readonly Dictionary<(int? Column, string Text), (Substance? Substance, Refusal? Refusal)> _cache = [];

    public bool Any => (_groups ?? _smiles ?? _formula) is not null;

    public static bool IsHeader(string cell)
    {
        var letters = Names.Letters(cell);
        return GroupsNames.Contains(letters) || SmilesNames.Contains(letters) || FormulaNames.Contains(letters);
    }

    /// <summary>
    /// The row's compound, or why its text was refused. With no text it is <see cref="Substance.Unspecified"/>.
    /// </summary>
    public (Substance? Substance, Refusal? Refusal) Read(Row row)
    {
        foreach (var column in (ReadOnlySpan<int?>)[_groups, _smiles, _formula])
        {
            var text = row[column];
            if (text.Length > 0)
            {
                return ReadCached(column, text);
            }
        }

        return (Substance.Unspecified, null);
    }

    private (Substance? Substance, Refusal? Refusal) ReadCached(int? column, string text)
    {
        if (_cache.TryGetValue((column, text), out var cached))
        {
            return cached;
        }

        if (_cache.Count == MaxCached || text.Length > LongestCached)
        {
            _cache.Clear();
        }

        var read = Parse(column, text);
        _cache[(column, text)] = read;
        return read;
    }

    private (Substance? Substance, Refusal? Refusal) Parse(int? column, string text)
    {
        Substance? substance;
        Refusal? refusal;
        if (column == _groups)
        {
            Substance.TryFromSplit(text, out substance, out refusal, sheet.AllowsUnbalanced);
        }
        else if (column == _smiles)
        {
            Substance.TryFromSmiles(text, out substance, out refusal);
        }
        else
        {
            Substance.TryFromFormula(text, out substance, out refusal);
        }

        return (substance, refusal);
    }
}

namespace ThermoTyped.Queries;

/// <summary>
/// Finds each row's compound: in its groups, else its SMILES, else its formula, which may also be a name or a mixture.
/// </summary>
internal sealed class CompoundColumns(Sheet sheet)
{
    /// <summary>The columns, as a message names them.</summary>
    public const string Wanted = "formula, smiles or groups";

    // Lists repeat their compounds at many temperatures. The cache is emptied rather than let grow.
    private const int MaxCached = 4096;
    private const int LongestCached = 100;

    private const string MixtureName = "mixture";

    private static readonly string[] GroupsNames = ["groups"];
    private static readonly string[] SmilesNames = ["smiles", "canonicalsmiles"];
    private static readonly string[] FormulaNames = ["formula", "chemicalformula", "molecularformula"];

    private readonly int? _groups = sheet.FindText(GroupsNames);
    private readonly int? _smiles = sheet.FindText(SmilesNames);
    private readonly int? _formula = sheet.FindText(FormulaNames) ?? sheet.FindText(MixtureName);
    private readonly int _basis = Array.FindIndex(sheet.Header, header => Names.Letters(header) == "basis");
    private readonly Dictionary<CompoundCell, (Substance? Substance, Refusal? Refusal)> _cache = [];

    public bool Any => (_groups ?? _smiles ?? _formula) is not null;

    public static bool IsHeader(string cell)
    {
        var letters = Names.Letters(cell);
        return GroupsNames.Contains(letters)
            || SmilesNames.Contains(letters)
            || FormulaNames.Contains(letters)
            || letters == MixtureName;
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
                var basisOfRow = _basis < 0 ? null : Names.Basis(row[_basis]);
                return ReadCached(new(column, text, basisOfRow ?? sheet.Basis));
            }
        }

        return (Substance.Unspecified, null);
    }

    private (Substance? Substance, Refusal? Refusal) ReadCached(CompoundCell cell)
    {
        if (_cache.TryGetValue(cell, out var cached))
        {
            return cached;
        }

        if (_cache.Count == MaxCached || cell.Text.Length > LongestCached)
        {
            _cache.Clear();
        }

        var read = Parse(cell);
        _cache[cell] = read;
        return read;
    }

    private (Substance? Substance, Refusal? Refusal) Parse(CompoundCell cell)
    {
        Substance? substance;
        Refusal? refusal;
        if (cell.Column == _groups)
        {
            Substance.TryFromSplit(cell.Text, out substance, out refusal, sheet.AllowsUnbalanced, sheet.Catalogue);
        }
        else if (cell.Column == _smiles)
        {
            Substance.TryFromSmiles(cell.Text, out substance, out refusal);
        }
        else
        {
            _ = Substance.TryParse(cell.Text, out substance, out refusal, cell.Basis, sheet.Catalogue);
        }

        return (substance, refusal);
    }

    private readonly record struct CompoundCell(int? Column, string Text, MixtureBasis? Basis);
}

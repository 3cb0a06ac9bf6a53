namespace ThermoTyped.Queries;

/// <summary>
/// Finds each row's compound: in its groups, else its SMILES, else its formula, which may also be a name or a mixture.
/// </summary>
internal sealed class CompoundColumns
{
    /// <summary>The columns, as a message names them.</summary>
    public const string Wanted = "formula, smiles or groups";

    // Lists repeat their compounds at many temperatures. The cache is emptied rather than let grow.
    private const int MaxCached = 4096;
    private const int LongestCached = 100;

    private const string MixtureName = "mixture";

    /// <summary>What else a column of formulas is called. These count only where a sheet has no other.</summary>
    public static readonly string[] Synonyms = ["compound", "substance", "material", "chemical", "salt"];

    private static readonly string[] GroupsNames = ["groups"];
    private static readonly string[] SmilesNames = ["smiles", "canonicalsmiles"];
    private static readonly string[] FormulaNames = ["formula", "chemicalformula", "molecularformula"];

    private readonly SheetSettings _settings;
    private readonly int? _groups;
    private readonly int? _smiles;
    private readonly int? _formula;
    private readonly int? _basis;
    private readonly Dictionary<CompoundCell, (Substance? Substance, Refusal? Refusal)> _cache = [];

    public CompoundColumns(Header header, SheetSettings settings)
    {
        _settings = settings;
        _groups = header.FindText(GroupsNames);
        _smiles = header.FindText(SmilesNames);
        _formula = header.FindText(FormulaNames) ?? header.FindText(FormulaNames[0], [MixtureName]);
        _formula ??= Any ? null : header.FindText(FormulaNames[0], Synonyms);
        _basis = header.FindText("basis");
    }

    public bool Any => (_groups ?? _smiles ?? _formula) is not null;

    public static bool IsHeader(string cell)
    {
        var letters = Names.Letters(cell);
        return GroupsNames.Contains(letters)
            || SmilesNames.Contains(letters)
            || FormulaNames.Contains(letters)
            || letters == MixtureName;
    }

    /// <summary>Where the row names its compound, if it does.</summary>
    public int? ColumnOf(Row row)
    {
        foreach (var column in (ReadOnlySpan<int?>)[_groups, _smiles, _formula])
        {
            if (row[column].Length > 0)
            {
                return column;
            }
        }

        return null;
    }

    /// <summary>
    /// The row's compound, or why its text was refused. With no text it is <see cref="Substance.Unspecified"/>.
    /// </summary>
    public (Substance? Substance, Refusal? Refusal) Read(Row row) =>
        ColumnOf(row) is { } column
            ? ReadCached(new(column, row[column], Names.Basis(row[_basis]) ?? _settings.Basis))
            : (Substance.Unspecified, null);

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
            Substance.TryFromSplit(
                cell.Text,
                out substance,
                out refusal,
                _settings.AllowsUnbalanced,
                _settings.Catalogue
            );
        }
        else if (cell.Column == _smiles)
        {
            Substance.TryFromSmiles(cell.Text, out substance, out refusal);
        }
        else
        {
            var read = CompoundArguments.Parse(cell.Text, cell.Basis, _settings.Catalogue, _settings.AllowsUnbalanced);
            read.TryGet(out substance, out refusal);
        }

        return (substance, refusal);
    }

    private readonly record struct CompoundCell(int? Column, string Text, MixtureBasis? Basis);
}

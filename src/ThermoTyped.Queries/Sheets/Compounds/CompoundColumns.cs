using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>
/// Finds each row's compound: in its groups, else its SMILES, else its formula, which may also be a name or a mixture,
/// else in a column for each component.
/// </summary>
internal sealed partial class CompoundColumns
{
    private const string Formula = "formula";

    private readonly Header _header;
    private readonly SheetSettings _settings;
    private readonly DecimalMark _mark;
    private readonly CompoundCache _cache;
    private readonly int? _groups;
    private readonly int? _smiles;
    private readonly int? _basis;
    private readonly int? _shares;

    private int? _formula;
    private ComponentColumns? _components;
    private bool _mayHaveComponents;
    private bool _isLabel;
    private bool _hasNotedOwnGroups;

    public CompoundColumns(Header header, SheetSettings settings, DecimalMark mark)
    {
        _header = header;
        _settings = settings;
        _mark = mark;
        _cache = new(settings);
        _groups = header.FindText(CompoundHeaders.Groups);
        _smiles = header.FindText(CompoundHeaders.Smiles);
        _formula = FindFormulas(CompoundHeaders.Formula, CompoundHeaders.Mixture, CompoundHeaders.ForeignFormula);
        _mayHaveComponents = (_smiles ?? _formula) is null;
        _formula ??= _smiles is null ? FindFormulas(CompoundHeaders.Synonyms, CompoundHeaders.FurtherSynonyms) : null;
        _basis = header.FindText("basis");
        _shares = header.Use(header.IsChosen("shares", out var chosen) ? chosen : SharesBesideFormulas(), "shares");
    }

    public bool Any => (_groups ?? _smiles ?? _formula) is not null || _components is not null;

    /// <summary>
    /// For a query that needs compounds. Only then do columns of components count, or one called name, which may
    /// otherwise label anything.
    /// </summary>
    public bool FindAny()
    {
        if (_mayHaveComponents)
        {
            _mayHaveComponents = false;
            _components = ComponentColumns.Find(_header, _settings, _mark);
            _isLabel = _formula is null;
            _formula ??= FindFormulas([.. CompoundHeaders.Labels.Select(label => new[] { label })]);
            if (_isLabel && _formula is { } labels && _components is null && _groups is null)
            {
                _settings.Note(
                    $"The compounds are read from {_header.Cells[labels].Quoted()}, for want of a column formula. "
                        + SheetRemedies.NameCompoundColumn
                );
            }
        }

        return Any;
    }

    public bool NamesCompound(Row row)
    {
        try
        {
            return Read(row).TryGet(out var substance, out _) && substance != Substance.Unspecified;
        }
        catch (RowException)
        {
            return false;
        }
    }

    /// <summary>The row's compound, which is <see cref="Substance.Unspecified"/> if it names none.</summary>
    /// <exception cref="RowException">A cell cannot be read.</exception>
    public Result<Substance> Read(Row row)
    {
        var groups = Text(row, _groups);
        if (Split().IsMatch(groups))
        {
            return _cache.Read(Notation.Split, groups);
        }

        var compound = Text(row, _smiles) is { Length: > 0 } smiles
            ? _cache.Read(Notation.Smiles, smiles)
            : ReadFormulaOrComponents(row);
        if (groups.Length == 0)
        {
            return compound ?? Substance.Unspecified;
        }

        if (compound is null)
        {
            return _cache.Read(Notation.Split, groups);
        }

        NoteOwnGroups(row);
        return compound.Value;
    }

    private int? FindFormulas(params string[][] namesByRank) =>
        namesByRank.Select(names => _header.FindText(Formula, names)).FirstOrDefault(column => column is not null);

    private int? SharesBesideFormulas()
    {
        if (_formula + 1 is not { } next || next == _header.Cells.Length || _header.ChosenFor(next) is not null)
        {
            return null;
        }

        var (name, basis) = ShareHeader.Read(_header.Cells[next]);
        var holdsShares = name.Length == 0 ? basis.Length > 0 : CompoundHeaders.Shares.Contains(Names.Letters(name));
        return holdsShares ? next : null;
    }

    private string Text(Row row, int? column)
    {
        if (column is { } index)
        {
            CellReading.CheckHasValue(row, index, _header.Cells[index]);
        }

        return row[column];
    }

    private MixtureBasis? BasisOf(Row row) => Names.Basis(Text(row, _basis)) ?? _settings.Basis;

    private Result<Substance>? ReadFormulaOrComponents(Row row)
    {
        var named = ReadFormula(row);
        var isSound = named is { Refusal: null };
        if ((isSound && !_isLabel) || _components?.Read(row) is not var (text, isWhole))
        {
            return named;
        }

        // Shares that fall short of a whole may be the impurities of what the row names.
        var namesSubstance = isSound || (named is not null && !_isLabel);
        return namesSubstance && !isWhole ? named : _cache.Read(Notation.Any, text, BasisOf(row));
    }

    private Result<Substance>? ReadFormula(Row row)
    {
        var text = Text(row, _formula);
        if (text.Length == 0)
        {
            return null;
        }

        var alone = _cache.Read(Notation.Any, text, BasisOf(row));
        var shares = Text(row, _shares);
        if (!ShareList().IsMatch(shares))
        {
            return alone;
        }

        var header = _header.Cells[_shares!.Value];
        var inPercent = header.Contains('%') && !shares.StartsWith('0');
        var suffix = ShareHeader.Read(header).Suffix(inPercent);
        var mixture = _cache.Read(Notation.Any, $"{text} {shares} {suffix}".TrimEnd(), BasisOf(row));

        // A ratio beside a pure compound is no list of shares.
        return mixture.Refusal is not null && alone.Refusal is null ? alone : mixture;
    }

    private void NoteOwnGroups(Row row)
    {
        if (!_hasNotedOwnGroups)
        {
            _hasNotedOwnGroups = true;
            _settings.Note(
                $"{row[_groups].Quoted()} under {_header.Cells[_groups!.Value].Quoted()} is no split such as Na+:1 Cl-:1. Rows like it are read by their compound."
            );
        }
    }

    [GeneratedRegex(@"\p{L}\S*:\s*[-\d.]")]
    private static partial Regex Split();

    [GeneratedRegex(@"\d[\s%]*[-–:/;+]\s*[\d.]|\d,\s+\d")]
    private static partial Regex ShareList();
}

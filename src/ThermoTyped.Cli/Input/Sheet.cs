namespace ThermoTyped.Cli;

/// <summary>A column of numbers, and the unit in its header.</summary>
internal sealed record Column(Field Field, int Index, string Header, string Unit);

/// <summary>A user's list of compounds: the one reader behind batch, validate, fit, export and plot.</summary>
internal sealed class Sheet : IDisposable
{
    private const int CachedSubstances = 4096;

    private static readonly string[][] Notations =
    [
        ["groups"],
        ["smiles", "canonicalsmiles"],
        ["formula", "chemicalformula", "molecularformula"],
    ];

    private readonly Stream? _file;
    private readonly IEnumerator<Row> _rows;
    private readonly DecimalMark _mark;
    private readonly int[] _compoundColumns;
    private readonly int _headerLine;
    private readonly Dictionary<(int Notation, string Text), (Substance? Substance, Refusal? Refusal)> _substances = [];

    public Sheet(string path, Stream standardInput)
    {
        Name = path == "-" ? "stdin" : path;
        _file =
            path == "-" ? null
            : File.Exists(path)
                ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            : throw new InputException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"There is no file {path}."
            );
        var source = RowSource.Open(_file ?? standardInput, Name, MarksHeader);
        (_rows, _mark) = (
            source.Rows.Where(row => !row.Cells.All(string.IsNullOrWhiteSpace)).GetEnumerator(),
            source.Mark
        );
        if (!_rows.MoveNext())
        {
            throw new InputException($"{Name} is empty. It needs a header with a column formula, smiles or groups.");
        }

        (_headerLine, Header) = (
            _rows.Current.Line,
            [.. _rows.Current.Cells.Select(cell => cell.Trim()).Reverse().SkipWhile(cell => cell.Length == 0).Reverse()]
        );
        _compoundColumns = [.. Notations.Select(TextColumn)];
    }

    public string Name { get; }

    public string[] Header { get; }

    /// <summary>Whether explicit splits may have a net charge.</summary>
    public bool AllowsUnbalanced { get; init; }

    public bool HasCompounds => _compoundColumns.Any(index => index >= 0);

    /// <summary>The rows below the header, less the empty ones. They can be gone through once.</summary>
    public IEnumerable<Row> Rows
    {
        get
        {
            while (_rows.MoveNext())
            {
                yield return _rows.Current;
            }
        }
    }

    /// <summary>Where the unit starts in a header such as "T (°C)" or cp_J_mol_K, or its length if it has none.</summary>
    public static int UnitStart(string header, Units units) =>
        Enumerable
            .Range(1, Math.Max(0, header.Length - 1))
            .FirstOrDefault(
                i =>
                    !char.IsLetterOrDigit(header[i])
                    && Units.Letters(header[i..]).Length > 0
                    && units.Knows(header[i..]),
                header.Length
            );

    public static string Cell(Row row, int index) =>
        index >= 0 && index < row.Cells.Length ? row.Cells[index].Trim() : "";

    public int TextColumn(params string[] names) =>
        Single([.. Enumerable.Range(0, Header.Length).Where(i => names.Contains(Units.Letters(Header[i])))], names[0]);

    public Column? Find(Field field)
    {
        if (
            Single(
                [.. Enumerable.Range(0, Header.Length).Where(i => Match(Header[i], field) is not null)],
                field.Column
            )
            is >= 0
                and var index
        )
        {
            return new(field, index, Header[index], Match(Header[index], field)!);
        }

        // To pass over "T (°R)" would be to answer at the wrong temperature.
        return
            Array.Find(Header, header =>
                header.IndexOfAny(['(', '[', '/', '°']) is > 0 and var cut
                && field.Aliases.Split(' ').Contains(Units.Letters(header[..cut]))
            )
                is { } near
            ? throw new InputException(
                $"{Name}, line {_headerLine}: the unit of the column '{near}' is not known. Use {field.Units.Examples}."
            )
            : null;
    }

    public InputException Lacks(string wanted) =>
        new(
            $"{Name}, line {_headerLine}: a column is missing. Wanted: {wanted}. Found: {string.Join(", ", Header.Take(40).Select(name => name.Length > 40 ? name[..40] + "..." : name))}."
        );

    /// <summary>In SI, or null for an empty cell.</summary>
    public double? Number(Row row, Column? column)
    {
        try
        {
            return column is not null && Cell(row, column.Index) is { Length: > 0 } text
                ? column.Field.Units.Read(text, column.Unit, _mark)
                : null;
        }
        catch (InputException bad)
        {
            throw new InputException($"Line {row.Line}, column {column!.Header}: {bad.Message}");
        }
    }

    /// <summary>The row's groups, else its SMILES, else its formula; or why it has none.</summary>
    public (Substance? Substance, string? Error) Compound(Row row)
    {
        if (row.Cells.Length > Header.Length && !row.Cells.Skip(Header.Length).All(string.IsNullOrWhiteSpace))
        {
            return (
                null,
                $"Line {row.Line} has more cells than the header. Quote a cell that holds the separator, such as a decimal comma."
            );
        }

        var notation = Array.FindIndex(_compoundColumns, index => Cell(row, index).Length > 0);
        if (notation < 0)
        {
            return (Substance.Unspecified, null);
        }

        var text = Cell(row, _compoundColumns[notation]);
        if (!_substances.TryGetValue((notation, text), out var read))
        {
            _ = notation switch
            {
                0 => Substance.TryFromSplit(text, out read.Substance, out read.Refusal, AllowsUnbalanced),
                1 => Substance.TryFromSmiles(text, out read.Substance, out read.Refusal),
                _ => Substance.TryFromFormula(text, out read.Substance, out read.Refusal),
            };
            if (_substances.Count == CachedSubstances || text.Length > 100)
            {
                _substances.Clear();
            }

            _substances[(notation, text)] = read;
        }

        return (read.Substance, read.Refusal?.Message);
    }

    public void Dispose()
    {
        _rows.Dispose();
        _file?.Dispose();
    }

    private static bool MarksHeader(string cell) =>
        cell.Length < 60
        && (
            Notations.Any(names => names.Contains(Units.Letters(cell)))
            || Match(cell, Field.Kelvin) is not null
            || Match(cell, Field.Melting) is not null
        );

    /// <summary>The header's unit if it names the field, else null.</summary>
    private static string? Match(string header, Field field) =>
        header.Length < 200
        && UnitStart(header, field.Units) is var cut
        && Units.Letters(header[..cut]) is var name
        && field.Aliases.Split(' ').Any(alias => name == alias || name == alias + "in")
            ? header[cut..]
            : null;

    private int Single(int[] matches, string what) =>
        matches switch
        {
            [] => -1,
            [var only] => only,
            _ => throw new InputException(
                $"{Name}, line {_headerLine}: the columns '{Header[matches[0]]}' and '{Header[matches[1]]}' both give {what}. Rename or remove one."
            ),
        };
}

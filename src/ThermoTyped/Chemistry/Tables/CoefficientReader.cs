using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// One row of one measure. It has values, or is the sum of other rows, or is withdrawn and has neither.
/// </summary>
internal sealed record CoefficientRow(string Symbol, ulong Key, Cell Cell)
{
    public double[]? Values { get; init; }

    public List<PartCount> SumOf { get; init; } = [];

    public string Warning { get; init; } = "";
}

/// <summary>Checks a coefficient table and compiles it, at build time and at run time alike.</summary>
internal sealed class CoefficientReader(CsvTable csv, TableShape shape)
{
    private const string SumColumn = "sum_of";
    private const string NeedsAnotherAnion = "with-another-anion";
    private const string Withdrawn = "never";
    private const int NumbersInErrorModel = 5;

    // The table's rows that have a usable name: their cells, and what every measure of them shares.
    private readonly List<(Cell[] Cells, CoefficientRow Row)> _named = [];

    /// <summary>
    /// Whether a paper's fit wrote the table, with its standard errors, and did not align it with that paper's table.
    /// Neutral salts leave every fit an offset per unit of charge, so such rows must not be added to the paper's.
    /// </summary>
    public bool IsUnalignedFit =>
        csv.Settings.ContainsKey(TableShape.PropertySetting)
        && !csv.Settings.ContainsKey(TableShape.AlignedSetting)
        && shape.Measures.Any(measure => csv.Has($"{TableShape.StandardErrorPrefix}{measure.Columns[0]}"));

    /// <summary>
    /// One set for each measure, or none if the table has problems. A base table fills in absent rows.
    /// </summary>
    public CoefficientSet[] Read(string name, CsvTable? baseTable = null)
    {
        if (!csv.Require(shape.Required))
        {
            return [];
        }

        var range = shape.ReadRange(csv);
        csv.CheckFormat(shape.LatestFormat);
        var property = shape.ReadProperty(csv);
        var errors = csv.Numbers(TableShape.ErrorsSetting, NumbersInErrorModel);
        ReadNames();
        var inherited = baseTable is null ? null : new CoefficientReader(baseTable, shape);
        inherited?.ReadNames();

        var sets = new List<CoefficientSet>();
        foreach (var measure in shape.Measures)
        {
            var own =
                inherited is not null && IsUnalignedFit
                    ? ReadRows(measure).Select(WithWarningOfOffset)
                    : ReadRows(measure);
            var ownThenInherited = own.Concat(inherited?.ReadRows(measure) ?? []);
            var rows = ownThenInherited.GroupBy(row => row.Key).Select(same => same.First()).ToList();
            var resolved = ResolveSums([.. rows, .. SumsOfCatalogue(rows)]);
            var valued = resolved.FindAll(row => row.Values is not null);
            var constant = FindConstant(rows, measure, isNeeded: valued.Count > 0);
            var info = new TableInfo(name, property, errors, [.. Remarks(resolved)]);
            sets.Add(new(measure, [.. valued], constant, range, info));
        }

        if (csv.Problems.Count == 0 && sets.All(set => set.Rows.Length == 0))
        {
            csv.Report(TableFault.BadCell, csv.HeaderCell, "The table has no coefficients; add a row");
        }

        return csv.Problems.Count == 0 ? [.. sets] : [];
    }

    private static CoefficientRow WithWarningOfOffset(CoefficientRow row)
    {
        const string Offset =
            "is not aligned with the base table, so a salt that has rows of both may be far off; fit the table again";
        return row.Values is null
            ? row
            : row with
            {
                Warning = row.Warning.Length > 0 ? $"{row.Warning}, and {Offset}" : Offset,
            };
    }

    private static IEnumerable<RowInfo> Remarks(List<CoefficientRow> rows)
    {
        foreach (var row in rows.Where(row => row.Warning.Length > 0 || row.SumOf.Count > 0))
        {
            var summed = row.SumOf.Select(term => (term.Part.Symbol, term.Part.Key, term.Count));
            yield return new(row.Key, row.Warning, [.. summed]);
        }
    }

    private void ReadNames()
    {
        var seen = new Dictionary<ulong, Cell>();
        foreach (var cells in csv.Rows)
        {
            var name = csv.Get(cells, shape.KeyColumn);
            if (!shape.KeyOf(name.Text).TryGet(out var key, out var refusal))
            {
                csv.Report(TableFault.BadSymbol, name, $"{name.Text.Quoted()} is not usable. {refusal.Message}");
            }
            else if (csv.IsFirst(seen, key, name))
            {
                _named.Add((cells, new(name.Text, key, name) { SumOf = ReadSum(csv.Get(cells, SumColumn)) }));
            }
        }
    }

    private List<PartCount> ReadSum(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return [];
        }

        if (SplitNotation.Read(cell.Text, shape.FindPart).TryGet(out var terms, out var refusal))
        {
            return terms;
        }

        csv.Report(TableFault.BadSymbol, cell, refusal.Message);
        return [];
    }

    /// <summary>
    /// Rows for the ions that the catalogue once split further, such as PF6-. They let a table that has P+5 and F- go
    /// on serving LiPF6.
    /// </summary>
    private IEnumerable<CoefficientRow> SumsOfCatalogue(List<CoefficientRow> rows)
    {
        var ions = shape.Subject == RowSubject.Ion ? IonIndex.BuiltIn.All : [];
        foreach (var ion in ions.Where(ion => ion.SumOf.Length > 0 && !rows.Exists(row => row.Key == ion.Key)))
        {
            var parts = SplitNotation.Read(ion.SumOf, shape.FindPart).Value;
            var hasParts = parts.All(part => rows.Exists(row => row.Key == part.Part.Key && row.Values is not null));
            if (hasParts && CellsOf(ion.Key) is null)
            {
                yield return new(ion.Symbol, ion.Key, csv.HeaderCell) { SumOf = parts };
            }
        }
    }

    /// <summary>The rows that have values or a sum for this measure, or are withdrawn.</summary>
    private IEnumerable<CoefficientRow> ReadRows(Measure measure)
    {
        foreach (var (cells, row) in _named)
        {
            var hasValues = measure.Columns.Any(column => !csv.Get(cells, column).IsEmpty);
            var needsEveryValue = hasValues && !shape.AllowsEmptyCells;
            var values = measure.Columns.Select(column => csv.Number(cells, column, needsEveryValue)).ToList();
            var restriction = ReadRestriction(cells);
            var isSum = row.SumOf.Count > 0;
            if (hasValues && isSum)
            {
                csv.Report(
                    TableFault.BadCell,
                    csv.Get(cells, SumColumn),
                    "A row has either values or sum_of; empty one of them"
                );
            }

            // As a value, the restriction too folds into a constant in an inline expression.
            if (shape.HasRestrictions)
            {
                values.Add(restriction == NeedsAnotherAnion ? 1 : 0);
            }

            var warning = csv.Get(cells, measure.WarningColumn).Text;
            if (restriction == Withdrawn)
            {
                yield return row with
                {
                    SumOf = [],
                    Warning = warning,
                };
            }
            else if (hasValues || isSum)
            {
                yield return row with
                {
                    Values = hasValues ? [.. values] : null,
                    Warning = warning,
                };
            }
        }
    }

    private string ReadRestriction(Cell[] cells)
    {
        var cell = csv.Get(cells, "restriction");
        var isKnown = shape.HasRestrictions && cell.Text is NeedsAnotherAnion or Withdrawn;
        if (!cell.IsEmpty && !isKnown)
        {
            csv.Report(
                TableFault.BadCell,
                cell,
                $"A restriction is {NeedsAnotherAnion} or {Withdrawn}, and only a solid-cp table has them"
            );
        }

        return cell.Text;
    }

    private double FindConstant(List<CoefficientRow> rows, Measure measure, bool isNeeded)
    {
        var row = rows.Find(row => row.Symbol == shape.ConstantRow);
        if (row is null && isNeeded && shape.ConstantRow is { } name)
        {
            csv.Report(
                TableFault.BadCell,
                csv.HeaderCell,
                $"The column {measure.Columns[0]} needs the constant, in a row named {name}; write 0 if there is none"
            );
        }

        return row?.Values?[0] ?? 0;
    }

    /// <summary>The rows but for the constant, with values for each sum whose parts all have them.</summary>
    private List<CoefficientRow> ResolveSums(List<CoefficientRow> rows)
    {
        var byKey = rows.ToDictionary(row => row.Key);
        return [.. rows.Where(row => row.Symbol != shape.ConstantRow).Select(row => AddUp(row, byKey))];
    }

    private CoefficientRow AddUp(CoefficientRow row, Dictionary<ulong, CoefficientRow> rows)
    {
        if (row.SumOf.Count == 0)
        {
            return row;
        }

        CheckSum(row, rows);
        var parts = new List<(double Count, double[] Values)>();
        foreach (var (part, count) in row.SumOf)
        {
            if (!rows.TryGetValue(part.Key, out var partRow) || partRow.Values is null)
            {
                return row;
            }

            parts.Add((count, partRow.Values));
        }

        var totals = Enumerable
            .Range(0, parts[0].Values.Length)
            .Select(column => parts.Sum(part => part.Count * part.Values[column]));
        return row with { Values = [.. totals.Select(total => Math.Round(total, 10))] };
    }

    private void CheckSum(CoefficientRow row, Dictionary<ulong, CoefficientRow> rows)
    {
        // An inherited sum may lose a part to an override. It is then absent, and no fault of this table.
        if (CellsOf(row.Key) is not { } cells)
        {
            return;
        }

        foreach (var (part, _) in row.SumOf)
        {
            var isSumItself = rows.TryGetValue(part.Key, out var partRow) && partRow.SumOf.Count > 0;
            var isAbsent = partRow is null && CellsOf(part.Key) is null;
            if (isSumItself || (isAbsent && !shape.AllowsSumsOfAbsentRows))
            {
                csv.Report(
                    TableFault.BadSymbol,
                    csv.Get(cells, SumColumn),
                    $"sum_of names {part.Symbol}, which has no row with values of its own; add one"
                );
            }
        }
    }

    private Cell[]? CellsOf(ulong key) => _named.Find(named => named.Row.Key == key).Cells;
}

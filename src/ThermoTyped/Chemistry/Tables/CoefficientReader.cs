using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>One row of one measure. It has values, or is the sum of other rows, or is barred.</summary>
internal sealed record CoefficientRow(string Symbol, ulong Key, Cell Cell)
{
    public double[]? Values { get; init; }

    public List<PartCount> SumOf { get; init; } = [];

    public string Warning { get; init; } = "";
}

/// <summary>Checks a coefficient table and compiles it, at build time and at run time alike.</summary>
internal sealed class CoefficientReader(CsvTable csv, TableShape shape)
{
    private const string NeedsAnotherAnion = "with-another-anion";
    private const string Barred = "never";

    /// <summary>One set for each measure, or none if the table has problems. Rows of <paramref name="baseTable"/> fill its gaps.</summary>
    public CoefficientSet[] Read(string name, CsvTable? baseTable = null)
    {
        if (!csv.Require(shape.Required))
        {
            return [];
        }

        var (range, errors, property) = ReadSettings();
        var keyed = Keyed();
        var inherited = baseTable is null ? null : new CoefficientReader(baseTable, shape);
        var sets = shape
            .Measures.Select(measure =>
            {
                var rows = Rows(keyed, measure)
                    .Concat(inherited?.Rows(inherited.Keyed(), measure) ?? [])
                    .GroupBy(row => row.Key, (_, same) => same.First())
                    .ToList();
                var byKey = rows.ToDictionary(row => row.Key);
                var constant = rows.Find(row => row.Symbol == TableShape.ConstantRow)?.Values?[0] ?? 0;
                var resolved = rows.Where(row => row.Symbol != TableShape.ConstantRow)
                    .Select(row => AddUp(row, byKey, keyed))
                    .ToList();
                if (
                    shape == TableShape.Melting
                    && resolved.Any(row => row.Values is not null)
                    && !rows.Any(row => row.Symbol == TableShape.ConstantRow)
                )
                {
                    csv.Report(
                        TableFault.BadCell,
                        csv.HeaderCell,
                        $"The column {measure.Columns[0]} needs the constant, in a row named {TableShape.ConstantRow}; write 0 if there is none"
                    );
                }

                var notes = resolved
                    .Where(row => row.Warning.Length > 0 || row.SumOf.Count > 0)
                    .Select(row => new RowInfo(
                        row.Key,
                        row.Warning,
                        [.. row.SumOf.Select(term => (term.Part.Symbol, term.Part.Key, term.Count))]
                    ));
                return new CoefficientSet(
                    measure,
                    [.. resolved.Where(row => row.Values is not null)],
                    constant,
                    range[0],
                    range[1],
                    new(name, property, errors, [.. notes])
                );
            })
            .ToArray();
        if (csv.Problems.Count == 0 && sets.All(set => set.Rows.Length == 0))
        {
            csv.Report(TableFault.BadCell, csv.HeaderCell, "The table has no coefficients; add a row");
        }

        return csv.Problems.Count == 0 ? sets : [];
    }

    private (double[] Range, double[]? Errors, string? Property) ReadSettings()
    {
        var range = (
            shape == TableShape.SolidCp || shape == TableShape.Fitted ? csv.Numbers(TableShape.RangeSetting, 2) : null
        ) ?? [shape.MinKelvin, shape.MaxKelvin];
        if (range[0] >= range[1] || (shape == TableShape.SolidCp && range[0] <= 0))
        {
            csv.Report(
                TableFault.BadCell,
                csv.Settings[TableShape.RangeSetting],
                "The range must rise, from above 0 K"
            );
        }

        if (csv.Settings.TryGetValue(TableShape.FormatSetting, out var format) && format.Text != "1")
        {
            csv.Report(
                TableFault.BadCell,
                format,
                $"This release reads format 1, not {format.Text.Quoted()}; update ThermoTyped"
            );
        }

        var stated = csv.Settings.TryGetValue(TableShape.PropertySetting, out var property);
        if (shape == TableShape.Fitted && !(stated && TableShape.FittedProperties.Contains(property.Text)))
        {
            csv.Report(
                TableFault.BadCell,
                stated ? property : csv.HeaderCell,
                $"A fitted table needs a line '# property: ' above its header, with {TableShape.FittedProperties.Listed("or")}"
            );
        }

        return (range, csv.Numbers(TableShape.ErrorsSetting, 5), stated ? property.Text : null);
    }

    private List<(Cell[] Cells, CoefficientRow Row)> Keyed()
    {
        var seen = new Dictionary<ulong, Cell>();
        var keyed = new List<(Cell[], CoefficientRow)>();
        foreach (var cells in csv.Rows)
        {
            var cell = csv.Get(cells, shape.KeyColumn);
            var isText =
                !cell.IsEmpty
                && (shape == TableShape.Fitted || (shape == TableShape.Melting && cell.Text == TableShape.ConstantRow));
            Result<ulong> found = isText ? Keys.OfText(cell.Text) : FindPart(cell.Text).Select(part => part.Key);
            if (!found.TryGet(out var key, out var refusal))
            {
                csv.Report(TableFault.BadSymbol, cell, $"{cell.Text.Quoted()} is not usable. {refusal.Message}");
            }
            else if (csv.IsFirst(seen, key, cell))
            {
                keyed.Add((cells, new(cell.Text, key, cell) { SumOf = ReadSum(csv.Get(cells, "sum_of")) }));
            }
        }

        return keyed;
    }

    private Result<Part> FindPart(string symbol) =>
        shape == TableShape.OrganicLiquidCp ? GroupIndex.Find(symbol) : IonSymbol.Read(symbol);

    private List<PartCount> ReadSum(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return [];
        }

        if (!SplitNotation.Read(cell.Text, FindPart).TryGet(out var terms, out var refusal))
        {
            csv.Report(TableFault.BadSymbol, cell, refusal.Message);
        }

        return terms ?? [];
    }

    private IEnumerable<CoefficientRow> Rows(List<(Cell[] Cells, CoefficientRow Row)> keyed, Measure measure)
    {
        foreach (var (cells, row) in keyed)
        {
            var filled = measure.Columns.Any(column => !csv.Get(cells, column).IsEmpty);
            var values = measure
                .Columns.Select(column =>
                    csv.Number(cells, column, required: filled && shape != TableShape.OrganicLiquidCp)
                )
                .ToArray();
            var restriction = csv.Get(cells, "restriction");
            if (
                !restriction.IsEmpty
                && (shape != TableShape.SolidCp || restriction.Text is not (NeedsAnotherAnion or Barred))
            )
            {
                csv.Report(
                    TableFault.BadCell,
                    restriction,
                    $"A restriction is {NeedsAnotherAnion} or {Barred}, and only a solid-cp table has them"
                );
            }

            if (filled && row.SumOf.Count > 0)
            {
                csv.Report(
                    TableFault.BadCell,
                    csv.Get(cells, "sum_of"),
                    "A row has either values or sum_of; empty one of them"
                );
            }

            // The restriction rides along as a fifth value, so that it too folds into a constant.
            values = shape == TableShape.SolidCp ? [.. values, restriction.Text == NeedsAnotherAnion ? 1 : 0] : values;
            if (filled || row.SumOf.Count > 0)
            {
                yield return row with
                {
                    Values = filled && restriction.Text != Barred ? values : null,
                    Warning = csv.Get(cells, measure.WarningColumn).Text,
                };
            }
        }
    }

    private CoefficientRow AddUp(
        CoefficientRow row,
        Dictionary<ulong, CoefficientRow> rows,
        List<(Cell[] Cells, CoefficientRow Row)> own
    )
    {
        var parts = row
            .SumOf.Select(term =>
                (term.Count, Row: rows.TryGetValue(term.Part.Key, out var part) ? part : null, term.Part)
            )
            .ToList();
        foreach (
            var (_, _, part) in parts.Where(part =>
                part.Row?.SumOf.Count > 0 || (part.Row is null && !own.Any(other => other.Row.Key == part.Part.Key))
            )
        )
        {
            // An inherited sum may lose a part to an override. It is then absent, and no fault of this table.
            if (
                own.Find(other => other.Row.Key == row.Key).Cells is { } cells
                && (shape != TableShape.Melting || rows.ContainsKey(part.Key))
            )
            {
                csv.Report(
                    TableFault.BadSymbol,
                    csv.Get(cells, "sum_of"),
                    $"sum_of names {part.Symbol}, which has no row with values of its own; add one"
                );
            }
        }

        return parts.Count == 0 || parts.Any(part => part.Row?.Values is null)
            ? row
            : row with
            {
                Values =
                [
                    .. parts[0]
                        .Row!.Values!.Select(
                            (_, column) => Math.Round(parts.Sum(part => part.Count * part.Row!.Values![column]), 10)
                        ),
                ],
            };
    }
}

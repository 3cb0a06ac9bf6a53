namespace ThermoTyped.Queries;

/// <summary>The layout for people: one row stays one row, and each property has columns of its own.</summary>
/// <param name="report">The answers.</param>
/// <param name="isCopy">Whether the lines go into a copy of the user's file, which has all of its rows and cells.</param>
internal sealed class ColumnsPerProperty(BatchReport report, bool isCopy)
{
    private readonly Sheet _sheet = report.Sheet;

    public IEnumerable<AnsweredLine> Lines()
    {
        var columns = report.Properties.SelectMany(ColumnsOf).ToList();
        yield return AnsweredLine.OfHeader(
            _sheet,
            _sheet.Header.Cells,
            Unique(columns.ConvertAll(column => column.Name))
        );
        foreach (var row in report.Rows())
        {
            if (row.Answers.Count > 0)
            {
                yield return AnsweredLine.Of(_sheet, row.Row, columns.Select(column => column.CellOf(row)));
            }
            else if (isCopy)
            {
                yield return AnsweredLine.Of(_sheet, row.Row, []);
            }
        }
    }

    /// <summary>None is called by the property alone, or the next batch would read it as a measurement.</summary>
    private IEnumerable<AddedColumn> ColumnsOf(Property property, int index)
    {
        (string Name, Func<Estimate?, double?> Of)[] numbers =
        [
            ("value", estimate => estimate?.Value),
            ("low", estimate => estimate?.Low),
            ("high", estimate => estimate?.High),
        ];
        foreach (var (name, of) in numbers)
        {
            yield return Column($"{name} ({property.Unit})", answer => AddedCell.Of(of(answer.Estimate)));
        }

        var perKilogram = report.PerKilogram ? property.Dimension.UnitPerKilogram : null;
        foreach (var (name, of) in perKilogram is null ? [] : numbers)
        {
            yield return Column($"{name} ({perKilogram})", answer =>
                AddedCell.Of(answer.PerKilogram(of(answer.Estimate)))
            );
        }

        // A change of phase has its temperature in its name or its value.
        if (property.State != StateOfMatter.None)
        {
            yield return Column("temperature (K)", answer => AddedCell.Of(answer.Kelvin));
        }

        yield return Column("phase", answer => new(answer.Estimate?.Phase ?? ""));
        yield return Column("source", answer => new(answer.Estimate?.Source.Word() ?? ""));
        yield return Column("method", answer => new(answer.Estimate?.Method ?? ""));
        yield return new($"{property.Name} warning", row =>
            AddedCell.Of([.. row.Answers[index].Warnings.Texts(), Remarks(row.Row)])
        );
        yield return Column("error", answer =>
            new(answer.Error is { } error ? _sheet.Settings.Phrasing.Say(error.Reason) : "")
        );

        AddedColumn Column(string name, Func<BatchAnswer, AddedCell> cellOf) =>
            new($"{property.Name} {name}", row => cellOf(row.Answers[index]));
    }

    private string Remarks(Row row) => isCopy ? "" : AnsweredLine.RemarksOn(_sheet, row);

    /// <summary>The user's columns keep their names, so the answers of a second batch are numbered.</summary>
    private List<string> Unique(List<string> names)
    {
        var taken = _sheet.Header.Cells.Select(Names.Letters).ToHashSet();
        var numbered = names;
        for (var number = 2; numbered.Select(Names.Letters).Any(taken.Contains); number++)
        {
            numbered = names.ConvertAll(name => $"{name} {number}");
        }

        return numbered;
    }

    private sealed record AddedColumn(string Name, Func<BatchRow, AddedCell> CellOf);
}

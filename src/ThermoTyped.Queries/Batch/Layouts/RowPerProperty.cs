namespace ThermoTyped.Queries;

/// <summary>The layout for programs: the same columns whatever is asked, and each row once for each property.</summary>
internal sealed class RowPerProperty(BatchReport report)
{
    /// <summary>The columns that are always added.</summary>
    public static readonly string[] Heading = [.. AnswerColumns.Heading, .. AnswerColumns.SourceHeading];

    private static readonly string[] PerKilogramHeading = ["value_per_kg", "unit_per_kg", "low_per_kg", "high_per_kg"];
    private static readonly string[] Numbers = ["value", "low", "high", "value_per_kg", "low_per_kg", "high_per_kg"];

    private readonly Sheet _sheet = report.Sheet;

    private readonly string[] _added =
    [
        .. Heading,
        .. report.Properties.Count > 1 ? ["property"] : Array.Empty<string>(),
        .. report.PerKilogram ? PerKilogramHeading : [],
        .. WarningData.Heading,
    ];

    public IEnumerable<AnsweredLine> Lines()
    {
        var isNumber = Array.ConvertAll(_added, name => Numbers.Contains(name));
        yield return AnsweredLine.OfHeader(_sheet, _sheet.Header.Cells.Select(OutOfTheWay), _added);
        foreach (var (row, answers) in report.Rows())
        {
            var remarks = AnsweredLine.RemarksOn(_sheet, row);
            if (answers.Count == 0 && remarks.Length > 0)
            {
                yield return AnsweredLine.Of(
                    _sheet,
                    row,
                    _added.Select(name => new AddedCell(name == "warning" ? remarks : ""))
                );
            }

            foreach (var answer in answers)
            {
                var cells = CellsOf(answer, remarks).Select((text, column) => new AddedCell(text, isNumber[column]));
                yield return AnsweredLine.Of(_sheet, row, cells);
            }
        }
    }

    private List<string> CellsOf(BatchAnswer answer, string remarks)
    {
        var estimate = answer.Estimate;
        IReadOnlyList<Warning> warnings =
            remarks.Length > 0 && estimate is not null
                ? [.. answer.Warnings, new(WarningKind.DoubtfulCell, remarks)]
                : answer.Warnings;
        var outcome = estimate is null
            ? AnswerColumns.Refused(
                $"{_sheet.Settings.Phrasing.Say(answer.Error!.Reason)} {remarks}".TrimEnd(),
                answer.Split
            )
            : AnswerColumns.Answered(estimate, warnings.Select(warning => warning.Text));
        List<string> cells = [.. outcome, .. AnswerColumns.Source(estimate)];
        if (report.Properties.Count > 1)
        {
            cells.Add(answer.Property.Name);
        }

        if (report.PerKilogram)
        {
            var unit = estimate?.ValuePerKilogram is null ? "" : answer.Property.Dimension.UnitPerKilogram!;
            cells.AddRange(Specific(estimate?.Value), unit, Specific(estimate?.Low), Specific(estimate?.High));
        }

        cells.AddRange(WarningData.Cells(warnings));
        return cells;

        string Specific(double? perMole) => answer.PerKilogram(perMole).Full();
    }

    /// <summary>A sheet that has been through a batch before keeps its answers under other names.</summary>
    private string OutOfTheWay(string column)
    {
        if (!_added.Contains(column, StringComparer.OrdinalIgnoreCase))
        {
            return column;
        }

        var renamed = $"input_{column}";
        while (_sheet.Header.Cells.Contains(renamed))
        {
            renamed = $"input_{renamed}";
        }

        return renamed;
    }
}

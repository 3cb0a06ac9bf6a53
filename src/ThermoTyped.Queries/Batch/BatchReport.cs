namespace ThermoTyped.Queries;

/// <summary>A row of the sheet, with its estimate or its error.</summary>
internal sealed record BatchRow(Row Row)
{
    public Estimate? Estimate { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public RowError? Error { get; init; }

    /// <summary>What the method would have summed, if it refused the compound.</summary>
    public string Split { get; init; } = "";
}

/// <summary>A sheet's rows with their answers. They can be gone through once, and are not kept.</summary>
internal sealed record BatchReport(string[] Header, IEnumerable<BatchRow> Rows)
{
    /// <summary>The columns that are added.</summary>
    public static readonly string[] Heading = [.. AnswerColumns.Heading, .. AnswerColumns.SourceHeading];

    /// <summary>Writes each row again with its answer, and counts them.</summary>
    /// <param name="writer">Where to write.</param>
    /// <param name="phrasing">How to word errors.</param>
    /// <param name="onRow">Is told the number of rows so far, after each.</param>
    public (int Rows, int Refused) WriteCsv(TextWriter writer, Phrasing phrasing, Action<int>? onRow = null)
    {
        writer.WriteCsv([.. Header.Select(OutOfTheWay), .. Heading]);
        var written = 0;
        var refused = 0;
        foreach (var row in Rows)
        {
            var answer = row.Estimate is { } estimate
                ? AnswerColumns.Answered(estimate, row.Warnings)
                : AnswerColumns.Refused(phrasing.Reword(row.Error!.Message), row.Split);
            var given = Enumerable
                .Range(0, Header.Length)
                .Select(column => row.Row.Cells.ElementAtOrDefault(column) ?? "");
            writer.WriteCsv(given.Concat(answer).Concat(AnswerColumns.Source(row.Estimate)));
            written++;
            if (row.Error is not null)
            {
                refused++;
            }

            onRow?.Invoke(written);
        }

        return (written, refused);
    }

    /// <summary>A sheet that has been through a batch before keeps its answers under other names.</summary>
    private string OutOfTheWay(string column)
    {
        if (!Heading.Contains(column, StringComparer.OrdinalIgnoreCase))
        {
            return column;
        }

        var renamed = $"input_{column}";
        while (Header.Contains(renamed))
        {
            renamed = $"input_{renamed}";
        }

        return renamed;
    }
}

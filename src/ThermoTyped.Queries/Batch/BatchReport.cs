namespace ThermoTyped.Queries;

/// <summary>A row of the sheet, with one property's estimate or its error.</summary>
internal sealed record BatchRow(Row Row, Property Property)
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
    /// <summary>The columns that are always added.</summary>
    public static readonly string[] Heading = [.. AnswerColumns.Heading, .. AnswerColumns.SourceHeading];

    private static readonly string[] PerKilogramHeading = ["value_per_kg", "unit_per_kg", "low_per_kg", "high_per_kg"];
    private static readonly string[] Numbers = ["value", "low", "high", "value_per_kg", "low_per_kg", "high_per_kg"];

    /// <summary>Whether each row stands once for each of several properties.</summary>
    public bool NamesProperty { get; init; }

    public bool PerKilogram { get; init; }

    /// <summary>How many rows have been written so far, and how many of them were refused.</summary>
    public (int Rows, int Refused) Count { get; private set; }

    private string[] Added =>
        field ??= [
            .. Heading,
            .. NamesProperty ? ["property"] : Array.Empty<string>(),
            .. PerKilogram ? PerKilogramHeading : [],
        ];

    public void WriteCsv(TextWriter writer, Phrasing phrasing, string separator = ",")
    {
        foreach (var line in Lines(phrasing))
        {
            writer.WriteCsv(line.Cells, separator);
        }
    }

    public void WriteWorkbook(Stream stream, Phrasing phrasing)
    {
        using var workbook = new WorkbookWriter(stream);
        foreach (var line in TypedLines(phrasing))
        {
            workbook.Write(line);
        }
    }

    /// <summary>The header, and then each row with its answer. Every cell says whether it is a number.</summary>
    public IEnumerable<Row> TypedLines(Phrasing phrasing) =>
        Lines(phrasing).Select((line, index) => index == 0 ? line : WithKinds(line));

    private Row WithKinds(Row line) =>
        line with
        {
            Kinds = [.. line.Cells.Select((_, column) => KindOf(line, column))],
        };

    /// <summary>
    /// A CSV file's cell becomes a number only if it reads back as the same text, as 007 and 1.200 would not.
    /// </summary>
    private CellKind KindOf(Row line, int column)
    {
        var text = line.Cells[column];
        var isNumber =
            column >= Header.Length
                ? Numbers.Contains(Added[column - Header.Length])
                : line.KindOf(column) == CellKind.Number || (line.Kinds.Length == 0 && ReadsBackAlike(text));
        return isNumber ? CellKind.Number : CellKind.Text;

        static bool ReadsBackAlike(string text) =>
            Wording.TryNumber(text, out var number)
            && number.Text("G15") == text
            && NumberText.Split(text).AmbiguousMark(DecimalMark.InDoubt) is null;
    }

    /// <summary>The header, and then each row again with its answer.</summary>
    public IEnumerable<Row> Lines(Phrasing phrasing)
    {
        yield return new(Line: 1, [.. Header.Select(OutOfTheWay), .. Added]);
        foreach (var row in Rows)
        {
            var given = Enumerable
                .Range(0, Header.Length)
                .Select(column => row.Row.Cells.ElementAtOrDefault(column) ?? "");
            yield return row.Row with
            {
                Cells = [.. given, .. CellsOfAnswer(row, phrasing)],
            };
            Count = (Count.Rows + 1, Count.Refused + (row.Error is null ? 0 : 1));
        }
    }

    private List<string> CellsOfAnswer(BatchRow row, Phrasing phrasing)
    {
        var estimate = row.Estimate;
        var answer = estimate is null
            ? AnswerColumns.Refused(phrasing.Say(row.Error!.Reason) + StrayCells(row.Row), row.Split)
            : AnswerColumns.Answered(estimate, row.Warnings);
        List<string> cells = [.. answer, .. AnswerColumns.Source(estimate)];
        if (NamesProperty)
        {
            cells.Add(row.Property.Name);
        }

        if (PerKilogram)
        {
            var unit = estimate?.ValuePerKilogram is null ? "" : row.Property.Dimension.UnitPerKilogram!;
            cells.AddRange(Specific(estimate?.Value), unit, Specific(estimate?.Low), Specific(estimate?.High));
        }

        return cells;

        string Specific(double? perMole) =>
            perMole is { } value ? row.Property.Dimension.PerKilogram(value, estimate!.Substance.MolarMass).Full() : "";
    }

    /// <summary>
    /// Cells beyond the header have no column to stand in, and must not be lost if the file replaces itself.
    /// </summary>
    private string StrayCells(Row row)
    {
        var stray = row.Cells.Skip(Header.Length).Where(cell => !string.IsNullOrWhiteSpace(cell)).ToList();
        return stray.Count == 0 ? "" : $" The cells beyond it: {string.Join(" | ", stray)}";
    }

    /// <summary>A sheet that has been through a batch before keeps its answers under other names.</summary>
    private string OutOfTheWay(string column)
    {
        if (!Added.Contains(column, StringComparer.OrdinalIgnoreCase))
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

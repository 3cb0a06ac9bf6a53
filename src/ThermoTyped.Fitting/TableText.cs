namespace ThermoTyped.Fitting;

/// <summary>Writes coefficient tables as the generator reads them.</summary>
internal static class TableText
{
    /// <summary>The temperatures measured, widened to whole kelvins so that a single one is a range too.</summary>
    public static (double Min, double Max) Range(IEnumerable<Measurement> rows)
    {
        var coldest = Math.Ceiling(rows.Min(row => row.Kelvin)) - 1;
        var hottest = Math.Floor(rows.Max(row => row.Kelvin)) + 1;
        return (Math.Max(0.5, coldest), hottest);
    }

    /// <summary>A table's text, with its settings above the header. No cell may hold a comma or a quote.</summary>
    public static string Write(
        string title,
        string property,
        (double Min, double Max)? range,
        ErrorModel? errors,
        IEnumerable<string> columns,
        IEnumerable<string[]> rows,
        int format = 1,
        string? alignedWith = null
    )
    {
        List<string> lines =
        [
            $"# {title}",
            $"# {CsvTable.FormatSetting}: {format.Text()}",
            $"# {TableShape.PropertySetting}: {property}",
        ];
        if (range is { } kelvins)
        {
            lines.Add($"# {TableShape.RangeSetting}: {kelvins.Min.Text()} {kelvins.Max.Text()}");
        }

        if (alignedWith is not null)
        {
            lines.Add($"# {TableShape.AlignedSetting}: {alignedWith}");
        }

        if (errors is not null)
        {
            lines.Add($"# {TableShape.ErrorsSetting}: {string.Join(" ", Numbers(errors))}");
        }

        lines.Add(string.Join(",", columns));
        lines.AddRange(rows.Select(row => string.Join(",", row)));
        return string.Concat(lines.Select(line => line + "\n"));
    }

    /// <summary>An error model as tables store it.</summary>
    public static string[] Numbers(ErrorModel errors) =>
        [
            errors.MeanError.Text("G4"),
            errors.Width.Text("G4"),
            errors.SparsenessWeight.Text(),
            errors.ExtremityWeight.Text(),
            errors.AtomsOnlyWeight.Text(),
        ];
}

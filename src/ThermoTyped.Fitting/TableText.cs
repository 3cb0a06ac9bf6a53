namespace ThermoTyped.Fitting;

/// <summary>Writes coefficient tables as the generator reads them.</summary>
internal static class TableText
{
    /// <summary>The temperatures measured, widened to whole kelvins so that a single one is a range too.</summary>
    public static (double Min, double Max) Range(IEnumerable<Measurement> rows) =>
        (Math.Max(0.5, Math.Ceiling(rows.Min(row => row.Kelvin)) - 1), Math.Floor(rows.Max(row => row.Kelvin)) + 1);

    /// <summary>No cell may hold a comma or a quote.</summary>
    public static string Write(
        string title,
        string property,
        (double Min, double Max)? range,
        ErrorModel? errors,
        IEnumerable<string> columns,
        IEnumerable<string[]> rows
    )
    {
        string?[] head =
        [
            $"# {title}",
            $"# {TableShape.FormatSetting}: 1",
            $"# {TableShape.PropertySetting}: {property}",
            range is var (min, max) ? $"# {TableShape.RangeSetting}: {min.Text()} {max.Text()}" : null,
            errors is null ? null : $"# {TableShape.ErrorsSetting}: {errors.Write(" ")}",
            string.Join(",", columns),
        ];
        return string.Concat(
            head.OfType<string>().Concat(rows.Select(row => string.Join(",", row))).Select(line => line + "\n")
        );
    }
}

using System.Buffers;

namespace ThermoTyped.Cli;

/// <summary>Numbers, aligned tables and CSV rows, the same in every culture.</summary>
internal static class Layout
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>For programs: ten significant digits.</summary>
    public static string Full(this double? value) => value?.ToString("G10", CultureInfo.InvariantCulture) ?? "";

    /// <summary>For people: about this many significant digits, and never an exponent.</summary>
    public static string Rounded(this double value, int digits = 5) =>
        value.Fixed(
            value == 0 || !double.IsFinite(value)
                ? 0
                : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 12)
        );

    public static string Fixed(this double value, int decimals) =>
        double.IsNaN(value)
            ? "-"
            : (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Percent(this double share) => double.IsNaN(share) ? "-" : $"{(100 * share).Fixed(1)} %";

    public static void WriteTable(this TextWriter writer, IEnumerable<string[]> rows, string indent = "")
    {
        var cells = rows.Select(row => Array.ConvertAll(row, Terminal.Printable)).ToList();
        var widths = Enumerable
            .Range(0, cells.Count == 0 ? 0 : cells[0].Length)
            .Select(column => cells.Max(row => row[column].Length))
            .ToList();
        cells.ForEach(row =>
            writer.WriteLine(
                indent + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()
            )
        );
    }

    /// <summary>A cell that a spreadsheet would run as a formula gets an apostrophe, unless it is a number.</summary>
    public static void WriteCsv(this TextWriter writer, IEnumerable<string> cells)
    {
        var separator = "";
        foreach (var cell in cells)
        {
            var text =
                cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !IsNumber(cell) ? "'" + cell : cell;
            writer.Write(separator);
            writer.Write(
                text.AsSpan().ContainsAny(NeedsQuotes)
                    ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : text
            );
            separator = ",";
        }

        writer.WriteLine();

        static bool IsNumber(string cell) =>
            double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value);
    }
}

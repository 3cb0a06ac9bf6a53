using System.Text;

namespace ThermoTyped.Queries;

/// <summary>Aligned tables for people, and CSV rows for programs.</summary>
internal static class Layout
{
    /// <summary>Users' text must not steer a terminal, or break an SVG.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var isUnprintable = Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;
            printable.Append(isUnprintable ? " " : rune.ToString());
        }

        return printable.ToString();
    }

    public static void WriteTable(this TextWriter writer, IEnumerable<string[]> rows, string indent = "")
    {
        var table = rows.Select(row => Array.ConvertAll(row, Printable)).ToList();
        if (table.Count == 0)
        {
            return;
        }

        var widths = Enumerable
            .Range(0, table[0].Length)
            .Select(column => table.Max(row => row[column].Length))
            .ToList();
        foreach (var row in table)
        {
            var padded = row.Select((cell, column) => cell.PadRight(widths[column]));
            writer.WriteLine(indent + string.Join("  ", padded).TrimEnd());
        }
    }

    /// <summary>An indented table under a title, or nothing if it has no rows.</summary>
    public static void WriteSection(this TextWriter writer, string title, IEnumerable<string[]> rows)
    {
        var table = rows.ToList();
        if (table.Count > 0)
        {
            writer.WriteLine($"\n{title}");
            writer.WriteTable(table, indent: "  ");
        }
    }

    public static void WriteSection(this TextWriter writer, string title, IEnumerable<string> lines) =>
        writer.WriteSection(title, lines.Distinct().Select(line => new[] { line }));

    public static void WriteCsv(this TextWriter writer, IEnumerable<string> cells, string between = ",")
    {
        var separator = "";
        foreach (var cell in cells)
        {
            writer.Write(separator);
            writer.Write(CsvCell.Write(cell));
            separator = between;
        }

        writer.WriteLine();
    }
}

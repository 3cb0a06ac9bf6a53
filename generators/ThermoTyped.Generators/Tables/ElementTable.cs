using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Reads the periodic table. An element's atomic number is its row's.</summary>
internal static class ElementTable
{
    public static Element[] Read(CsvTable csv)
    {
        if (!csv.Require("element", "name", "atomic_weight", "period", "group", "kind", "electronegativity"))
        {
            return [];
        }

        var seen = new Dictionary<string, Cell>();
        return [.. csv.Rows.Select((row, index) => ReadRow(csv, row, index + 1, seen))];
    }

    private static Element ReadRow(CsvTable csv, Cell[] row, int number, Dictionary<string, Cell> seen)
    {
        var symbol = csv.Get(row, "element");
        csv.IsFirst(seen, symbol.Text, symbol);
        if (symbol.Text is not ([>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', >= 'a' and <= 'z']))
        {
            csv.Report(TableFault.BadSymbol, symbol, $"{symbol.Text.Quoted()} is not shaped like an element symbol");
        }

        if (!Enum.TryParse<ElementKind>(csv.Get(row, "kind").Text, ignoreCase: true, out var kind))
        {
            csv.Report(TableFault.BadCell, csv.Get(row, "kind"), "The kind is metal, metalloid or nonmetal");
        }

        return new(
            number,
            symbol.Text,
            csv.Get(row, "name").Text,
            csv.Number(row, "atomic_weight", required: true),
            (int)csv.Number(row, "period", required: true),
            (int)csv.Number(row, "group", required: true),
            kind,
            csv.Number(row, "electronegativity")
        );
    }
}

using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>The periodic table.</summary>
internal static class ElementTable
{
    public static Element[] Read(CsvTable csv)
    {
        var seen = new Dictionary<string, Cell>();
        return !csv.Require("element", "name", "atomic_weight", "period", "group", "kind", "electronegativity")
            ? []
            :
            [
                .. csv.Rows.Select(
                    (row, index) =>
                    {
                        var symbol = csv.Get(row, "element");
                        csv.IsFirst(seen, symbol.Text, symbol);
                        if (symbol.Text is not ([>= 'A' and <= 'Z'] or [>= 'A' and <= 'Z', >= 'a' and <= 'z']))
                        {
                            csv.Report(
                                TableFault.BadSymbol,
                                symbol,
                                $"{symbol.Text.Quoted()} is not shaped like an element symbol"
                            );
                        }

                        if (!Enum.TryParse<ElementKind>(csv.Get(row, "kind").Text, ignoreCase: true, out var kind))
                        {
                            csv.Report(
                                TableFault.BadCell,
                                csv.Get(row, "kind"),
                                "The kind is metal, metalloid or nonmetal"
                            );
                        }

                        return new Element(
                            index + 1,
                            symbol.Text,
                            csv.Get(row, "name").Text,
                            csv.Number(row, "atomic_weight", required: true),
                            (int)csv.Number(row, "period", required: true),
                            (int)csv.Number(row, "group", required: true),
                            kind,
                            csv.Number(row, "electronegativity")
                        );
                    }
                ),
            ];
    }

    public static Output Compile(TableFile file)
    {
        var csv = new CsvTable(file.Text, "element");
        var elements = Read(csv);
        return file.Finish(csv, () =>
            Code.File(
                "ThermoTyped.Chemistry",
                $$"""
                internal static partial class Elements
                {
                    public static partial int Find(char first, char second) => (first, second) switch
                    {
                        {{Code.Lines(
                    elements.Select(e => $"('{e.Symbol[0]}', '{e.Symbol.PadRight(2)[1]}') => {e.Number.Text()},"),
                    2
                )}}
                        _ => 0,
                    };

                    private static partial Element[] Load() =>
                    [
                        {{Code.Lines(elements.Select(Row), 2)}}
                    ];
                }
                """
            )
        );
    }

    private static string Row(Element e) =>
        $"new({e.Number.Text()}, {Code.Literal(e.Symbol)}, {Code.Literal(e.Name)}, {Code.Literal(e.Weight)}, {e.Period.Text()}, {e.Group.Text()}, ElementKind.{e.Kind}, {Code.Literal(e.Electronegativity)}),";
}

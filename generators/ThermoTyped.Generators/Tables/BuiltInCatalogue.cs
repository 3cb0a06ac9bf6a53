using ThermoTyped.Generators;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

// The halves of the catalogue that are generated in the library. The generator cannot run on itself, so it reads them.
internal static partial class Elements
{
    public static partial int Find(char first, char second) =>
        BuiltInTables.ElementNumbers.TryGetValue(new([first, second]), out var number) ? number : 0;

    private static partial Element[] Load() => ElementTable.Read(BuiltInTables.Open("elements"));
}

internal sealed partial class IonIndex
{
    public static partial Part? FindBuiltIn(string symbol) =>
        BuiltInTables.Ions.Find(ion => ion.Part.Symbol == symbol)?.Part;

    private static partial Part[] Load() => [.. BuiltInTables.Ions.Select(ion => ion.Part)];
}

internal static partial class GroupIndex
{
    private static partial Part[] Load() => [.. BuiltInTables.Groups.Select(group => group.Part)];
}

internal static partial class NameTables
{
    private static partial IEnumerable<(string Names, string Kind, string Text, string MeltingPoint)> EverydayRows() =>
        BuiltInTables
            .Open("names")
            .Rows.Select(row => (row[0].Text, row[1].Text, row[2].Text, row.ElementAtOrDefault(3).Text ?? ""));

    private static partial IEnumerable<(string Cas, string Names, string Kind, string Text)> TabulatedRows() =>
        BuiltInTables.Open("tabulated-names").Rows.Select(row => (row[0].Text, row[1].Text, row[2].Text, row[3].Text));

    private static partial IEnumerable<(string Names, string Symbol)> IonNameRows() =>
        BuiltInTables.Open("ion-names").Rows.Select(row => (row[0].Text, row[1].Text));

    private static partial IEnumerable<string> CommonFormulas() =>
        BuiltInTables.Open("common").Rows.Select(row => row[0].Text);
}

internal sealed partial class FittedShape
{
    private static partial IEnumerable<string> PriorKeys() => BuiltInTables.PriorKeys;
}

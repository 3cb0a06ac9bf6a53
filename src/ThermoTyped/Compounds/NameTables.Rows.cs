namespace ThermoTyped.Chemistry;

// The library's half of NameTables: the rows that the generator has compiled.
internal static partial class NameTables
{
    private static partial IEnumerable<(string Names, string Kind, string Text, string MeltingPoint)> EverydayRows() =>
        EverydayNameRow.All.Select(row => (row.Names, row.Kind, row.Meaning, row.MeltingPoint));

    private static partial IEnumerable<(string Cas, string Names, string Kind, string Text)> TabulatedRows() =>
        TabulatedNameRow.All.Select(row => (row.Cas, row.Names, row.Kind, row.Meaning));

    private static partial IEnumerable<(string Names, string Symbol)> IonNameRows() =>
        IonNameRow.All.Select(row => (row.Names, row.Ion));

    private static partial IEnumerable<string> CommonFormulas() => CommonFormulaRow.All.Select(row => row.Formula);
}

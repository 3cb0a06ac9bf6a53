using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>The library's tables, carried inside the generator so that it reads formulas as the library does.</summary>
internal static class BuiltInTables
{
    private static readonly Lazy<List<NamedPart>> LazyIons = new(() =>
        IonTable.Read(Open("ions"), "Ions", builtIn: true)
    );
    private static readonly Lazy<List<NamedPart>> LazyGroups = new(() => GroupTable.Read(Open("groups")));
    private static readonly Lazy<Dictionary<string, int>> LazyElements = new(() =>
        Elements.All.ToDictionary(element => element.Symbol.PadRight(2), element => element.Number)
    );

    private static readonly Lazy<List<string>> LazyPriorKeys = new(() =>
        Open("priors").Rows.ConvertAll(row => row[0].Text)
    );

    public static List<NamedPart> Ions => LazyIons.Value;

    public static List<NamedPart> Groups => LazyGroups.Value;

    public static Dictionary<string, int> ElementNumbers => LazyElements.Value;

    public static List<string> PriorKeys => LazyPriorKeys.Value;

    public static CsvTable Open(string name)
    {
        using var reader = new StreamReader(typeof(BuiltInTables).Assembly.GetManifestResourceStream(name)!);
        return new(reader.ReadToEnd());
    }

    /// <summary>The paper's table of this name, if it has the shape's columns.</summary>
    public static CsvTable? Base(string name, TableShape shape)
    {
        if (name is not ("mostafa" or "williams" or "missenard"))
        {
            return null;
        }

        var table = Open(name);
        return shape.Required.All(table.Has) ? table : null;
    }
}

namespace ThermoTyped.Refit;

internal enum Quality
{
    Best,
    Good,
    Weak,
}

/// <summary>A compilation of measurements, and how far it is trusted. The lower its rank, the further.</summary>
internal sealed record Source(string Name, Quality Quality, int Rank)
{
    private static readonly Dictionary<string, Source> Listed = DataRow
        .ReadAll($"{Labels.Folder}/sources.csv")
        .Select((row, rank) => new Source(row["source"], Enum.Parse<Quality>(row["quality"], ignoreCase: true), rank))
        .ToDictionary(source => source.Name);

    /// <summary>Our own labels. They overrule the compilations, but are no measurements.</summary>
    public static Source Label { get; } = new("label", Quality.Weak, Listed.Count);

    public static Source Of(DataRow row) => Listed[row["source"]];
}

/// <summary>What one compilation gives for a value, at a temperature in K if the value has one.</summary>
internal sealed record Report(Source Source, double Value, double Kelvin = Physics.StandardKelvin)
{
    public static Report Of(DataRow row) =>
        new(Source.Of(row), row.Number("measured")!.Value, row.Number("temperature_K") ?? Physics.StandardKelvin);
}

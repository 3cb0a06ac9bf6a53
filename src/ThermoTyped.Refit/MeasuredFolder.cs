using System.Text;

namespace ThermoTyped.Refit;

/// <summary>Reads the measurements, and the papers' own lists of compounds.</summary>
internal sealed class MeasuredFolder(string folder)
{
    // These densities are a third or more from every estimate and are slips; that of Ba(OH)2 is its octahydrate's.
    private static readonly string[] SlipsInDensities =
    [
        "AlCl3.6H2O",
        "Ba2SiO4",
        "Pd4S",
        "UO2SO4",
        "WBr6",
        "WOCl4",
        "Ba(OH)2",
    ];
    private const string Papers = "tables/papers";

    /// <summary>The salts that Mostafa fitted, with their measured Cp.</summary>
    public static List<Measurement> MostafasSalts()
    {
        // The paper's own splits are not ours, so that column is hidden and its formulas are read afresh.
        var text = File.ReadAllText($"{Papers}/mostafa-salts.csv").Replace(",groups,", ",paper,");
        using var sheet = new Sheet("mostafa-salts.csv", new MemoryStream(Encoding.UTF8.GetBytes(text)));
        return Read(sheet, Property.SolidHeatCapacity, "cp_measured");
    }

    /// <summary>The gases that Stølevik fitted.</summary>
    public static HashSet<Composition> StoleviksGases()
    {
        var lines = File.ReadLines($"{Papers}/stolevik-measured.txt").Where(line => !line.StartsWith('#'));
        return [.. lines.SelectMany(line => line.Split(' ')).Select(Composition.Parse)];
    }

    /// <summary>
    /// A row that cannot be read is kept as a measurement of no compound, and counts against the coverage.
    /// </summary>
    public List<Measurement> Read(string name, Property property, string column = "measured")
    {
        var path = Path.Combine(folder, $"{name}.csv");
        var lines = Lines(name);

        // A heat of melting is at the melting point, whatever the file calls that.
        if (property.DerivedFromEntropy is not null)
        {
            lines[0] = lines[0].Replace(",temperature_K,", ",melting_point_K,");
        }
        using var sheet = new Sheet(path, new MemoryStream(Encoding.UTF8.GetBytes(string.Join("\n", lines))));
        return Read(sheet, property, column);
    }

    /// <summary>A file by its own columns.</summary>
    public List<DataRow> Rows(string name) => DataRow.Parse(string.Join("\n", Lines(name)));

    /// <summary>The entropies of melting, from a file of enthalpies and melting points.</summary>
    public List<Measurement> ReadEntropies(string name, string column) =>
        Read(name, Property.FusionEnthalpy, column)
            .FindAll(row => row.Conditions.MeltingPoint is not null)
            .ConvertAll(row => row with { Value = row.Value / row.Conditions.MeltingPoint!.Value.Kelvin });

    private List<string> Lines(string name)
    {
        var slips = name == "solid-density" ? SlipsInDensities : [];
        return
        [
            .. File.ReadLines(Path.Combine(folder, $"{name}.csv")).Where(line => !slips.Contains(line.Split(',')[0])),
        ];
    }

    private static List<Measurement> Read(Sheet sheet, Property property, string column) =>
        new MeasurementReader(property) { ValueColumn = column, SourceColumn = "source" }
            .Read(sheet)
            .ConvertAll(row => row.Measurement with { Source = SourceOf(row.Source, column) });

    /// <summary>
    /// A row may name one source for each value, with the entropy's last, and a paper behind an archive.
    /// </summary>
    private static string SourceOf(string sources, string column)
    {
        var each = sources.Split("; ");
        return (column == "entropy" ? each[^1] : each[0]).Split(' ')[0];
    }
}

using System.Globalization;
using ThermoTyped;
using Xunit;

namespace PropertyTable;

public class TableTests
{
    // A paper's method gives the same values in every release.
    private static string Table => HeatCapacityTable.Write(Mostafa.Method, 300, 500, 800);

    [Fact]
    public Task Heat_capacities() => Verify(Table, extension: "csv");

    private static Dictionary<string, Material> Materials { get; } =
        new() { ["wax"] = Waxes.Wax28, ["panel"] = Material.Combine((Waxes.Wax28, 85), (Fillers.GraphiteFoam, 15)) };

    public static TheoryData<string> MaterialNames => [.. Materials.Keys];

    [Theory]
    [MemberData(nameof(MaterialNames))]
    public Task Material_table(string name) =>
        Verify(MaterialTable.Write(Materials[name], 20, 25, 28, 30, 40), extension: "csv").UseTextForParameters(name);

    [Fact]
    public void The_culture_changes_nothing()
    {
        var usual = Table;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        Assert.Equal(usual, Table);
    }
}

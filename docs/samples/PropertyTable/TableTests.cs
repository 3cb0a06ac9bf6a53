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

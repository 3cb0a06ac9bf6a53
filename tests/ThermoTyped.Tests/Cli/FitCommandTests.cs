using System.Text;

namespace ThermoTyped.Tests;

public class FitCommandTests : CommandTest
{
    private const string Batch = "batch - --property solid-cp";

    [Theory]
    [InlineData("regularised")]
    [InlineData("mostafa")]
    public void A_fitted_table_serves_batch_also_after_a_spreadsheet_saved_it(string model)
    {
        var table = InFolder("own.csv");
        var fit = Run($"fit - --property solid-cp --model {model}", MeasuredSalts, "--output", table);
        Assert.Equal(0, fit.Code);

        var rows = Run(Batch, MeasuredSalts, "--table", table).ReadRows();
        var errorOfFit = rows.Average(row => Math.Abs((Number(row["value"]) / Number(row["measured"])) - 1));
        Assert.InRange(errorOfFit, 0, 0.035);
        Assert.All(rows, row => Assert.Equal("own.csv", row["method"]));

        File.WriteAllLines(table, File.ReadAllLines(table).Select(AsGermanExcelSavesIt), Encoding.Unicode);
        Assert.Equal(rows, Run(Batch, MeasuredSalts, "--table", table).ReadRows());
    }

    [Theory]
    [InlineData("regularised.csv", 51.5)]
    [InlineData("solid-cp.csv", 52.5)]
    public void Tables_in_format_1_open(string name, double expected)
    {
        var run = Run(Batch, "formula,T\nNaCl,500", "--table", DataPath($"format-1/{name}"));
        Near(expected, run.ReadValue(), 1e-9);
    }

    [Fact]
    public void It_names_the_rows_that_it_leaves_out()
    {
        var run = Run("fit - --property solid-cp --model mostafa", MeasuredSalts + "Ni3Al,99,\nNaCl,-1,\nKCl,x,\n");

        Assert.Equal(1, run.Code);
        Assert.Contains("line 82: Left out", run.Error);
        Assert.Contains("line 83: Left out", run.Error);
        Assert.Contains("line 84, column measured", run.Error);
        Assert.Contains("singular", run.Error);
    }

    private static string AsGermanExcelSavesIt(string line) =>
        line.StartsWith('#') ? line + ";;;;" : line.Replace(',', ';').Replace('.', ',');
}

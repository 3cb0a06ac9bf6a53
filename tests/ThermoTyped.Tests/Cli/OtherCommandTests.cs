using System.Xml.Linq;

namespace ThermoTyped.Tests;

public class OtherCommandTests : CommandTest
{
    private static readonly string Salts =
        "formula,measured,class\n"
        + string.Concat(
            Data("mostafa-salts.csv")
                .Take(80)
                .Select(row =>
                    $"{row["formula"]},{row["cp_measured"]},{(row["formula"].Contains('O') ? "oxygen" : "other")}\n"
                )
        );

    [Fact]
    public void Validate_gives_Mostafas_own_error_of_fit_and_a_plot()
    {
        var run = Run(
            "validate|--property|solid-cp|--method|mostafa|--measured|cp_measured|--allow-unbalanced|--format|csv",
            "",
            DataPath("mostafa-salts.csv"),
            "--plot",
            InFolder("parity.svg")
        );
        Near(3.20, Number(Csv(run.Out).Single()["mean"]), 0.02);
        Assert.True(
            XDocument.Load(InFolder("parity.svg")).Descendants().Count(node => node.Name.LocalName == "ellipse") > 600
        );
    }

    [Fact]
    public void Validate_reports_each_method_and_class_and_the_worst_compounds()
    {
        var run = Run("validate - --property solid-cp", Salts);
        Assert.Equal(0, run.Code);
        Assert.All([@"fitted +oxygen", @"mostafa +all +80", @"kopp +other", "Worst compounds"], pattern =>
            Assert.Matches(pattern, run.Out)
        );
    }

    [Theory]
    [InlineData("regularised")]
    [InlineData("mostafa")]
    public void A_fitted_table_serves_batch_also_after_a_spreadsheet_saved_it(string model)
    {
        Assert.Equal(0, Run($"fit - --property solid-cp --model {model}", Salts, "--output", InFolder("own.csv")).Code);
        var rows = Csv(Run("batch - --property solid-cp", Salts, "--table", InFolder("own.csv")).Out);
        Assert.InRange(rows.Average(row => Math.Abs((Number(row["value"]) / Number(row["measured"])) - 1)), 0, 0.035);
        Assert.All(rows, row => Assert.Equal("own.csv", row["method"]));

        File.WriteAllLines(
            InFolder("own.csv"),
            File.ReadAllLines(InFolder("own.csv"))
                .Select(line => line[0] == '#' ? line + ";;;;" : line.Replace(',', ';').Replace('.', ',')),
            System.Text.Encoding.Unicode
        );
        Assert.Equal(rows, Csv(Run("batch - --property solid-cp", Salts, "--table", InFolder("own.csv")).Out));
    }

    [Theory]
    [InlineData("regularised.csv", 51.5)]
    [InlineData("solid-cp.csv", 52.5)]
    public void Tables_in_format_1_open(string name, double expected) =>
        Near(
            expected,
            Number(
                Csv(
                        Run(
                            "batch - --property solid-cp",
                            "formula,T\nNaCl,500",
                            "--table",
                            DataPath($"format-1/{name}")
                        ).Out
                    )
                    .Single()["value"]
            ),
            1e-9
        );

    [Fact]
    public void Fit_names_the_rows_that_it_leaves_out()
    {
        var run = Run("fit - --property solid-cp --model mostafa", Salts + "Ni3Al,99,\nNaCl,-1,\nKCl,x,\n");
        Assert.Equal(1, run.Code);
        Assert.All(["line 82: Left out", "line 83: Left out", "line 84, column measured", "singular"], text =>
            Assert.Contains(text, run.Error)
        );
    }

    [Fact]
    public void Export_takes_a_file_with_measured_pieces()
    {
        var run = Run(
            "export - --format cantera",
            "formula,Melting point (°C),density (g/cm3),formation_enthalpy (kJ/mol)\nNaNO3,307,2.26,-467.9\nNaCl2,,,\nMgO,,,\n"
        );
        Assert.All(["\"NaNO3(l)\"", "2260 kg/m^3", "-467900 J/mol, given", "\"MgO(s)\"", "# a placeholder"], text =>
            Assert.Contains(text, run.Out)
        );
        Assert.Contains("line 3", run.Error);
        Assert.Equal(1, run.Code);
    }

    [Fact]
    public void A_plot_has_labelled_axes_bands_and_the_users_points()
    {
        var run = Run(
            "plot NaNO3 --melting-point 580 --method fitted --method mostafa --points -",
            "T (C),measured\n25,93\n200,115\n300,130\n"
        );
        var nodes = XDocument.Parse(run.Out).Descendants().ToList();
        Assert.All(["Temperature (K)", "Heat capacity (J/(mol K))", "NaNO3 (mostafa, fitted)"], text =>
            Assert.Contains(nodes, node => node.Value == text)
        );
        Assert.Equal(2, nodes.Count(node => node.Name.LocalName == "polygon"));
        Assert.Equal(3 + 1, nodes.Count(node => node.Name.LocalName == "ellipse"));
    }
}

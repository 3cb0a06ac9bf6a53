using System.Xml.Linq;

namespace ThermoTyped.Tests;

public class ValidateCommandTests : CommandTest
{
    [Fact]
    public void It_gives_Mostafas_own_error_of_fit_and_a_plot()
    {
        var plot = InFolder("parity.svg");
        var run = Run(
            "validate --property solid-cp --method mostafa --measured cp_measured --allow-unbalanced --format csv",
            "",
            DataPath("mostafa-salts.csv"),
            "--plot",
            plot
        );

        Near(3.20, Number(run.ReadRows().Single()["mean"]), 0.02);
        var points = XDocument.Load(plot).Descendants().Count(node => node.Name.LocalName == "ellipse");
        Assert.True(points > 600);
    }

    [Fact]
    public void It_reports_each_method_and_class_and_the_worst_compounds()
    {
        var run = Run("validate - --property solid-cp", MeasuredSalts);

        Assert.Equal(0, run.Code);
        Assert.Matches("fitted +oxygen", run.Out);
        Assert.Matches("mostafa +all +80", run.Out);
        Assert.Matches("kopp +other", run.Out);
        Assert.Contains("Worst compounds", run.Out);
    }
}

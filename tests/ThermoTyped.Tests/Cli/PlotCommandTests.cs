using System.Xml.Linq;

namespace ThermoTyped.Tests;

public class PlotCommandTests : CommandTest
{
    [Fact]
    public void A_plot_has_labelled_axes_bands_and_the_users_points()
    {
        var run = Run(
            "plot NaNO3 --melting-point 580 --method fitted --method mostafa --points -",
            "T (C),measured\n25,93\n200,115\n300,130\n"
        );

        var nodes = XDocument.Parse(run.Out).Descendants().ToList();
        Assert.Contains(nodes, node => node.Value == "Temperature (K)");
        Assert.Contains(nodes, node => node.Value == "Heat capacity (J/(mol K))");
        Assert.Contains(nodes, node => node.Value == "NaNO3 (mostafa, reference)");
        Assert.Equal(2, nodes.Count(node => node.Name.LocalName == "polygon"));

        // The legend has a point of its own.
        Assert.Equal(3 + 1, nodes.Count(node => node.Name.LocalName == "ellipse"));
    }
}

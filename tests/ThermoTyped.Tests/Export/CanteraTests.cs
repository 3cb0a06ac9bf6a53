using YamlDotNet.RepresentationModel;

namespace ThermoTyped.Tests;

public class CanteraTests : ExportTest
{
    [Theory]
    [InlineData(ExportFormat.Cantera, "NASA9")]
    [InlineData(ExportFormat.CanteraShomate, "Shomate")]
    public void It_holds_the_curves_exactly(ExportFormat format, string model)
    {
        var material = Build("NaNO3", 580, Mostafa.Method);
        var item = new ExportItem(material) { Density = 2260, LiquidDensity = 1900 };

        var species = ReadSpecies(Export.Create(format, item).Text);

        Assert.Equal(["NaNO3(s)", "NaNO3(l)"], species.Select(one => one["name"].ToString()));
        Assert.Equal(
            ["2260 kg/m^3", "1900 kg/m^3"],
            species.Select(one => one["equation-of-state"]["density"].ToString())
        );
        Assert.All(species, one => Assert.Equal(model, one["thermo"]["model"].ToString()));
        AssertSameAs(material, t => Evaluate(species[0], t), t => Evaluate(species[1], t), tolerance: 1e-11);
    }

    [Fact]
    public void It_says_what_is_estimated() => AssertSaysWhatIsEstimated(ExportFormat.Cantera);

    [Fact]
    public void Names_stay_text_and_unique()
    {
        var item = new ExportItem(Build("AgCl", 728, Method.Recommended)) { Name = "a\"b\\:#é😀\n" };

        var export = Export.Create(ExportFormat.Cantera, item, item);

        Assert.Equal(
            ["a\"b\\:#é😀_(s)", "a\"b\\:#é😀_(l)", "a\"b\\:#é😀_-2(s)", "a\"b\\:#é😀_-2(l)"],
            ReadSpecies(export.Text).Select(one => one["name"].ToString())
        );
    }

    [Fact]
    public void A_density_that_cannot_be_estimated_gets_a_labelled_placeholder()
    {
        // An organic formula has no structure to estimate from.
        var naphthalene = Substance.FromFormula("C10H8");
        var measured = new MaterialOptions
        {
            Solid = HeatCapacityCurve.Create(new() { Constant = 166 }, Kelvin(273), Kelvin(350), naphthalene.MolarMass),
            FormationEnthalpy = Joules(78_500),
            StandardEntropy = MolarEntropy.FromJoulesPerMoleKelvin(167.4),
        };
        var material = Material.Create(naphthalene, measured);

        var export = Export.Create(ExportFormat.Cantera, new ExportItem(material));

        Assert.Contains("# a placeholder", export.Text);
        Warns("placeholder", export.Warnings);
        Assert.Empty(material.Densities);
        Refused(RefusalKind.NotCovered, () => material.Density(Kelvin(300)), "SMILES");
    }

    [Fact]
    public void What_cannot_be_estimated_is_never_written_as_zero()
    {
        var solvent = new ExportItem(Material.Create(Substance.FromSmiles("CCCCOCCO")));
        Refused(RefusalKind.MissingInput, () => Export.Create(ExportFormat.Cantera, solvent), "formation enthalpy");
    }

    private static ThermoValues Evaluate(YamlNode species, double kelvin)
    {
        var thermo = species["thermo"];
        var firstRange = (YamlSequenceNode)thermo["data"][0];
        double[] coefficients = [.. firstRange.Select(node => Number(node.ToString()))];
        return thermo["model"].ToString() == "NASA9"
            ? FormatEquations.Nasa9(coefficients, kelvin)
            : FormatEquations.Shomate(coefficients, kelvin);
    }

    private static List<YamlNode> ReadSpecies(string text)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        return [.. (YamlSequenceNode)stream.Documents[0].RootNode["species"]];
    }
}

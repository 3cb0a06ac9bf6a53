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

    [Theory]
    [InlineData("Fe")]
    [InlineData("Na2SO4")]
    [InlineData("SiO2")]
    [InlineData("LiF:80 KF:20 mol%")]
    public void The_phases_have_the_lowest_Gibbs_energy_in_their_order(string text)
    {
        var material = Material.Create(Substance.Parse(text), new() { EstimateMeltingPoint = true });
        var species = ReadSpecies(Export.Create(ExportFormat.Cantera, new ExportItem(material)).Text);
        var ends = ((YamlSequenceNode)species[0]["thermo"]["temperature-ranges"])
            .Select(end => Number(end.ToString()))
            .ToList();

        var chosen = Enumerable
            .Range(0, 2000)
            .Select(step => ends[0] + ((ends[^1] - ends[0]) * (step + 0.5) / 2000))
            .Select(kelvin => species.IndexOf(species.MinBy(one => Gibbs(one, kelvin))))
            .ToList();

        Assert.Equal(chosen.Order(), chosen);
        Assert.Equal(species.Count, chosen.Distinct().Count());

        static double Gibbs(YamlNode one, double kelvin) =>
            Evaluate(one, kelvin).Enthalpy - (kelvin * Evaluate(one, kelvin).Entropy);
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
        var joins = ((YamlSequenceNode)thermo["temperature-ranges"]).Skip(1).SkipLast(1);
        var range = (YamlSequenceNode)thermo["data"][joins.Count(join => Number(join.ToString()) < kelvin)];
        double[] coefficients = [.. range.Select(node => Number(node.ToString()))];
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

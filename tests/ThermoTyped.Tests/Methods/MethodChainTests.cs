namespace ThermoTyped.Tests;

public class MethodChainTests
{
    private static readonly Method Lab = Method.FromTable("lab", "group,a,b,c,d\nNa+,30,0,0,0\nNO3-,70,0,0,0\n");

    [Theory]
    [InlineData("KCl")]
    [InlineData("LiFePO4")]
    public void What_the_first_does_not_cover_goes_to_the_next(string formula)
    {
        var substance = Substance.Parse(formula);

        var chained = Material.Create(substance, new() { Methods = [Lab, Method.Recommended] });

        var usual = Material.Create(substance);
        Assert.Equal((usual.MaxTemperature, usual.MeltingPoint), (chained.MaxTemperature, chained.MeltingPoint));
        Assert.Equal(usual.Enthalpy(Kelvin(1100)), chained.Enthalpy(Kelvin(1100)));
        Assert.Equal(
            usual.Estimates.Select(estimate => estimate.Method),
            chained.Estimates.Select(estimate => estimate.Method)
        );
        Refused(RefusalKind.NotCovered, () => Material.Create(substance, new() { Methods = [Lab] }));
    }

    [Fact]
    public void What_the_first_covers_keeps_its_tabulated_melting()
    {
        var heat = HeatDuty.Between(
            Substance.Parse("NaNO3"),
            Kelvin(300),
            Kelvin(650),
            new() { Methods = [Lab, Method.Recommended] }
        );

        Assert.Equal("lab", heat.Parts[0].Method);
        Near(100 * (heat.Parts[0].To.Kelvin - 300), heat.Parts[0].Value, 1e-6);
        Assert.Equal("reference", heat.Parts.Single(part => part.Kind == HeatKind.Latent).Method);
    }

    [Fact]
    public void Each_component_of_a_mixture_finds_its_own_method()
    {
        var options = new MaterialOptions { Methods = [Lab, Mostafa.Method] };

        var mixture = Material.Create(Substance.Parse("NaNO3:1 KCl:1 mol%"), options);

        var chloride = Mostafa.HeatCapacity(Salt.Parse("KCl"), Kelvin(400)).JoulesPerMoleKelvin;
        Near((100 + chloride) / 2, mixture.HeatCapacity(Kelvin(400)).JoulesPerMoleKelvin, 1e-9);
    }

    [Fact]
    public void A_reference_table_may_lead_the_chain()
    {
        var table = Method.FromTable("own", "formula,state,from_K,to_K,a\nKCl,solid,298.15,1044,55\n");
        var options = new MaterialOptions { Methods = [table, Lab, Method.Recommended] };
        string[] formulas = ["KCl", "NaNO3", "LiF"];

        var materials = Array.ConvertAll(formulas, formula => Material.Create(Substance.Parse(formula), options));

        Assert.Equal(["own", "lab", "reference"], materials.Select(material => material.Estimates[0].Method));
        Assert.All(materials, material => Assert.NotNull(material.MeltingPoint));
    }

    [Fact]
    public void A_method_that_drops_a_tabulated_melting_says_so_first() =>
        Assert.Contains(
            "melting of NaNO3 at 579.6 K and its heat are left out",
            Material.Create(Substance.Parse("NaNO3"), new() { Methods = [Lab] }).Warnings[0]
        );
}

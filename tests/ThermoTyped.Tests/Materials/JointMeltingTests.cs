namespace ThermoTyped.Tests;

/// <summary>A mixture that melts from its solidus to its liquidus.</summary>
public class JointMeltingTests
{
    private const string RichInLithium = "LiF:80 KF:20 mol%";

    private static readonly MaterialOptions Asks = new() { EstimateMeltingPoint = true };

    private static HeatDuty Heat(string text, double from, double to, MaterialOptions options = null) =>
        HeatDuty.Between(Substance.Parse(text), Kelvin(from), Kelvin(to), options);

    [Fact]
    public void The_liquid_fraction_follows_the_lever_rule()
    {
        var mixture = Substance.Parse(RichInLithium);
        var material = Material.Create(mixture, Asks);
        var solidus = Eutectic.Of(mixture.Components.Select(part => part.Substance)).Temperature.Value;

        Assert.Equal(0, material.LiquidFraction(Kelvin(solidus - 0.1)));
        Assert.Equal(1, material.LiquidFraction(Kelvin(material.MeltingPoint!.Value.Kelvin + 0.1)));
        foreach (var potassium in new[] { 0.25, 0.35, 0.45 })
        {
            // All of the KF is in the melt, whose composition is that of the liquidus.
            var melt = Substance.Mix(
                MixtureBasis.Moles,
                (Substance.Parse("LiF"), 1 - potassium),
                (Substance.Parse("KF"), potassium)
            );
            var expected = 0.2 / potassium * melt.MolarMass.GramsPerMole / mixture.MolarMass.GramsPerMole;
            Near(expected, material.LiquidFraction(Estimator.Estimate(Property.MeltingPoint, melt).Quantity), 0.005);
        }
    }

    [Fact]
    public void Heats_add_up_and_are_the_materials()
    {
        var material = Material.Create(Substance.Parse(RichInLithium), Asks);
        var whole = Heat(RichInLithium, 298.15, 1200).Value;

        Near(whole, Heat(RichInLithium, 298.15, 901).Value + Heat(RichInLithium, 901, 1200).Value, 1e-5);
        Near(whole, material.Enthalpy(Kelvin(1200)).JoulesPerMole, 1e-5);
        Near(901, material.State(material.Enthalpy(Kelvin(901))).Temperature.Kelvin, 1e-6);
    }

    [Fact]
    public void A_trace_changes_next_to_nothing() =>
        Near(1, Heat("Na2SO4:99.999 NaNO3:0.001 mol%", 300, 1000).Value / Heat("Na2SO4", 300, 1000).Value, 1e-3);

    [Fact]
    public void The_interval_allows_for_a_melting_that_lies_elsewhere()
    {
        var solidus = Eutectic.Of([Substance.Parse("RbCl"), Substance.Parse("SrBr2")]).Temperature.Value;
        var below = Heat("RbCl:40 SrBr2:60 mol%", 300, solidus - 5);
        var above = Heat("RbCl:40 SrBr2:60 mol%", 300, solidus + 15);

        Assert.True(below.High > above.Value - 3000);
        Assert.True(above.Low < below.Value + 3000);
    }

    [Fact]
    public void Even_if_nothing_melts_the_solid_takes_its_heat()
    {
        var duty = Heat("NaCl:56.2 MgCl2:43.8 mol%", 673, 773);

        var sensible = duty.Parts.Where(part => part.Kind == HeatKind.Sensible).Sum(part => part.Value);
        Assert.InRange(duty.Low!.Value, 0.8 * sensible, sensible);
    }

    [Fact]
    public void A_material_melts_so_only_when_asked_and_a_given_melting_point_wins()
    {
        var given = Heat(RichInLithium, 300, 1200, new() { MeltingPoint = Kelvin(1000) });

        Assert.Null(Material.Create(Substance.Parse(RichInLithium)).MeltingPoint);
        Assert.Equal(1000, given.Parts.Single(part => part.Kind == HeatKind.Latent).From.Kelvin);
        Assert.Equal(727, Material.Create(Substance.Parse("FLiNaK"), Asks).MeltingPoint!.Value.Kelvin, 0.5);
    }

    [Theory]
    [InlineData("NaNO3:30 KNO3:30 SiO2:40 wt%", 520, true)]
    [InlineData("SiO2:80 H2O:20 wt%", 360, false)]
    [InlineData("LiFePO4:35 graphite:20 Cu:10 Al:10 ethylene carbonate:12 dimethyl carbonate:13 wt%", 340, false)]
    public void Only_what_dissolves_melts_together(string text, double to, bool meltsTogether) =>
        Assert.Equal(meltsTogether, Heat(text, 290, to).Parts.Any(part => part.Method == "temkin"));

    // A user copies the eutectic's shares with a few digits, and so lands just beside it.
    [Theory]
    [InlineData("LiNO3 NaNO3")]
    [InlineData("LiCl KCl")]
    [InlineData("NaCl KCl")]
    [InlineData("LiF NaF KF")]
    [InlineData("naphthalene biphenyl")]
    public void Near_the_eutectic_it_melts_with_the_eutectics_heat_and_is_exported(string components)
    {
        Substance[] salts = [.. components.Split(' ').Select(text => Substance.Parse(text))];
        var eutectic = Eutectic.Of(salts);
        foreach (var excess in new[] { 0, 1e-9, 1e-5, -3e-4, 1e-3, 3e-3, -1e-2 })
        {
            var shares = eutectic.MoleFractions.Select((share, place) => place == 0 ? share + excess : share);
            var mixture = Substance.Mix(MixtureBasis.Moles, salts.Zip(shares));
            var material = Material.Create(mixture, Asks);
            var duty = HeatDuty.Between(
                mixture,
                Kelvin(eutectic.Temperature.Value - 10),
                Kelvin(eutectic.Temperature.Value + 30)
            );

            var latent = duty.Parts.Where(part => part.Kind == HeatKind.Latent).Select(part => part.Value).ToList();
            Assert.DoesNotContain(0, latent);
            Near(eutectic.EnthalpyOfMelting.Value, latent.Sum(), 0.02 * latent.Sum());
            Assert.All([ExportFormat.Cantera, ExportFormat.Python, ExportFormat.Table], format =>
                Assert.True(Export.TryCreate(format, [new(material)], out _, out var refusal), refusal?.Message)
            );
        }
    }

    [Fact]
    public void What_has_partly_melted_at_room_temperature_is_exported()
    {
        var material = Material.Create(Substance.Parse("naphthalene:60 toluene:40 mol%"), Asks);

        Assert.InRange(material.LiquidFraction(Temperature.Standard), 0.4, 0.6);
        Assert.True(Export.TryCreate(ExportFormat.Cantera, [new(material)], out _, out var refusal), refusal?.Message);
    }
}

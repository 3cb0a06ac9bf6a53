using System.Text.Json;
using System.Text.Json.Serialization;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public partial class JsonTests
{
    [Fact]
    public void Quantities_and_compounds_come_back_with_reflection_and_without()
    {
        var saved = new Saved(
            Kelvin(500),
            Cp(1 / 3.0),
            MolarMass.FromGramsPerMole(84.99),
            Salt.Unbalanced(Na[1] + SO4[1]),
            Molecule.FromSmiles("[2H]OCC"),
            Composition.Parse("Fe0.947(OD)"),
            Substance.FromName("ethanol")
        );

        var generated = JsonSerializer.Serialize(saved, Generated.Default.Saved);

        Assert.Equal(saved, JsonSerializer.Deserialize(generated, Generated.Default.Saved));
        Assert.Equal(saved, JsonSerializer.Deserialize<Saved>(JsonSerializer.Serialize(saved)));
        Assert.Contains("\"Kelvin\":500", generated);
    }

    [Fact]
    public void Every_kind_of_substance_comes_back_with_its_name_and_its_estimate()
    {
        string[] texts =
        [
            "CuSO4·5H2O",
            "D2O",
            "Ni3Al",
            "γ-Al2O3",
            "steam",
            "octadecane",
            "Solar Salt",
            "LiF-NaF (60-40 mol%)",
        ];
        Substance[] substances =
        [
            .. texts.Select(text => Substance.Parse(text)),
            Substance.FromSmiles("CO"),
            Substance.FromSplit("CH3:2 CH2:4"),
            Substance.FromSplit("Fe+2:1 Fe+3:2 O-2:4"),
            Substance.Mix(MixtureBasis.Mass, (Substance.FromSmiles("CCO"), 1), (Substance.FromSmiles("CO"), 2)),
            Substance.Unspecified,
        ];
        foreach (var substance in substances)
        {
            var back = JsonSerializer.Deserialize<Substance>(JsonSerializer.Serialize(substance));

            Assert.Equal((substance, substance.Name), (back, back.Name));
            Near(Cp(substance), Cp(back), 1e-9);
        }

        static double Cp(Substance substance) =>
            Estimator.TryEstimate(Property.SolidHeatCapacity, substance, out var estimate, out _) ? estimate.Value : 0;
    }

    [Fact]
    public void A_default_salt_and_a_users_own_ion_come_back()
    {
        Assert.Equal(default, JsonSerializer.Deserialize<Salt>(JsonSerializer.Serialize(default(Salt))));
        Assert.Equal("Na+:1 AuF6-:1", JsonSerializer.Deserialize<Salt>("\"Na+:1 AuF6-:1\"").ToString());
    }

    [Theory]
    [InlineData("5")]
    [InlineData("""{"name":"no such thing"}""")]
    [InlineData("""{"ions":"Na+:-1"}""")]
    [InlineData("""{"groups":"CH3:1"}""")]
    [InlineData("""{"smiles":null}""")]
    [InlineData("""{"atoms":{"Xx":1}}""")]
    [InlineData("""{"moles":[{"share":1}]}""")]
    public void Bad_JSON_gets_the_serializers_own_exception(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Substance>(json));

    internal sealed record Saved(
        Temperature Temperature,
        MolarHeatCapacity Cp,
        MolarMass Mass,
        Salt Salt,
        Molecule Molecule,
        Composition Atoms,
        Substance Substance
    );

    [JsonSerializable(typeof(Saved))]
    internal sealed partial class Generated : JsonSerializerContext;
}

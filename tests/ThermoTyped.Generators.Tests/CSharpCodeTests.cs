using ThermoTyped.Queries;

namespace ThermoTyped.Generators.Tests;

public class CSharpCodeTests
{
    [Theory]
    [InlineData("NMC111", false, true)]
    [InlineData("CuSO4.5H2O", false, true)]
    [InlineData("(NH4)2Fe(SO4)2", false, true)]
    [InlineData("Fe0.947O", false, true)]
    [InlineData("D2O", false, false)]
    [InlineData("H2O(s)", false, false)]
    [InlineData("Ni3Al", false, false)]
    [InlineData("LiF-NaF (60-40 mol%)", false, false)]
    [InlineData("C/C=C\\C \"butene\"", true, false)]
    public void The_code_for_a_substance_compiles_and_makes_that_substance(string text, bool isSmiles, bool isSum)
    {
        var substance = isSmiles ? Substance.FromSmiles(text) : Substance.Parse(text);

        var code = CSharpCode.Of(substance, text);

        const string Print =
            "\nSubstance made = compound;\nSystem.Console.WriteLine($\"{made.MolarMass.GramsPerMole:F6}\");";
        var program = new Consumer(code + Print);
        Assert.Empty(program.Problems);
        Assert.Equal([$"{substance.MolarMass.GramsPerMole:F6}"], program.Run());
        Assert.Equal(isSum, code.Contains("Salt compound"));
    }

    [Theory]
    [InlineData("110", "170")]
    [InlineData("110@300K; 130@450K", "1.6 J/(g K)@600K")]
    public void The_code_for_a_material_has_all_that_was_measured(string solid, string liquid)
    {
        var texts = new Dictionary<Field, string>
        {
            [Field.MeltingPoint] = "236 °C",
            [Field.FusionEnthalpy] = "160 kJ/kg",
            [Field.SolidHeatCapacity] = solid,
            [Field.LiquidHeatCapacity] = liquid,
            [Field.FormationEnthalpy] = "-381 kJ/mol",
            [Field.Entropy] = "126",
            [Field.SolidDensity] = "2420",
            [Field.LiquidDensity] = "2.0 g/cm3",
            [Field.Viscosity] = "4 mPa s@550K",
            [Field.LiquidConductivity] = "0.5",
            [Field.SolidConductivity] = "0.8",
        };
        var given = new GivenCompound(
            Substance.Parse("LiClO4"),
            new(texts.Keys, field => FieldValue.Read(field, texts[field]))
        );
        var options = given.ApplyTo(new() { Methods = [Method.Fitted] });

        var code = $"{CSharpCode.Of(given.Substance, "LiClO4")}\n{MaterialCode.Of(options)}";

        const string Print = """
            var hot = Temperature.FromKelvin(600);
            System.Console.WriteLine($"{material.Enthalpy(hot).JoulesPerMole:F1} {material.Density(hot)} {material.Viscosity(hot)}");
            """;
        var program = new Consumer($"using System.Linq;\n{code}\n{Print}");
        var material = Material.Create(given.Substance, options);
        var hot = Temperature.FromKelvin(600);
        Assert.Empty(program.Problems);
        Assert.Equal(
            [$"{material.Enthalpy(hot).JoulesPerMole:F1} {material.Density(hot)} {material.Viscosity(hot)}"],
            program.Run()
        );
    }
}

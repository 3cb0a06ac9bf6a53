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
}

namespace ThermoTyped.Tests;

public class EqualityTests
{
    [Theory]
    [InlineData("NaCl", "sodium chloride", true)]
    [InlineData("CaAl2O4", "CaO·Al2O3", true)]
    [InlineData("LiF-NaF (60-40 mol%)", "NaF-LiF (40-60 mol%)", true)]
    [InlineData("LiF-NaF (60-40 mol%)", "LiF-NaF (60-40 wt%)", false)]
    [InlineData("P2O5", "P4O10", false)]
    [InlineData("H2O", "H2O(g)", false)]
    [InlineData("H2O", "D2O", false)]
    [InlineData("graphite", "diamond", false)]
    public void Substances_compare_by_value(string first, string second, bool areEqual) =>
        Compare(Substance.Parse(first), Substance.Parse(second), areEqual);

    [Theory]
    [InlineData("CCO", "OCC", true)]
    [InlineData("Cc1ccccc1C", "CC1=CC=CC=C1C", true)]
    [InlineData("Cc1cccc(C)c1", "Cc1ccc(C)cc1", false)]
    [InlineData("C1CCC2CCCCC2C1", "C1CCCC1C1CCCC1", false)]
    public void Molecules_compare_by_their_bonds(string first, string second, bool areEqual) =>
        Compare(Substance.FromSmiles(first), Substance.FromSmiles(second), areEqual);

    [Fact]
    public void Compositions_compare_by_value()
    {
        Assert.True(Composition.Parse("CaCO3") == Composition.Parse("CaO·CO2"));
        Assert.True(Composition.Parse("CaCO3") != Composition.Parse("CaO"));
    }

    private static void Compare(Substance first, Substance second, bool areEqual)
    {
        Assert.Equal((areEqual, !areEqual), (first == second, first != second));
        Assert.Equal(areEqual ? 1 : 2, new HashSet<Substance> { first, second }.Count);
    }
}

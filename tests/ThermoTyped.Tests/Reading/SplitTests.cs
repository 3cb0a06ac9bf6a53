namespace ThermoTyped.Tests;

public class SplitTests : ReadingTest
{
    [Theory]
    [InlineData("LiNi0.6Mn0.2Co0.2O2", "Li+:1 Ni+2:0.2 Ni+3:0.4 Mn+4:0.2 Co+3:0.2 O-2:2")]
    [InlineData("LiNi0.5Mn0.3Co0.2O2", "Li+:1 Ni+2:0.3 Ni+3:0.2 Mn+4:0.3 Co+3:0.2 O-2:2")]
    [InlineData("LiNi0.5Mn1.5O4", "Li+:1 Ni+2:0.5 Mn+4:1.5 O-2:4")]
    [InlineData("Cu12Pb2O15Cl2", "Cu+2:12 Pb+4:2 O-2:15 Cl-:2")]
    [InlineData("Cu2ZnSnS4", "Cu+:2 Zn+2:1 Sn+4:1 S-2:4")]
    [InlineData("FeCo2O4", "Fe+3:1 Co+2:1 Co+3:1 O-2:4")]
    [InlineData("FeCl2O8", "Fe+2:1 ClO4-:2")]
    public void An_oxidant_stands_beside_what_it_would_oxidise_only_in_a_simple_salt(string text, string split) =>
        Assert.Equal(Sorted(split), Sorted(Salt.Parse(text).ToString()));

    [Theory]
    [InlineData("Cu6(IO3)(OH)10Cl", "Cu+2:6 IO3-:1 OH-:10 Cl-:1")]
    [InlineData("Pb4(S2O3)O2(OH)2", "Pb+2:4 S2O3-2:1 O-2:2 OH-:2")]
    [InlineData("Ca4(PO4)2O", "Ca+2:4 PO4-3:2 O-2:1")]
    [InlineData("Mn4Be3(SiO4)3S", "Mn+2:4 Be+2:3 SiO4-4:3 S-2:1")]
    [InlineData("K8(SO4)(SO3OH)6", "K+:8 H+:6 SO4-2:7")]
    [InlineData("Ba(MnO4)", "Ba+2:1 Mn+6:1 O-2:4")]
    [InlineData("LiB(C2O4)2", "Li+:1 B(C2O4)2-:1")]
    public void An_ion_in_brackets_stays_whole_if_it_can_be_that_ion(string text, string split) =>
        Assert.Equal(Sorted(split), Sorted(Salt.Parse(text).ToString()));

    [Theory]
    [InlineData("Na3C6H5O7", "Na+:3 C6H5O7-3:1")]
    [InlineData("CaC4H4O4", "Ca+2:1 C4H4O4-2:1")]
    [InlineData("LiN(SO2CF3)2", "Li+:1 N(SO2CF3)2-:1")]
    [InlineData("LiPF6", "Li+:1 PF6-:1")]
    [InlineData("NH4OCN", "NH4+:1 OCN-:1")]
    [InlineData("Na3H(CO3)2", "Na+:3 H+:1 CO3-2:2")]
    [InlineData("Na2C4O4", "Na:2 C:4 O:4")]
    [InlineData("K2C8H4O4", "K:2 C:8 H:4 O:4")]
    public void An_organic_salt_gets_a_real_anion_or_none(string text, string split) =>
        Assert.Equal(Sorted(split), Sorted(Substance.FromFormula(text).Split));

    [Fact]
    public void A_table_that_has_only_the_smaller_ions_still_serves_a_late_addition()
    {
        var table = Method.FromTable("own", "group,a,b,c,d\nLi+,20,0,0,0\nP+5,10,0,0,0\nF-,21,0,0,0");
        Near(
            20 + 10 + (6 * 21),
            Estimator.Estimate(Property.SolidHeatCapacity, Salt.Parse("LiPF6"), method: table).Value,
            1e-9
        );
        Assert.Equal(
            Mostafa.HeatCapacity(Salt.Parse("Li+:1 P+5:1 F-:6"), Kelvin(300)).JoulesPerMoleKelvin,
            Mostafa.HeatCapacity(Salt.Parse("LiPF6"), Kelvin(300)).JoulesPerMoleKelvin,
            precision: 8
        );
    }

    [Fact]
    public void A_second_plausible_split_is_named() => Warns("Pb+2:1 Sn+4:1 Bi+5:1", WarningsOf("CsPbSnBiO6"));

    [Theory]
    [InlineData("NaC7H5O2")]
    [InlineData("K2C8H4O4")]
    public void The_estimate_of_a_large_organic_salt_says_that_it_is_a_guess(string text) =>
        Warns("organic salts", WarningsOf(text));

    [Theory]
    [InlineData("Li0.27La0.57TiO3", "-0.02")]
    [InlineData("Li6.1P0.95Si0.1S5Br", "+0.25")]
    [InlineData("Na1.03Cl", "+0.03")]
    public void A_measured_composition_may_be_a_little_off_neutral_but_is_no_Salt(string text, string charge)
    {
        Warns($"net charge is {charge}", WarningsOf(text));
        Assert.False(Salt.TryParse(text, out _));
    }

    [Theory]
    [InlineData("CeI2|ZrCl|CrCl4|Ag2F|B2Cl4|NH2OH|RhF6|Li6P(S4Se)Br|Li2.9PO3.3N0.46|Ni(II)Ni(III)2Se4")]
    public void A_compound_with_no_split_is_estimated_from_its_atoms(string texts) =>
        Assert.All(texts.Split('|'), text => Warns("atoms alone", WarningsOf(text)));

    [Theory]
    [InlineData("NaCl2|AgCl2|Na1.04Cl|CaCl|NaH2|NaSO4|NH4SO4|Ca(SO4)2|Fe(III)Cl2|FeCl5|CuSO44|SO4|NH4|NaCl·Cl")]
    public void What_is_almost_surely_a_slip_stays_refused(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(RefusalKind.Unbalanced, RefusalOf(text).Kind));
}

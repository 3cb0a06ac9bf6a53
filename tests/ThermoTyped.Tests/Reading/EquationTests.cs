namespace ThermoTyped.Tests;

public class EquationTests
{
    [Theory]
    [InlineData("2H2+O2=2H2O", "2 H2 + O2 = 2 H2O")]
    [InlineData("H2 + 1/2 O2 -> H2O(g)", "H2 + 0.5 O2 = H2O(g)")]
    [InlineData("H2 + 0,5 O2 → H₂O", "H2 + 0.5 O2 = H₂O")]
    [InlineData("2 Fe + 1½ O2 ⇌ Fe2O3", "2 Fe + 1.5 O2 = Fe2O3")]
    [InlineData("4/3 Al + O2 <=> 2/3 Al2O3", "4/3 Al + O2 = 2/3 Al2O3")]
    [InlineData("methane + oxygen = carbon dioxide + steam", "methane + 2 oxygen = carbon dioxide + 2 steam")]
    [InlineData("2-propanol + O2 = CO2 + H2O", "2 2-propanol + 9 O2 = 6 CO2 + 8 H2O")]
    [InlineData("CH2=CH2 + H2 = C2H6", "CH2=CH2 + H2 = C2H6")]
    [InlineData("KMnO4 + HCl = KCl + MnCl2 + H2O + Cl2", "2 KMnO4 + 16 HCl = 2 KCl + 2 MnCl2 + 8 H2O + 5 Cl2")]
    [InlineData("Fe0.947O + O2 = Fe3O4", "3000 Fe0.947O + 394 O2 = 947 Fe3O4")]
    [InlineData("CH4 + O2 + N2 = CO2 + H2O + N2", "CH4 + 2 O2 + N2 = CO2 + 2 H2O + N2")]
    [InlineData("CaO + SiO2 = 2CaO·SiO2", "2 CaO + SiO2 = 2CaO·SiO2")]
    [InlineData("2CaSO4·2H2O = 2CaSO4 + 4H2O", "2 CaSO4·2H2O = 2 CaSO4 + 4 H2O")]
    [InlineData("D2 + H2O = D2O + H2", "D2 + H2O = D2O + H2")]
    public void An_equation_is_read_as_people_type_it(string text, string balanced)
    {
        Assert.Equal(balanced, Reaction.Parse(text).ToString());
        Assert.Equal(balanced, Reaction.Parse(balanced).ToString());
    }

    [Fact]
    public void Wrong_coefficients_get_each_count_and_the_balance()
    {
        var refusal = Refused(
            RefusalKind.Unbalanced,
            () => Reaction.Parse(Late("2 H2 + O2 = H2O")),
            "H 4 on the left and 2 on the right",
            "O 2 on the left and 1 on the right"
        );

        Assert.Equal("2 H2 + O2 = 2 H2O", refusal.Suggestion);
    }

    [Theory]
    [InlineData("C + O2 = CO + CO2", RefusalKind.Ambiguous, "several ways")]
    [InlineData("H2 = O2", RefusalKind.Unbalanced, "No coefficients")]
    [InlineData("CaCO3 + CO2 = CaO", RefusalKind.Unbalanced, "CO2 belongs on the other side")]
    [InlineData("H2O = H2 + O2 + C", RefusalKind.Unbalanced, "C takes no part")]
    [InlineData("water = H2O", RefusalKind.InvalidValue, "nothing reacts")]
    [InlineData("CaCO3", RefusalKind.Syntax, "needs = or ->")]
    [InlineData("C = CO = CO2", RefusalKind.Syntax, "two sides")]
    [InlineData("Na+ + Cl- = NaCl", RefusalKind.Syntax, "an ion")]
    [InlineData("0 C + O2 = O2", RefusalKind.Syntax, "no coefficient")]
    [InlineData("1,000 C + O2 = CO2", RefusalKind.Syntax, "no coefficient")]
    [InlineData("CH4 + air = CO2 + H2O", RefusalKind.NotCovered, "mixture")]
    public void An_equation_is_refused_with_its_cause(string text, RefusalKind kind, string says) =>
        Refused(kind, () => Reaction.Parse(text), says);

    [Fact]
    public void A_fault_in_a_species_has_its_place_in_the_equation() =>
        Assert.Equal(14, Refused(RefusalKind.Syntax, () => Reaction.Parse(Late("CaCO3 = CaO + Qq2"))).Position);
}

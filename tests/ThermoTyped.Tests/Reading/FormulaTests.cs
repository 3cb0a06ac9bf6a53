namespace ThermoTyped.Tests;

public class FormulaTests
{
    public static TheoryData<string, string> Cases()
    {
        var cases = new TheoryData<string, string>();
        foreach (var row in Data("formulas.csv").Where(row => row["mostafa_split"].Length > 0))
        {
            cases.Add(row["input"], row["mostafa_split"]);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Formulas_as_people_write_them_give_the_split_that_Mostafa_sums(string text, string split) =>
        Assert.Equal(
            Sorted(split),
            Sorted(Estimator.Split(Property.SolidHeatCapacity, Substance.FromFormula(text), Mostafa.Method))
        );

    [Theory]
    [InlineData("MgSO4·7H2O", "MgSO4.7H2O|MgSO4•7H2O|MgSO4 ∙ 7 H2O|MgSO4⋅7H2O|MgSO4*7H2O|MgSO4 x 7H2O")]
    [InlineData("MgSO4·7H2O", "MgSO₄·7H₂O|MgSO4\u00A0·\u00A07H2O|Mg(H2O)7SO4|[Mg(H2O)6]SO4·H2O|MgSO4·7H2O(cr)")]
    [InlineData("Mg3(PO4)2", "Mg3P2O8|Mg3[PO4]2|Mg3{PO4}2|O8P2Mg3|Mg3(РО4)2|β-Mg3(PO4)2|beta-Mg3P2O8 (s)")]
    [InlineData("CaSO4·0.5H2O", "CaSO4.0.5H2O|CaSO4·1/2H2O|CaSO4·0,5H2O|CaSO4·½ H2O")]
    [InlineData("FeCl2·4H2O", "FeCl2.4H2O|Fe(II)Cl2.4H2O")]
    [InlineData("(NH4)2SO4", "H8N2O4S|N2H8SO4")]
    public void Spellings_of_one_compound_give_one_salt(string plain, string others) =>
        Assert.All(others.Split('|'), text => Assert.Equal(Salt.Parse(plain), Salt.Parse(text)));

    [Theory]
    [InlineData("CaWO4", "Ca+2:1 WO4-2:1")]
    [InlineData("Mn3O4", "Mn+2:1 Mn+3:2 O-2:4")]
    [InlineData("Pb3O4", "Pb+2:2 Pb+4:1 O-2:4")]
    [InlineData("KO2", "K+:1 O2-:1")]
    [InlineData("SrO2", "Sr+2:1 O2-2:1")]
    [InlineData("MoS2", "Mo+4:1 S-2:2")]
    [InlineData("CoBr2", "Co+2:1 Br-:2")]
    [InlineData("ZrN", "Zr:1 N:1")]
    [InlineData("Fe(III)Ti(III)O3", "Fe+3:1 Ti+3:1 O-2:3")]
    [InlineData("Zr0.92Y0.08O1.96", "Zr+4:0.92 Y+3:0.08 O-2:1.96")]
    [InlineData("Mg3Si4O10(OH)2", "Mg+2:3 Si+4:4 OH-:2 O-2:10")]
    [InlineData("H2NSO3H", "H+:1 NH2SO3-:1")]
    [InlineData("(N2H5ClO4)2.H2O", "N2H5+:2 ClO4-:2 H2O:1")]
    [InlineData("PH4Br", "PH4+:1 Br-:1")]
    [InlineData("PbS2O6.4H2O", "Pb+2:1 S2O6-2:1 H2O:4")]
    [InlineData("NH3(UO3)2.3H2O", "U+6:2 O-2:6 NH3:1 H2O:3")]
    [InlineData("(Co(NH3)5H2O)(Co(NO2)6)", "Co+3:2 NO2-:6 H2O:1 NH3:5")]
    [InlineData("CaCo3", "Ca+2:1 CO3-2:1")]
    [InlineData("Ca1Co3", "Ca:1 Co:3")]
    [InlineData("N4S4", "N:4 S:4")]
    [InlineData("NiSi", "Ni:1 Si:1")]
    [InlineData("ThSi2", "Th:1 Si:2")]
    [InlineData("CaTl", "Ca:1 Tl:1")]
    public void Splits_are_chemistry_and_not_only_charge_balance(string text, string split) =>
        Assert.Equal(Sorted(split), Sorted(Substance.FromFormula(text).Split));

    [Theory]
    [InlineData("Ca(NO3", 2, "never closed")]
    [InlineData("Fe4[Fe(CN)6)3", 11, "does not match")]
    [InlineData("NaCl)", 4, "closes nothing")]
    [InlineData("NaCl2", 0, "no neutral split")]
    [InlineData("SO4-2", 3, "an ion, not a compound")]
    [InlineData("KNO3(aq)", 4, "out of scope")]
    [InlineData("LiF-BeF2", 3, "Substance.Mix")]
    [InlineData("TiO2 (rutile)", 5, "remove 'rutile'")]
    [InlineData("Fe1-xO", 3, "variable")]
    [InlineData("Na2Qq", 3, "not an element")]
    [InlineData("CuSO4 5H2O", 5, "·")]
    [InlineData("", 0, "empty")]
    public void A_fault_is_named_at_its_place(string text, int position, string says)
    {
        Assert.False(Salt.TryParse(text, out _, out var refusal));
        Assert.Contains(says, refusal.Message);
        Assert.Equal(position, refusal.Position);
    }

    [Theory]
    [InlineData("Na2S04", "Na2SO4")]
    [InlineData("H20", "H2O")]
    [InlineData("NaC1", "NaCl")]
    [InlineData("AI2O3", "Al2O3")]
    [InlineData("nacl", "NaCl")]
    public void A_slip_gets_a_suggestion(string text, string meant)
    {
        Assert.False(Salt.TryParse(text, out _, out var refusal));
        Assert.Equal(meant, refusal.Suggestion);
    }

    [Fact]
    public void Heavy_hydrogen_changes_only_the_mass()
    {
        Near(20.028, Salt.Parse("D2O").MolarMass.GramsPerMole, 0.002);
        Assert.Equal(
            Mostafa.HeatCapacity(Salt.Parse("NaOH"), Kelvin(300)),
            Mostafa.HeatCapacity(Salt.Parse("NaOT"), Kelvin(300))
        );
        Assert.Equal(Salt.Parse("NaOD"), Salt.Parse(Salt.Parse("NaOD").ToString()));
    }

    [Fact]
    public void The_alternatives_start_with_the_split_used()
    {
        var splits = Salt.Alternatives("FeTiO3");
        Assert.Equal(Salt.Parse("FeTiO3"), splits[0]);
        Assert.Contains(Salt.Parse("Fe+3:1 Ti+3:1 O-2:3"), splits);
    }

    [Fact]
    public void A_composition_keeps_its_fractional_atoms_as_a_substance() =>
        Assert.All(["H2OCa0.5", "Fe0.95O", "H2OCa4D0.3"], text =>
            Assert.Equal(Composition.Parse(text), ((Substance)Composition.Parse(text)).Composition)
        );

    [Fact]
    public void Limits_refuse_by_name()
    {
        Refused(RefusalKind.TooLarge, () => Salt.Parse(new string('H', 2001)), "2,000");
        Refused(RefusalKind.TooLarge, () => Salt.Parse(new string('(', 33) + "NaCl" + new string(')', 33)), "32");
        Refused(RefusalKind.TooLarge, () => Salt.Parse(Late("Na1000001Cl1000001")), "1,000,000");
        Refused(RefusalKind.TooLarge, () => Molecule.FromSmiles(new string('C', 2001)), "2,000");
        Assert.Equal(223, Salt.Parse("Fe47Mn48O128").Composition.Atoms.Sum(atom => atom.Count));
    }

    [Fact]
    public void Artefact_rows_are_in_no_catalogue() =>
        Assert.Empty(
            Catalogue.BuiltIn.Ions.Select(ion => ion.ToString()).Intersect(["O-", "Sr+4", "S2-6", "Si2-2", "N-2"])
        );
}

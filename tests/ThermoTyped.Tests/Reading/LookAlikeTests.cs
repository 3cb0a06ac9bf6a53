namespace ThermoTyped.Tests;

/// <summary>Text that spells elements, but may have been meant as something else.</summary>
public class LookAlikeTests : ReadingTest
{
    [Theory]
    [InlineData("Nb2N", "Nb2 N1")]
    [InlineData("VCo3", "V1 Co3")]
    [InlineData("FeCo3", "Fe1 Co3")]
    [InlineData("CoSbAs", "Co1 Sb1 As1")]
    [InlineData("CrB4", "Cr1 B4")]
    [InlineData("Hf2Cu", "Hf2 Cu1")]
    [InlineData("CO(NH2)2", "C1 O1 N2 H4")]
    [InlineData("COCl2", "C1 O1 Cl2")]
    [InlineData("TiN", "Ti1 N1")]
    [InlineData("Cl2", "Cl2")]
    public void Letter_case_that_makes_a_formula_is_kept(string text, string atoms) =>
        AssertAtoms(atoms, Substance.Parse(text));

    [Theory]
    [InlineData("CaCo3", "CaCO3")]
    [InlineData("NaNo3", "NaNO3")]
    [InlineData("Na2Co3.10H2O", "Na2CO3.10H2O")]
    [InlineData("SIO2", "SiO2")]
    [InlineData("cuso4", "CuSO4")]
    [InlineData("gaas", "GaAs")]
    public void A_slip_is_mended_with_a_warning_where_one_can_be_given(string text, string meant)
    {
        Assert.Equal(Salt.Parse(meant), Substance.FromFormula(text).Salt);
        Warns($"Read as {meant}", WarningsOf(text));
        Assert.False(Salt.TryParse(text, out _, out var refusal));
        Assert.Equal(meant, refusal.Suggestion);
    }

    [Theory]
    [InlineData("PVDF|ITO|BFO|CNT|SDS|DOPO|PANI|NaSICON|P3HT|Ti3C2T2|BCZT|VPCN|TFSI", "abbreviation")]
    [InlineData("42CrMo4|100Cr6|SS304|S355|IN718|AZ31|316L|X5CrNi18-10|AlSi10Mg|Ti-6Al-4V|CuZn37", "alloy's name")]
    [InlineData("C4AH13|C3S2H3|C3S2|CS", "cement notation")]
    [InlineData("vlasovite|Prehnite|bacon", "neither a formula nor a name")]
    [InlineData("CH4N2O|C5H4N4O3|C5H5N5|C6H12O6", "SMILES")]
    [InlineData("NaNO3 more", "capital")]
    public void The_rest_is_refused_as_what_it_looks_like(string texts, string says) =>
        Assert.All(texts.Split('|'), text => Assert.Contains(says, RefusalOf(text).Message));

    [Theory]
    [InlineData("C3S", "Ca3 Si1 O5")]
    [InlineData("LiTFSI", "Li1 N1 S2 O4 C2 F6")]
    [InlineData("Zn(OTf)2", "Zn1 C2 F6 S2 O6")]
    public void A_known_abbreviation_gets_its_trade_meaning_and_says_so(string text, string atoms)
    {
        AssertAtoms(atoms, Substance.Parse(text));
        Warns($"'{text}' was taken for", WarningsOf(text));
        Assert.False(Salt.TryParse(text, out _, out var refusal));
        Assert.Equal(Substance.Parse(text).Salt, Salt.Parse(refusal.Suggestion!));
    }

    [Fact]
    public void Cement_notation_is_spelled_out_as_oxides() =>
        AssertAtoms("Ca4 Al2 O20 H26", Substance.Parse(RefusalOf("C4AH13").Suggestion!));

    [Theory]
    [InlineData("CuSn8")]
    [InlineData("Sn63Pb37")]
    [InlineData("Ti6Al7Nb")]
    public void What_may_be_an_alloys_name_or_a_formula_gets_a_warning(string text) =>
        Warns("per cent by mass", WarningsOf(text));

    [Theory]
    [InlineData("NaOD|LiT|D2O|HDO|DCl|KD2PO4|NiOOD|TiD2|PdD|ZrT1.6|CuSO4·5D2O")]
    [InlineData("KOH|HCN|KSCN|WC|UN|Ni3Al|TiAl3|LaNi5|NaZn13|Nd2Fe14B|YB66|S8|TiCN")]
    public void Real_formulas_of_those_looks_still_work(string texts) =>
        Assert.All(texts.Split('|'), text =>
            Assert.DoesNotContain(WarningsOf(text), warning => warning.Contains("taken for"))
        );

    [Theory]
    [InlineData("C3S2", "C3S2")]
    [InlineData("CS", "CS")]
    [InlineData("C60", "C60")]
    [InlineData("Au55", "Au55")]
    [InlineData("HOF", "FHO")]
    [InlineData("NCCN", "C2N2")]
    [InlineData("DOCl", "ClDO")]
    [InlineData("C2SH6", "C2H6S")]
    public void What_the_caller_calls_a_formula_is_one_if_it_can_be_a_molecule(string text, string hill)
    {
        Assert.Equal(hill, Composition.Parse(text).ToString());
        Assert.Equal(hill, Substance.FromFormula(text).Composition.ToString());
        Warns("was taken for a formula", Substance.FromFormula(text).ReadingWarnings.Select(warning => warning.Text));
    }

    [Theory]
    [InlineData("PVC|PVDF|CNT|SDS|DOPO|ITO|YSZ|S355|SS304|CuZn37|42CrMo4|NMC811|SiAlON")]
    public void What_can_be_no_molecule_is_refused_even_so(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(Composition.TryParse(text, out _, out _), text));

    [Fact]
    public void The_way_to_insist_on_a_formula_works()
    {
        var advised = RefusalOf("VPCN").Message.TrimEnd('.').Split(' ')[^1];
        AssertAtoms("V1 P1 C1 N1", Substance.Parse(advised));
    }
}

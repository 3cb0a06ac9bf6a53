using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

/// <summary>A tabulated substance is found by what people type, and by nothing that may be another.</summary>
public class TabulatedNameTests
{
    [Theory]
    [InlineData(
        "CC(=O)O",
        "acetic acid|64-19-7|CAS 64-19-7|CAS No. 000064-19-7|CH3COOH|CH3CO2H|HOOCCH3|CH₃COOH|CH3COOH(l)"
    )]
    [InlineData("CCO", "C2H5OH|CH3CH2OH|HOCH2CH3|CH3-CH2-OH")]
    [InlineData("COC", "CH3OCH3|(CH3)2O|dimethyl ether")]
    [InlineData("CC(C)=O", "CH3COCH3|(CH3)2CO|propan-2-one")]
    [InlineData("CCOC(C)=O", "CH3COOC2H5|CH3COOCH2CH3")]
    [InlineData("CC(C)O", "CH3CHOHCH3|(CH3)2CHOH|CH3CH(OH)CH3")]
    [InlineData("CCCCCCCCCCCCCCCCCC(=O)O", "CH3(CH2)16COOH")]
    [InlineData("OC(=O)C(=O)O", "(COOH)2|HOOCCOOH")]
    [InlineData("NC(N)=O", "CO(NH2)2|NH2CONH2|H2NCONH2")]
    [InlineData("CS(C)=O", "CH3SOCH3|(CH3)2SO")]
    [InlineData("Cc1ccccc1", "C6H5CH3|methylbenzene")]
    [InlineData("C=C", "C2H4|CH2=CH2|ethene")]
    [InlineData("CC#N", "CH3CN")]
    [InlineData("CCC", "C3H8|R290")]
    [InlineData("CO", "CH3OH|CH4O")]
    [InlineData("ClC(Cl)Cl", "CHCl3")]
    [InlineData("ClC(Cl)(Cl)Cl", "CCl4|carbon tetrachloride")]
    [InlineData("FCC(F)(F)F", "R-134a|CF3CH2F")]
    [InlineData("CC=C(C)C", "2-methylbut-2-ene|2-Methyl-2-Butene")]
    [InlineData("CCCCN", "n-butylamine")]
    public void Every_way_to_write_it_finds_the_same_values(string smiles, string texts)
    {
        var expected = Formation(Substance.FromSmiles(smiles));

        Assert.All(texts.Split('|'), text => Assert.Equal(expected, Formation(Substance.Parse(text))));
    }

    [Fact]
    public void A_formula_and_a_SMILES_never_share_a_key()
    {
        // CODATA's carbon monoxide, and the CRC Handbook's methanol.
        Near(-110_530, Formation(Substance.FromFormula("CO")), 200);
        Near(-239_200, Formation(Substance.FromSmiles("CO")), 1000);
    }

    [Theory]
    [InlineData("C6H12O6", "glucose")]
    [InlineData("C2H6O", "ethanol and dimethyl ether")]
    [InlineData("C4H10", "isobutane and butane")]
    [InlineData("C2H5NO2", "nitroethane")]
    [InlineData("C3H7OH", "1-propanol")]
    [InlineData("C2H4Cl2", "1,2-dichloroethane")]
    public void A_formula_that_isomers_share_is_refused_with_their_names(string formula, string isomers)
    {
        var substance = Substance.FromFormula(formula);

        Refused(RefusalKind.NotCovered, () => Formation(substance), isomers);
        Assert.True(Estimator.Estimate(Property.LiquidHeatCapacity, substance, method: Kopp.Method).Value > 0);
    }

    [Theory]
    [InlineData("7732-18-4", RefusalKind.Syntax, "check digit")]
    [InlineData("50-78-2", RefusalKind.NotCovered, "CAS number 50-78-2")]
    public void A_CAS_number_that_is_wrong_or_unknown_is_refused_as_one(string text, RefusalKind kind, string says) =>
        Refused(kind, () => Substance.Parse(text), says);

    [Fact]
    public void Every_name_and_CAS_number_finds_its_own_substance_beyond_doubt()
    {
        var faults =
            from listed in NameTables.Tabulated.Values
            let meant = listed.Meaning.Kind == MeaningKind.Smiles
                ? Substance.FromSmiles(listed.Meaning.Text)
                : Substance.FromFormula(listed.Meaning.Text)
            // A name that leaves the compound open, as iron carbide does, is refused with a suggestion.
            let text = Substance.TryParse(listed.Spelling, out _, out var refusal)
                ? listed.Spelling
                : refusal.Suggestion
            let found = Substance.TryParse(text, out var read, out _) ? Method.Reference.Tabulate(read) : null
            where
                found is not { Doubts: [] }
                || found.All.FirstOrDefault()?.Formula != Method.Reference.Tabulate(meant).All.First().Formula
            select listed.Spelling;

        Assert.True(!faults.Any(), string.Join("; ", faults));
    }

    private static double Formation(Substance substance) =>
        Estimator.Estimate(Property.FormationEnthalpy, substance).Value;
}

namespace ThermoTyped.Tests;

/// <summary>Texts that could be taken for a substance which their writer did not mean.</summary>
public class OtherSubstanceTests : ReadingTest
{
    [Theory]
    [InlineData("copper (4N)", "Cu1", "4N")]
    [InlineData("nitrogen (5N5)", "N2", "5N5")]
    [InlineData("nitrogen (N5)", "N2", "N5")]
    [InlineData("potassium nitrate (USP)", "K1 N1 O3", "USP")]
    [InlineData("potassium chloride (BP)", "K1 Cl1", "BP")]
    [InlineData("silicon carbide (F220)", "Si1 C1", "F220")]
    [InlineData("zinc oxide (99.9 % metals basis)", "Zn1 O1", "99.9 % metals basis")]
    [InlineData("ethanol [HPLC]", "C2 H6 O1", "HPLC")]
    [InlineData("iron (powder) (3N)", "Fe1", "3N")]
    public void A_note_behind_a_name_is_left_out_and_a_warning_says_so(string text, string atoms, string note)
    {
        var substance = Substance.Parse(text);

        AssertAtoms(atoms, substance);
        Assert.Contains(substance.ReadingWarnings, warning => warning.Text.Contains($"'{note}' was taken for a note"));
    }

    [Theory]
    [InlineData("iron oxide (III)", "Fe2 O3")]
    [InlineData("iron (0)", "Fe1")]
    [InlineData("vanadium (V)", "V1")]
    [InlineData("calcium chloride (dihydrate)", "Ca1 Cl2 O2 H4")]
    [InlineData("calcium hydroxide (Ca(OH)2)", "Ca1 O2 H2")]
    [InlineData("phosphorus (P4)", "P4")]
    [InlineData("ethanol (C2H5OH)", "C2 H6 O1")]
    [InlineData("tetrahydrofuran (THF)", "C4 H8 O1")]
    [InlineData("water (heavy)", "D2 O1")]
    public void A_bracket_that_says_more_of_the_substance_is_read(string text, string atoms)
    {
        var substance = Substance.Parse(text);

        AssertAtoms(atoms, substance);
        Assert.Single(substance.ReadingWarnings);
    }

    // CODATA's key values.
    [Theory]
    [InlineData("water (g)", -241_826)]
    [InlineData("water(liquid)", -285_830)]
    public void A_state_behind_a_name_holds(string text, double formation) =>
        Near(formation, Estimator.Estimate(Property.FormationEnthalpy, Substance.Parse(text)).Value, 10);

    [Theory]
    [InlineData("sodium chloride (aq)", "another substance")]
    [InlineData("sodium hydroxide (50% in water)", "another substance")]
    [InlineData("sodium phosphate (dibasic)", "another substance")]
    [InlineData("sodium chloride (KBr)", "different compounds")]
    [InlineData("copper(II) sulfate (CuSO4·5H2O)", "different compounds")]
    [InlineData("tungsten carbide (W2C)", "different compounds")]
    [InlineData("sodium iodide (Tl)", "different compounds")]
    [InlineData("benzene (octyloxy)", "another substance")]
    [InlineData("struvite-(K)", "nor a name")]
    [InlineData("copper (II)", "an ion")]
    [InlineData("KNO3 (USP)", "Did you mean KNO3?")]
    [InlineData("KCl (BP)", "Did you mean KCl?")]
    [InlineData("Fe (III)", "an ion")]
    [InlineData("[Co(py)4]Cl2", "capital")]
    [InlineData("NaNO3\tmore", "capital")]
    [InlineData("benzene (C6D6)", "different compounds")]
    [InlineData("benzene (d6)", "another substance")]
    [InlineData("titanium trisulfide", "TiS3 or Ti2S3")]
    [InlineData("niobium triselenide", "NbSe3")]
    [InlineData("chlorine monoxide", "ClO or Cl2O")]
    [InlineData("phosphorus sesquiselenide", "give the formula")]
    [InlineData("zirconium disulfate", "Zr(SO4)2")]
    [InlineData("tungsten dioxychloride", "oxidation state")]
    [InlineData("[N4444]Br", "ionic liquid")]
    [InlineData("[P6,6,6,14]Cl", "ionic liquid")]
    [InlineData("P4444Cl", "ionic liquid")]
    [InlineData("[C4mim][BF4]", "ionic liquid")]
    [InlineData("CC(C)O", "Substance.FromSmiles")]
    [InlineData("OCCO", "Substance.FromSmiles")]
    [InlineData("C1CCOC1", "Substance.FromSmiles")]
    [InlineData("CCCl", "Substance.FromSmiles")]
    [InlineData("ClCCl", "Substance.FromSmiles")]
    [InlineData("c1ccccc1", "Substance.FromSmiles")]
    [InlineData("CC(=O)O", "Substance.FromSmiles")]
    [InlineData("Nacl2", "Did you mean NaCl?")]
    [InlineData("NaSO4", "Did you mean Na2SO4?")]
    [InlineData("red phosphorus", "nor a name")]
    [InlineData("R245fa", "nor a name")]
    [InlineData("calcium silicate", "CaSiO3 or Ca2SiO4")]
    [InlineData("YSZ", "zirconia")]
    public void What_may_be_another_substance_is_refused_with_a_way_on(string text, string says) =>
        Assert.Contains(says, RefusalOf(text).Message);

    [Theory]
    [InlineData("phosphorus sesquisulfide", "P4 S3")]
    [InlineData("antimony trisulfide", "Sb2 S3")]
    [InlineData("tricalcium diphosphate", "Ca3 P2 O8")]
    [InlineData("potassium disulfate", "K2 S2 O7")]
    [InlineData("tungsten(VI) dioxydichloride", "W1 O2 Cl2")]
    [InlineData("COS", "C1 O1 S1")]
    [InlineData("ClSSCl", "S2 Cl2")]
    [InlineData("Na (OH)", "Na1 O1 H1")]
    [InlineData("Ca(oh)2", "Ca1 O2 H2")]
    [InlineData("K3[Fe(CN)6]", "K3 Fe1 C6 N6")]
    public void What_chemists_agree_on_is_read(string text, string atoms) => AssertAtoms(atoms, Substance.Parse(text));

    [Fact]
    public void Every_name_that_is_read_has_as_many_anions_as_its_prefix_says()
    {
        string[] cations = "sodium titanium zirconium tungsten iron lanthanum phosphorus antimony uranium".Split(' ');
        (string Word, string Element)[] anions =
        [
            ("oxide", "O"),
            ("sulfide", "S"),
            ("chloride", "Cl"),
            ("nitrate", "N"),
        ];
        var read = 0;
        foreach (var (index, prefix) in "mono di tri tetra penta hexa".Split(' ').Index())
        {
            foreach (var (cation, anion) in cations.SelectMany(cation => anions.Select(anion => (cation, anion))))
            {
                if (Substance.TryFromName($"{cation} {prefix}{anion.Word}", out var substance, out _))
                {
                    Assert.Equal(index + 1, substance.Composition[anion.Element]);
                    read++;
                }
            }
        }

        Assert.True(read > 50);
    }

    [Theory]
    [InlineData("barium ferrite")]
    [InlineData("ethanil")]
    [InlineData("3-propanol")]
    [InlineData("NMC911")]
    [InlineData("sodium sulfonate")]
    [InlineData("lazurite")]
    [InlineData("trimethylamide")]
    [InlineData("dimethyl ester")]
    [InlineData("BaN2")]
    public void No_suggestion_names_another_substance(string text) => Assert.Null(RefusalOf(text).Suggestion);

    [Fact]
    public void Code_that_asks_for_a_formula_gets_a_real_molecule_and_no_absurd_one()
    {
        Assert.Equal(Composition.Parse("C2N2"), Composition.Parse("NCCN"));
        Assert.Equal(Composition.Parse("CN2"), Composition.Parse("NCN"));
        Refused(RefusalKind.Ambiguous, () => Composition.Parse(Late("CC(C)O")), "SMILES");
    }

    [Fact]
    public void A_written_group_is_not_torn_apart()
    {
        Assert.Contains("NH4+:1", Substance.Parse("NH4N(NO2)2").Split);
        Assert.Contains("S2O6-2", Substance.Parse("Ag2S2O6").Split);
        Assert.DoesNotMatch(@"H4?\+", Substance.Parse("Na4PS4(BH4)").Split);
    }

    [Theory]
    [InlineData("LaI2")]
    [InlineData("Gd2Cl3")]
    public void A_rare_earths_subhalide_is_estimated_from_its_atoms(string text) =>
        Warns("atoms alone", WarningsOf(text));

    [Theory]
    [InlineData("Ni-40Ti wt%", "Ni:60 Ti:40 wt%")]
    [InlineData("Sn-3.0Ag-0.5Cu (wt%)", "Sn:96.5 Ag:3 Cu:0.5 wt%")]
    [InlineData("SiO2:50 Al2O3:15 Fe2O3:0 CaO:35 wt%", "SiO2:50 Al2O3:15 CaO:35 wt%")]
    [InlineData("NaCl:1e308 KCl:1e308 by mole", "NaCl:1 KCl:1 by mole")]
    [InlineData("NaCl:1e-320 KCl:1e-320 by mass", "NaCl:1 KCl:1 by mass")]
    public void A_mixture_is_the_same_however_its_shares_are_written(string text, string plain) =>
        Near(HeatCapacity(Substance.Parse(plain)).Value, HeatCapacity(Substance.Parse(text)).Value, 1e-9);

    // The masses of the nuclides are from the Atomic Mass Evaluation.
    [Theory]
    [InlineData("[2H][2H]", 4.0282)]
    [InlineData("[2HH]", 3.0221)]
    [InlineData("[3H][H]", 4.0241)]
    [InlineData("[N]=O", 30.006)]
    [InlineData("[CH3]", 15.035)]
    public void Isotopes_and_radicals_have_their_own_mass(string smiles, double grams) =>
        Near(grams, Substance.FromSmiles(smiles).MolarMass.GramsPerMole, 1e-3);

    [Fact]
    public void A_radical_is_not_estimated_as_a_whole_molecule() =>
        Refused(
            RefusalKind.NotCovered,
            () => Estimator.Estimate(Property.LiquidDensity, Substance.FromSmiles("CCCC[CH2]")),
            "No group"
        );

    [Theory]
    [InlineData("CN(C)(C)C", "[N+]")]
    [InlineData("CN(=O)O", "[N+]")]
    [InlineData("[35Cl]C", "isotopes")]
    public void Smiles_that_would_be_misread_is_refused(string smiles, string says)
    {
        Assert.False(Substance.TryFromSmiles(smiles, out _, out var refusal));
        Assert.Contains(says, refusal.Message);
    }
}

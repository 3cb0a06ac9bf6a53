using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

public class NameTests : ReadingTest
{
    [Theory]
    [InlineData("water|WATER| Water ", "H2O")]
    [InlineData("tin|TIN", "Sn")]
    [InlineData("aluminum|Aluminium", "Al")]
    [InlineData("chlorine", "Cl2")]
    [InlineData("iron(III) oxide|Iron (III) oxide|iron III oxide|ferric oxide|iron(3+) oxide|haematite", "Fe2O3")]
    [InlineData(
        "ferrous sulphate heptahydrate|iron(II) sulfate 7-hydrate|iron(II) sulfate(VI) heptahydrate",
        "FeSO4·7H2O"
    )]
    [InlineData("potassium dihydrogen phosphate|potassium dihydrogenphosphate", "KH2PO4")]
    [InlineData("disodium hydrogen phosphate|sodium hydrogen phosphate", "Na2HPO4")]
    [InlineData("sodium bicarbonate|sodium hydrogen carbonate|baking soda", "NaHCO3")]
    [InlineData("calcium sulfate hemihydrate|plaster of Paris", "CaSO4·0.5H2O")]
    [InlineData("titanium dioxide|titanium(IV) oxide (rutile)", "TiO2")]
    [InlineData("vanadium pentoxide|divanadium pentaoxide", "V2O5")]
    [InlineData("antimony trioxide", "Sb2O3")]
    [InlineData("chromium trioxide", "CrO3")]
    [InlineData("molybdenum disulfide", "MoS2")]
    [InlineData("sodium disulfide", "Na2S2")]
    [InlineData("titanium diboride|titanium boride (TiB2)", "TiB2")]
    [InlineData("mercurous chloride", "Hg2Cl2")]
    [InlineData("bismuth oxychloride", "BiOCl")]
    [InlineData("cesium aluminum sulphate dodecahydrate", "CsAl(SO4)2·12H2O")]
    [InlineData("potassium hexacyanoferrate(III)|potassium ferricyanide", "K3Fe(CN)6")]
    [InlineData("sodium chlorate(I)", "NaClO")]
    [InlineData("NMC811|nmc 811|NCM-811", "LiNi0.8Mn0.1Co0.1O2")]
    [InlineData("LFP|lfp|lithium iron phosphate", "LiFePO4")]
    public void A_name_gives_its_compound_and_says_so(string names, string formula)
    {
        foreach (var name in names.Split('|'))
        {
            Assert.Equal(Composition.Parse(formula), Substance.FromName(name).Composition);
            Assert.Equal(Composition.Parse(formula), Substance.Parse(name).Composition);
            Warns($"'{name.Trim()}' was taken for", WarningsOf(name));
        }
    }

    [Theory]
    [InlineData("iron oxide", "iron(II) oxide (FeO) or iron(III) oxide (Fe2O3)")]
    [InlineData("copper chloride", "copper(I) chloride (CuCl) or copper(II) chloride (CuCl2)")]
    [InlineData("titanium boride", "Ti2B, TiB or TiB2")]
    [InlineData("iron carbide", "several ratios")]
    [InlineData("nickel silicide", "several ratios")]
    [InlineData("zinc antimonide", "several ratios")]
    [InlineData("niobium nitride", "several ratios")]
    [InlineData("palladium hydride", "several ratios")]
    [InlineData("bismuth titanate", "several ratios")]
    [InlineData("potassium magnesium sulfate", "several ratios")]
    [InlineData("calcium chloride hydrate", "how much water")]
    [InlineData("dilithium phosphate", "hydrogen")]
    [InlineData("sodium(II) chloride", "no neutral split")]
    [InlineData("iron(II) oxide (Fe2O3)", "different compounds")]
    [InlineData("xylene", "o-xylene, m-xylene or p-xylene")]
    public void A_name_that_leaves_something_open_is_refused_with_the_choices(string name, string says)
    {
        Assert.False(Substance.TryFromName(name, out _, out var refusal));
        Assert.Contains(says, refusal.Message);
    }

    [Theory]
    [InlineData("watter", "water")]
    [InlineData("sillicon", "silicon")]
    [InlineData("sodum nitrate", "sodium nitrate")]
    [InlineData("irno(III) oxyde", "iron(III) oxide")]
    [InlineData("ethanl", "ethanol")]
    public void A_near_miss_gets_a_suggestion_and_no_answer(string typed, string meant) =>
        Assert.Equal(meant, RefusalOf(typed).Suggestion);

    [Fact]
    public void Where_a_formula_is_asked_for_a_name_is_refused_with_its_formula()
    {
        Assert.False(Substance.TryFromFormula("sodium nitrate", out _, out var refusal));
        Assert.Equal("NaNO3", refusal.Suggestion);
    }

    [Fact]
    public void Every_everyday_name_is_read_as_its_row_says_and_can_be_estimated()
    {
        Assert.True(NameTables.Everyday.Count > 800);
        foreach (var (spelling, meaning) in NameTables.Everyday.Values)
        {
            if (meaning.Kind is MeaningKind.Open or MeaningKind.Anion)
            {
                Assert.StartsWith($"'{spelling}' is ", RefusalOf(spelling).Message);
                Assert.All(RefusalOf(spelling).Reason.Choices, choice =>
                    Assert.True(Substance.TryParse(choice, out _, out _), choice)
                );
                continue;
            }

            var substance = Substance.Parse(spelling);
            var estimate =
                substance.StatedPhase == StateOfMatter.Gas
                    ? Estimator.Estimate(Property.GasHeatCapacity, substance)
                    : Estimator.Estimate(Property.SolidHeatCapacity, substance, method: Kopp.Method);
            Warns($"'{spelling}' was taken for", estimate.Warnings);
            Assert.True(substance.Salt is null or { NetCharge: 0 }, spelling);
        }
    }

    [Fact]
    public void A_name_built_from_any_two_ions_gives_their_neutral_salt()
    {
        var ions = Catalogue.BuiltIn.Ions;
        var cations = ions.Where(ion =>
                ion is { Charge: > 0 and <= 3 }
                && ion.Name.EndsWith(')')
                && !ion.Name.StartsWith("mercury", StringComparison.Ordinal)
            )
            .ToArray();
        string[] anionNames =
        [
            "fluoride",
            "oxide",
            "hydroxide",
            "nitrate",
            "sulfate",
            "carbonate",
            "phosphate",
            "perchlorate",
            "acetate",
            "citrate",
        ];
        var anions = ions.Where(ion => anionNames.Contains(ion.Name)).ToArray();
        var random = new Random(7);
        var read = 0;
        for (var round = 0; round < 500; round++)
        {
            var cation = cations[random.Next(cations.Length)];
            var anion = anions[random.Next(anions.Length)];
            if (Substance.TryFromName($"{cation.Name} {anion.Name}", out var named, out _))
            {
                Substance expected = Salt.From(cation[-anion.Charge] + anion[cation.Charge]);
                Assert.Equal(Shares(expected), Shares(named));
                read++;
            }
        }

        Assert.True(read > 475, $"Only {read} were read.");

        static IEnumerable<(string, double)> Shares(Substance substance)
        {
            var atoms = substance.Composition.Atoms;
            return atoms.Select(atom => (atom.Element, Math.Round(atom.Count / atoms.Sum(other => other.Count), 9)));
        }
    }
}

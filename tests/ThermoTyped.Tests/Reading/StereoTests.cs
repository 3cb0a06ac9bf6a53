using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

public class StereoTests
{
    // Each line holds spellings of one stereoisomer, and no two lines are the same. RDKit agrees.
    private static readonly string[] Isomers =
    [
        @"C/C=C/C C\C=C\C C(\C)=C/C [H]/C(C)=C(/[H])C",
        @"C/C=C\C C(/C)=C/C",
        "C[C@H](O)CC CC[C@H](C)O [C@@H](C)(O)CC C[C@]([H])(O)CC C[C@TH1H](O)CC",
        "C[C@@H](O)CC",
        "C[C@H]1CC[C@H](C)CC1 C[C@@H]1CC[C@@H](C)CC1",
        "C[C@H]1CC[C@@H](C)CC1",
        "C1CC[C@H]2CCCC[C@@H]2C1 C1CCC[C@H]2[C@H]1CCCC2",
        "C1CC[C@@H]2CCCC[C@@H]2C1",
        "OC[C@H](O)[C@@H](O)[C@H](O)CO OC[C@@H](O)[C@H](O)[C@@H](O)CO",
        "OC[C@H](O)[C@H](O)[C@H](O)CO",
        "OC[C@@H](O)[C@H](O)[C@H](O)CO OC[C@@H](O)[C@@H](O)[C@H](O)CO OC[C@@H](O)C(O)[C@H](O)CO",
        "OC[C@H](O)[C@@H](O)[C@@H](O)[C@H](O)CO",
        "OC[C@H](O)[C@H](O)[C@H](O)[C@H](O)CO",
    ];

    [Fact]
    public void Spellings_of_a_stereoisomer_share_a_fingerprint_that_no_other_has()
    {
        var fingerprints = Isomers
            .Select(spellings => Assert.Single(spellings.Split(' ').Select(Of).Distinct()))
            .ToList();

        Assert.Distinct(fingerprints);
        Assert.DoesNotContain(Stereochemistry.Unmarked, fingerprints);
    }

    [Theory]
    [InlineData("C[C@H](C)O")]
    [InlineData("C/C(C)=C/C")]
    [InlineData("C/C=CC")]
    public void A_mark_that_tells_nothing_is_no_mark(string smiles) =>
        Assert.Equal(Stereochemistry.Unmarked, Of(smiles));

    [Fact]
    public void Fingerprints_never_change_since_users_assemblies_hold_them()
    {
        var graph = SmilesReader.Read("C[C@H](O)/C=C/C").Value;

        Assert.Equal(
            (12061794750915652096UL, 11314114044048677018UL),
            (Structures.Fingerprint(graph), Stereochemistry.Fingerprint(graph))
        );
    }

    // The CRC Handbook's melting points.
    [Theory]
    [InlineData("mannitol", 437.3)]
    [InlineData("69-65-8", 437.3)]
    [InlineData("sorbitol", 370.2)]
    [InlineData("cis-2-butene", 134.3)]
    [InlineData("trans-but-2-ene", 167.6)]
    [InlineData("cis-decalin", 230.3)]
    [InlineData("trans-decalin", 242.8)]
    public void Each_stereoisomer_has_its_own_melting_point(string name, double kelvin)
    {
        var melting = Estimator.Estimate(Property.MeltingPoint, Substance.FromName(name));

        Assert.Equal(ValueSource.Tabulated, melting.Source);
        Near(kelvin, melting.Value, 3);
    }

    [Fact]
    public void A_mirror_image_has_the_same_values()
    {
        var mirror = Substance.FromSmiles("OC[C@H](O)[C@H](O)[C@@H](O)[C@@H](O)CO");

        Near(437.3, Estimator.Estimate(Property.MeltingPoint, mirror).Value, 3);
    }

    [Theory]
    [InlineData("OCC(O)C(O)C(O)C(O)CO", ValueSource.Estimated, "D-glucitol and D-mannitol")]
    [InlineData("OC[C@H](O)[C@@H](O)[C@@H](O)[C@H](O)CO", ValueSource.Estimated, "is another")]
    [InlineData("CCCCCCCC/C=C/CCCCCCCC(=O)O", ValueSource.Estimated, "is another")]
    [InlineData("OCC(O)C(O)CO", ValueSource.Tabulated, "was taken for meso-erythritol")]
    [InlineData("C[C@H](O)CC", ValueSource.Tabulated, "does not say which")]
    public void A_stereoisomer_in_doubt_is_warned_of(string smiles, ValueSource source, string says)
    {
        var melting = Estimator.Estimate(Property.MeltingPoint, Substance.FromSmiles(smiles));

        Assert.Equal(source, melting.Source);
        Warns(says, melting.Warnings);
    }

    [Fact]
    public void Stereoisomers_are_still_equal_substances() =>
        Assert.Equal(Substance.FromName("mannitol"), Substance.FromName("sorbitol"));

    private static ulong Of(string smiles) => Stereochemistry.Fingerprint(SmilesReader.Read(smiles).Value);
}

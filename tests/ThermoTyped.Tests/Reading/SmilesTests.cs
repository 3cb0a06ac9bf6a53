namespace ThermoTyped.Tests;

public class SmilesTests
{
    [Theory]
    [InlineData("CCOCl(=O)(=O)=O", "C2H5ClO4")]
    [InlineData("O=I(=O)c1ccccc1", "C6H5IO2")]
    [InlineData("O=Ic1ccccc1", "C6H5IO")]
    [InlineData("CCO ethanol", "C2H6O")]
    [InlineData("CC(C)=O\tacetone, dry", "C3H6O")]
    public void Bare_oxo_halogens_and_a_name_after_the_molecule_are_read(string smiles, string formula) =>
        Assert.Equal(
            Composition.Parse(formula).MolarMass.KilogramsPerMole,
            Substance.FromSmiles(smiles).MolarMass.KilogramsPerMole,
            9
        );

    [Theory]
    [InlineData("CC O")]
    [InlineData("CCO |^1:2|")]
    [InlineData("CCl(C)C")]
    public void What_may_be_another_molecule_or_a_slip_is_not(string smiles) =>
        Assert.Throws<RefusalException>(() => Molecule.FromSmiles(smiles));

    [Theory]
    [InlineData("c1ccn2cccc2c1")]
    [InlineData("C1=CC2=CC=CN2C=C1")]
    public void Indolizine_is_aromatic_in_both_rings(string smiles) =>
        Assert.All(Chemistry.SmilesReader.Read(smiles).Value.Atoms, atom => Assert.True(atom.IsAromatic));

    [Theory]
    [InlineData("c1ccn2cccc2c1", "aCH:7 aNR:1 aaC:1")]
    [InlineData("c1ccn2ccnc2c1", "aCH:6 aNR:1 aN:1 aaC:1")]
    public void A_nitrogen_between_two_aromatic_rings_has_a_group_and_a_melting_point(string smiles, string groups)
    {
        var substance = Substance.FromSmiles(smiles);

        Assert.Equal(groups, substance.Split);
        Assert.True(Estimator.TryEstimate(Property.MeltingPoint, substance, out _, out _));
    }

    [Fact]
    public void Listed_cases_give_their_groups() =>
        Assert.All(Data("smiles.csv").Where(row => row["missenard_split"].Length > 0), row =>
            Assert.Equal(Sorted(row["missenard_split"]), Sorted(Molecule.FromSmiles(row["input"]).ToString()))
        );

    [Theory]
    [InlineData("C1=CC=CC=C1", "aromatic carbon")]
    [InlineData("C=CCCCC", "C=C")]
    [InlineData("CC[Si](C)(C)C", "silicon")]
    [InlineData("CC(=O)O", "acid")]
    [InlineData("[Na+].[Cl-]", "salt methods")]
    [InlineData("C1CCCC", "ring 1 is never closed")]
    [InlineData("CC(C)(C)(C)C", "carbon with five bonds")]
    [InlineData("CC[Ge](C)(C)C", "germanium atom at position 3")]
    [InlineData("c1ccnc1", "[nH]")]
    public void What_Missenard_cannot_take_is_named(string smiles, string says)
    {
        var refused = Assert.Throws<RefusalException>(() =>
            Estimator.Estimate(Property.LiquidHeatCapacity, Substance.FromSmiles(smiles), method: Missenard.Method)
        );
        Assert.Contains(says, refused.Message);
    }

    [Theory]
    [InlineData("C7H8", "Cc1ccccc1|CC1=CC=CC=C1|C1=CC(C)=CC=C1|c1cc(C)ccc1")]
    [InlineData("C10H8", "c1ccc2ccccc2c1|C1=CC2=CC=CC=C2C=C1|C1=CC2=C(C=C1)C=CC=C2")]
    [InlineData("C4H5N", "c1cc[nH]c1|N1C=CC=C1")]
    [InlineData("CH3NO2", "C[N+](=O)[O-]|CN(=O)=O|[O-][N+](C)=O")]
    [InlineData("C6H12", "CC/C=C/CC|CC/C=C\\CC|CCC=CCC")]
    [InlineData("C2H6O", "CCO|OCC|[H]OC([H])([H])C|C(O)C")]
    public void Spellings_of_one_molecule_give_one_answer(string formula, string spellings)
    {
        var molecules = spellings.Split('|').Select(Substance.FromSmiles).ToList();
        Assert.All(molecules, molecule =>
        {
            Assert.Equal(formula, molecule.Composition.ToString());
            Assert.Equal(molecules[0].Molecule, molecule.Molecule);
            Near(
                Estimator.Estimate(Property.LiquidHeatCapacity, molecules[0]).Value,
                Estimator.Estimate(Property.LiquidHeatCapacity, molecule).Value,
                1e-9
            );
        });
    }

    [Fact]
    public void The_caller_says_whether_CO_is_a_formula_or_SMILES()
    {
        Assert.Equal("CO", Substance.FromFormula("CO").Composition.ToString());
        Assert.Equal("CH4O", Substance.FromSmiles("CO").Composition.ToString());
    }
}

namespace ThermoTyped.Tests;

public class FullStopTests : ReadingTest
{
    [Theory]
    [InlineData("(CaO)1.67(SiO2)(H2O)2.1", "Ca1.67 Si1 O5.77 H4.2")]
    [InlineData("(CaO)1.3333(SiO2)1(H2O)2.1667", "Ca1.3333 Si1 O5.5 H4.3334")]
    [InlineData("Mg1.5SiO3.5(H2O)2.5", "Mg1.5 Si1 O6 H5")]
    [InlineData("((KOH)2.5SiO2H2O)0.2", "K0.5 Si0.2 O1.1 H0.9")]
    [InlineData("Hg4Al(PO4)1.74(OH)1.78", "Hg4 Al1 P1.74 O8.74 H1.78")]
    [InlineData("Na4.5Ca3.5Si6O17.5(OH)0.5", "Na4.5 Ca3.5 Si6 O18 H0.5")]
    [InlineData("Ca3Al2O6(SiO2)0.41(H2O)5.18", "Ca3 Al2 Si0.41 O12 H10.36")]
    [InlineData("AlF[F0.5(H2O)0.5]4·H2O", "Al1 F3 O3 H6")]
    [InlineData("(CaO)2.6667(SiO2)", "Ca2.6667 Si1 O4.6667")]
    [InlineData("(CaO)1.5(SiO2)1.5H2O", "Ca1.5 Si1.5 O5.5 H2")]
    [InlineData("Li6.4La3Zr1.4Ta0.6O12", "Li6.4 La3 Zr1.4 Ta0.6 O12")]
    [InlineData("Bi2Te2.7Se0.3", "Bi2 Te2.7 Se0.3")]
    public void A_decimal_point_is_read_as_one_with_no_doubt(string text, string atoms)
    {
        AssertAtoms(atoms, Substance.FromFormula(text));
        Assert.DoesNotContain(WarningsOf(text), warning => warning.Contains("full stop"));
    }

    [Theory]
    [InlineData("CuSO4.5(H2O)", "Cu1 S1 O9 H10")]
    [InlineData("Na2CO3..7H2O", "Na2 C1 O10 H14")]
    [InlineData("Fe(NO3)2.6H2O", "Fe1 N2 O12 H12")]
    [InlineData("Na1Cl1.2H2O", "Na1 Cl1 O2 H4")]
    [InlineData("CeI2.6NH3", "Ce1 I2 N6 H18")]
    [InlineData("3Al2O3.2SiO2", "Al6 Si2 O13")]
    [InlineData("Ce2(CO3)3.1.5H2O", "Ce2 C3 O10.5 H3")]
    [InlineData("Ca1.5SiO3.5.2H2O", "Ca1.5 Si1 O5.5 H4")]
    [InlineData("CaSO4.0.5H2O", "Ca1 S1 O4.5 H1")]
    [InlineData("Ca0.5Sr0.5SO4.2H2O", "Ca0.5 Sr0.5 S1 O6 H4")]
    [InlineData("Na86Al86Si106O384.264H2O", "Na86 Al86 Si106 O648 H528")]
    public void So_is_a_dot(string text, string atoms)
    {
        AssertAtoms(atoms, Substance.FromFormula(text));
        Assert.DoesNotContain(WarningsOf(text), warning => warning.Contains("full stop"));
    }

    [Theory]
    [InlineData("(CdSO4)3.8H2O", "Cd3 S3 O20 H16", "(CdSO4)_{3.8}H2O", "Cd3.8 S3.8 O16.2 H2")]
    [InlineData("(CaO)2.5(SiO2)", "Ca2.5 Si1 O4.5", "(CaO)2·5(SiO2)", "Ca2 Si5 O12")]
    public void Of_two_sound_readings_the_warning_names_the_other_in_a_way_that_works(
        string text,
        string atoms,
        string other,
        string otherAtoms
    )
    {
        AssertAtoms(atoms, Substance.FromFormula(text));
        Warns($"If you mean {other}", WarningsOf(text));
        AssertAtoms(otherAtoms, Substance.FromFormula(other));
    }

    [Fact]
    public void Charges_never_make_a_dot_of_a_sure_decimal() =>
        AssertAtoms("Ca1 Si1 O3.67", Substance.FromFormula("CaO1.67SiO2"));

    [Fact]
    public void Any_cement_phase_written_as_oxides_with_decimals_keeps_its_atoms()
    {
        var random = new Random(5);
        for (var round = 0; round < 1000; round++)
        {
            var lime = Fraction();
            var silica = Fraction();
            var water = Fraction();
            var text = FormattableString.Invariant($"(CaO){lime}(SiO2){silica}(H2O){water}");
            Dictionary<string, double> atoms = new()
            {
                ["Ca"] = lime,
                ["Si"] = silica,
                ["H"] = 2 * water,
                ["O"] = lime + (2 * silica) + water,
            };
            AssertAtoms(atoms, Substance.FromFormula(text));
        }

        double Fraction() => Math.Round(0.1 + (8 * random.NextDouble()), random.Next(1, 5));
    }
}

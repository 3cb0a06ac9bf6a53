using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class SaltMethodTests
{
    [Fact]
    public void Mostafa_reproduces_the_printed_values_from_their_groups()
    {
        var salts = MostafaSalts().ToList();
        Assert.Equal(640, salts.Count);
        Assert.All(salts, row =>
            Near(Number(row.Row["cp_predicted"]), At298(row.Salt), Tolerance(row.Salt), row.Formula)
        );
        Near(118.54, Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Kelvin(298)).JoulesPerMoleKelvin, 0.005 + (7 * 0.0063));
    }

    [Fact]
    public void Mostafa_reproduces_them_from_the_formula_alone_but_for_two_phosphates() =>
        Assert.Equal(
            ["Mg3P2O8", "Na6P2O8"],
            MostafaSalts()
                .Where(row =>
                    row.Salt.NetCharge == 0 && !(Math.Abs(At298(Salt.Parse(row.Formula)) - At298(row.Salt)) < 1e-9)
                )
                .Select(row => row.Formula)
                .Order()
        );

    [Fact]
    public void Williams_reproduces_his_sixteen_examples()
    {
        var examples = Data("williams-examples.csv");
        Assert.Equal(16, examples.Count);
        Assert.All(examples, row =>
        {
            var salt = Substance.FromSplit(row["groups"], allowUnbalanced: true).Salt!.Value;
            Near(
                Number(row["predicted_J_mol_K"]),
                row["property"] == "sm"
                    ? Williams.EntropyOfMelting(salt).JoulesPerMoleKelvin
                    : Williams.LiquidHeatCapacity(salt).JoulesPerMoleKelvin,
                0.002,
                row["formula"]
            );
        });
    }

    [Fact]
    public void Williams_adds_his_constant_once_and_never_reduces_the_formula()
    {
        Near(24.058, Williams.EntropyOfMelting(Salt.Parse("P2O3")).JoulesPerMoleKelvin, 0.001);
        Near(45.598, Williams.EntropyOfMelting(Salt.Parse("P4O6")).JoulesPerMoleKelvin, 0.001);
        Near(297 * 24.058, Williams.EnthalpyOfMelting(Salt.Parse("P2O3"), Kelvin(297)).JoulesPerMole, 0.3);
    }

    [Fact]
    public void Kopp_gives_the_sums_in_Mostafas_list()
    {
        Near(109.62, Kopp.SolidHeatCapacity(Composition.Parse("Ag2CO3")).JoulesPerMoleKelvin, 0.02);
        Near(2 * 33.47, Kopp.LiquidHeatCapacity(Na[1] + Cl[1]).JoulesPerMoleKelvin, 1e-9);
    }

    [Fact]
    public void Every_missing_ion_is_named_with_the_methods_that_cover_the_compound()
    {
        Refused(
            RefusalKind.NotCovered,
            () => Mostafa.Curve(Late<Salt>(Mn.IV[1] + S[2])),
            "Mn+4",
            "S-2",
            "fitted",
            "kopp"
        );
        Refused(RefusalKind.NotCovered, () => Williams.LiquidHeatCapacity(Late<Salt>(Na[2] + SeO4[1])), "SeO4-2");
    }

    [Fact]
    public void Mostafa_excludes_a_plain_nitride_but_not_an_oxynitride()
    {
        Refused(RefusalKind.NotCovered, () => Mostafa.Curve(Salt.Parse("AlN")), "nitride");
        Assert.True(Mostafa.TryCurve(Salt.Parse("Th2N2O"), out _, out _));
    }

    [Theory]
    [InlineData(272.9, RefusalKind.OutOfRange)]
    [InlineData(2000.1, RefusalKind.OutOfRange)]
    [InlineData(0, RefusalKind.InvalidValue)]
    [InlineData(-5, RefusalKind.InvalidValue)]
    [InlineData(double.NaN, RefusalKind.InvalidValue)]
    [InlineData(double.PositiveInfinity, RefusalKind.InvalidValue)]
    public void Only_extrapolation_passes_the_range_and_nothing_passes_a_bad_number(double kelvin, RefusalKind kind)
    {
        Refused(kind, () => Mostafa.HeatCapacity(Na[1] + Cl[1], Kelvin(kelvin)));
        Assert.Equal(
            kind == RefusalKind.OutOfRange,
            Mostafa.TryHeatCapacity(Na[1] + Cl[1], Kelvin(kelvin), out _, out _, extrapolate: true)
        );
    }

    [Fact]
    public void Unphysical_results_are_refused()
    {
        Refused(RefusalKind.Unphysical, () => Williams.EntropyOfMelting(Salt.Parse("SO2")), "-1.7");
        Refused(RefusalKind.Unphysical, () => Mostafa.HeatCapacity(Salt.Parse("NpO2"), Kelvin(1950)));
    }

    private static double At298(Salt salt) => Mostafa.HeatCapacity(salt, Kelvin(298)).JoulesPerMoleKelvin;

    // The rounding of the printed value, and of each printed coefficient.
    private static double Tolerance(Salt salt) => 0.005 + (0.0063 * salt.Terms.Sum(term => term.Count));
}

using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class MostafaTests
{
    [Fact]
    public void The_printed_values_reproduce_from_their_groups()
    {
        var salts = MostafaSalts().ToList();
        Assert.Equal(640, salts.Count);
        foreach (var (formula, salt, row) in salts)
        {
            Near(Number(row["cp_predicted"]), At298(salt), Tolerance(salt), formula);
        }
    }

    [Fact]
    public void The_worked_example_reproduces_from_an_expression()
    {
        var heatCapacity = Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Kelvin(298));
        Near(118.54, heatCapacity.JoulesPerMoleKelvin, Tolerance(Ca[1] + Al[2] + O[4]));
    }

    [Fact]
    public void The_formula_alone_gives_the_same_values_but_for_two_phosphates()
    {
        var differing = MostafaSalts()
            .Where(row => row.Salt.NetCharge == 0)
            .Where(row => Math.Abs(At298(Salt.Parse(row.Formula)) - At298(row.Salt)) > 1e-9)
            .Select(row => row.Formula);
        Assert.Equal(["Mg3P2O8", "Na6P2O8"], differing.Order());
    }

    [Fact]
    public void Every_missing_ion_is_named_with_the_methods_that_cover_the_compound()
    {
        var salt = Late<Salt>(Mn.IV[1] + S[2]);
        Refused(RefusalKind.NotCovered, () => Mostafa.Curve(salt), "Mn+4", "S-2", "fitted", "kopp");
    }

    [Fact]
    public void A_plain_nitride_is_excluded_but_not_an_oxynitride()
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

        var extrapolates = Mostafa.TryHeatCapacity(Na[1] + Cl[1], Kelvin(kelvin), out _, out _, extrapolate: true);
        Assert.Equal(kind == RefusalKind.OutOfRange, extrapolates);
    }

    [Fact]
    public void A_negative_heat_capacity_is_refused() =>
        Refused(RefusalKind.Unphysical, () => Mostafa.HeatCapacity(Salt.Parse("NpO2"), Kelvin(1950)));

    [Theory]
    [InlineData("KHF2", 298.15, "H+ is doubtful")]
    [InlineData("CeO2", 298.15, "one salt")]
    [InlineData("Al2O3", 1200, "Above 1000 K")]
    [InlineData("MoF5", 900, "runs away")]
    public void Doubtful_answers_carry_a_warning(string formula, double kelvin, string says)
    {
        var substance = Substance.FromFormula(formula);
        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, substance, At(kelvin), Mostafa.Method);
        Warns(says, estimate.Warnings);
    }

    private static double At298(Salt salt) => Mostafa.HeatCapacity(salt, Kelvin(298)).JoulesPerMoleKelvin;

    // The rounding of the printed value, and of each printed coefficient.
    private static double Tolerance(Salt salt) => 0.005 + (0.0063 * salt.Terms.Sum(term => term.Count));
}

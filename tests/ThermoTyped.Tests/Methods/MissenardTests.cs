using static ThermoTyped.Groups;

namespace ThermoTyped.Tests;

public class MissenardTests
{
    private const double Calorie = 4.184;

    [Fact]
    public void All_49_totals_reproduce_from_groups_and_from_SMILES()
    {
        var examples = Data("penski-examples.csv");
        Assert.Equal(49, examples.Count);
        foreach (var row in examples)
        {
            AssertReproduces(row, Substance.FromSplit(row["groups"]).Molecule!.Value);
            AssertReproduces(row, Molecule.FromSmiles(row["smiles"]));
        }

        static void AssertReproduces(Dictionary<string, string> row, Molecule molecule)
        {
            var perMole = Missenard.HeatCapacity(molecule, Temperature.FromCelsius(Number(row["temperature_C"])));
            var perKilogram = perMole / molecule.MolarMass;
            Near(Number(row["recomputed_cal_mol_K"]), perMole.JoulesPerMoleKelvin / Calorie, 1e-9, row["compound"]);
            Near(
                Number(row["recomputed_cal_kg_K"]),
                perKilogram.JoulesPerKilogramKelvin / Calorie,
                0.1,
                row["compound"]
            );
        }
    }

    [Fact]
    public void It_is_linear_between_the_tabulated_temperatures()
    {
        const double At25 = (2 * 9.95) + (4 * 6.75);
        const double At50 = (2 * 10.4) + (4 * 6.95);
        var at35 = Missenard.HeatCapacity(CH3[2] + CH2[4], Temperature.FromCelsius(35));
        Near(Calorie * ((0.6 * At25) + (0.4 * At50)), at35.JoulesPerMoleKelvin, 1e-9);
    }

    [Fact]
    public void An_empty_cell_is_an_error_and_not_zero() =>
        Refused(
            RefusalKind.NotCovered,
            () => Missenard.HeatCapacity(CH3[1] + CH2[4] + Amino[1], Temperature.FromCelsius(50.1)),
            "NH2"
        );

    [Fact]
    public void Its_range_and_the_reduced_temperature_are_enforced()
    {
        Refused(RefusalKind.OutOfRange, () => Missenard.HeatCapacity(CH3[2] + CH2[4], Kelvin(Late(374))));
        Refused(
            RefusalKind.OutOfRange,
            () => Missenard.HeatCapacity(CH3[2] + CH2[3], Kelvin(353), Kelvin(470)),
            "0.75"
        );
        Assert.True(Missenard.TryHeatCapacity(CH3[2] + CH2[3], Kelvin(352), out _, out _, Kelvin(470)));
    }

    [Fact]
    public void The_quadratic_is_the_least_squares_one_and_reports_its_worst_deviation()
    {
        Molecule butanol = CH3[1] + CH2[3] + Hydroxyl[1];
        double[] kelvins = [248.15, 273.15, 298.15, 323.15, 348.15, 373.15];
        double[] totals = [.. kelvins.Select(t => Missenard.HeatCapacity(butanol, Kelvin(t)).JoulesPerMoleKelvin)];
        var expected = MathNet.Numerics.Fit.PolynomialFunc(kelvins, totals, 2);
        var worst = kelvins.Zip(totals, (t, total) => Math.Abs(expected(t) - total)).Max();

        var fit = Missenard.Quadratic(butanol);

        Near(expected(333), fit.Curve.HeatCapacity(Kelvin(333)).JoulesPerMoleKelvin, 1e-7);
        Near(worst, fit.WorstDeviation.JoulesPerMoleKelvin, 1e-7);
    }
}

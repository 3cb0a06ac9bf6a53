using static ThermoTyped.Groups;

namespace ThermoTyped.Tests;

public class MissenardTests
{
    [Fact]
    public void All_49_totals_reproduce_from_groups_and_from_SMILES()
    {
        var examples = Data("penski-examples.csv");
        Assert.Equal(49, examples.Count);
        Assert.All(examples, row =>
            Assert.All(
                [Substance.FromSplit(row["groups"]).Molecule!.Value, Molecule.FromSmiles(row["smiles"])],
                molecule =>
                {
                    var cp = Missenard.HeatCapacity(molecule, Temperature.FromCelsius(Number(row["temperature_C"])));
                    Near(Number(row["recomputed_cal_mol_K"]), cp.JoulesPerMoleKelvin / 4.184, 1e-9, row["compound"]);
                    Near(
                        Number(row["recomputed_cal_kg_K"]),
                        (cp / molecule.MolarMass).JoulesPerKilogramKelvin / 4.184,
                        0.1,
                        row["compound"]
                    );
                }
            )
        );
    }

    [Fact]
    public void It_is_linear_between_the_tabulated_temperatures() =>
        Near(
            4.184 * ((0.6 * ((2 * 9.95) + (4 * 6.75))) + (0.4 * ((2 * 10.4) + (4 * 6.95)))),
            Missenard.HeatCapacity(CH3[2] + CH2[4], Temperature.FromCelsius(35)).JoulesPerMoleKelvin,
            1e-9
        );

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
        double[] kelvins = [248.15, 273.15, 298.15, 323.15, 348.15, 373.15],
            totals = [.. kelvins.Select(t => Missenard.HeatCapacity(butanol, Kelvin(t)).JoulesPerMoleKelvin)];
        var (expected, fit) = (MathNet.Numerics.Fit.PolynomialFunc(kelvins, totals, 2), Missenard.Quadratic(butanol));
        Near(expected(333), fit.Curve.HeatCapacity(Kelvin(333)).JoulesPerMoleKelvin, 1e-7);
        Near(
            kelvins.Zip(totals, (t, cp) => Math.Abs(expected(t) - cp)).Max(),
            fit.WorstDeviation.JoulesPerMoleKelvin,
            1e-7
        );
    }
}

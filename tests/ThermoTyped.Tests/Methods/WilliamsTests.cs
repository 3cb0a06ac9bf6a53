using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class WilliamsTests
{
    [Fact]
    public void His_sixteen_examples_reproduce()
    {
        var examples = Data("williams-examples.csv");
        Assert.Equal(16, examples.Count);
        foreach (var row in examples)
        {
            var salt = Substance.FromSplit(row["groups"], allowUnbalanced: true).Salt!.Value;
            var estimated =
                row["property"] == "sm"
                    ? Williams.EntropyOfMelting(salt).JoulesPerMoleKelvin
                    : Williams.LiquidHeatCapacity(salt).JoulesPerMoleKelvin;
            Near(Number(row["predicted_J_mol_K"]), estimated, 0.002, row["formula"]);
        }
    }

    [Fact]
    public void The_constant_is_added_once_and_the_formula_is_never_reduced()
    {
        Near(24.058, Williams.EntropyOfMelting(Salt.Parse("P2O3")).JoulesPerMoleKelvin, 0.001);
        Near(45.598, Williams.EntropyOfMelting(Salt.Parse("P4O6")).JoulesPerMoleKelvin, 0.001);
        Near(297 * 24.058, Williams.EnthalpyOfMelting(Salt.Parse("P2O3"), Kelvin(297)).JoulesPerMole, 0.3);
    }

    [Fact]
    public void A_missing_ion_is_named() =>
        Refused(RefusalKind.NotCovered, () => Williams.LiquidHeatCapacity(Late<Salt>(Na[2] + SeO4[1])), "SeO4-2");

    [Fact]
    public void A_negative_entropy_of_melting_is_refused() =>
        Refused(RefusalKind.Unphysical, () => Williams.EntropyOfMelting(Salt.Parse("SO2")), "-1.7");
}

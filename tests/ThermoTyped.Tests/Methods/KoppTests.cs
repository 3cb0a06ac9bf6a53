using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class KoppTests
{
    [Fact]
    public void A_solid_gets_the_sum_in_Mostafas_list() =>
        Near(109.62, Kopp.SolidHeatCapacity(Composition.Parse("Ag2CO3")).JoulesPerMoleKelvin, 0.02);

    [Fact]
    public void A_liquid_gets_the_same_value_for_each_heavy_atom() =>
        Near(2 * 33.47, Kopp.LiquidHeatCapacity(Na[1] + Cl[1]).JoulesPerMoleKelvin, 1e-9);
}

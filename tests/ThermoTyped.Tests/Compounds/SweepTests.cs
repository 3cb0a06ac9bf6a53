using static ThermoTyped.Groups;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class SweepTests
{
    [Fact]
    public void A_count_that_comes_out_as_zero_drops_its_term()
    {
        var none = Late(0.0);
        var nearlyOne = Enumerable.Repeat(0.1, 10).Aggregate((sum, step) => sum + step);
        Salt lime = Ca[1] + O[1];

        Assert.Equal(Salt.Parse("NaCl"), Na[1 - none] + K[none] + Cl[1]);
        Assert.Equal(Salt.Parse("KCl"), Na[1 - nearlyOne] + K[nearlyOne] + Cl[1]);
        Assert.Equal(Salt.Parse("MgO"), (none * lime) + Mg[1] + O[1]);
        Assert.Equal(Molecule.FromSmiles("CC"), CH3[2] + CH2[none]);
    }

    [Fact]
    public void A_method_need_not_know_the_ion_that_is_dropped() =>
        Assert.Equal(
            Mostafa.HeatCapacity(Ti.IV[1] + O[2], Kelvin(500)),
            Mostafa.HeatCapacity(Ti.IV[1] + Late(Mn.IV)[Late(0.0)] + O[2], Kelvin(500))
        );

    [Fact]
    public void Nothing_at_all_is_still_refused() =>
        Refused(
            RefusalKind.InvalidValue,
            () => Mostafa.HeatCapacity(Na[Late(0.0)] + Cl[Late(0.0)], Kelvin(500)),
            "empty"
        );

    [Fact]
    public void A_share_of_zero_drops_its_component()
    {
        Substance sodium = Na[1] + NO3[1];

        Assert.Same(sodium, Substance.Mix(MixtureBasis.Mass, (sodium, 1), (K[1] + NO3[1], 0)));
        Refused(RefusalKind.InvalidValue, () => Substance.Mix(MixtureBasis.Mass, (sodium, 0), (K[1] + NO3[1], 0)));
    }

    [Fact]
    public void An_unbalanced_salt_may_be_completed()
    {
        var partial = Salt.Unbalanced(Na[1] + SO4[1]);

        Assert.Equal(Salt.Parse("Na2SO4"), partial + Na[1]);
        Assert.Equal(
            Mostafa.HeatCapacity(Na[2] + SO4[1], Kelvin(500)).JoulesPerMoleKelvin,
            Mostafa.HeatCapacity(partial + Na[1], Kelvin(500)).JoulesPerMoleKelvin,
            9
        );
        Assert.Throws<RefusalException>(() => Salt.From(partial + Na[Late(2)]));
    }
}

using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class TypedFittedTests
{
    private static readonly Salt Olivine = Li[1] + Fe.II[1] + PO4[1];

    [Theory]
    [InlineData(273)]
    [InlineData(500)]
    [InlineData(3000)]
    public void The_value_the_curve_and_its_coefficients_are_the_estimators(double kelvin)
    {
        var expected = Estimator.Estimate(Property.SolidHeatCapacity, Olivine, At(kelvin), Method.Fitted).Value;
        var curve = Fitted.Curve(Li[1] + Fe.II[1] + PO4[1]);
        var terms = curve.Terms;

        Near(expected, Fitted.HeatCapacity(Olivine, Kelvin(kelvin)).JoulesPerMoleKelvin, 1e-9);
        Near(expected, curve.HeatCapacity(Kelvin(kelvin)).JoulesPerMoleKelvin, 1e-9);
        Near(
            expected,
            terms.Constant
                + (kelvin * (terms.Linear + (kelvin * terms.Square)))
                + (terms.InverseSquare / kelvin / kelvin),
            1e-9
        );
        Assert.Equal(Olivine.MolarMass, curve.MolarMass);
    }

    [Fact]
    public void What_is_no_salt_or_out_of_range_is_refused()
    {
        Refused(RefusalKind.Unbalanced, () => Fitted.Curve(Na[Late(1)] + SO4[1]));
        Refused(RefusalKind.InvalidValue, () => Fitted.Curve(default(Salt)));
        Refused(RefusalKind.InvalidValue, () => Fitted.HeatCapacity(Olivine, Kelvin(double.NaN)));
        Assert.False(Fitted.TryHeatCapacity(Olivine, Kelvin(3500), out _, out _));
        Assert.True(Fitted.TryHeatCapacity(Olivine, Kelvin(3500), out _, out _, extrapolate: true));
        Assert.True(Fitted.TryCurve(Salt.Unbalanced(Na[1] + SO4[1]), out _, out _));
    }
}

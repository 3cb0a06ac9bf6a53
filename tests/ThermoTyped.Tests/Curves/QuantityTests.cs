using System.Globalization;

namespace ThermoTyped.Tests;

public class QuantityTests
{
    private static readonly MolarMass Water = MolarMass.FromGramsPerMole(18);

    [Fact]
    public void They_compute_as_their_dimensions_allow()
    {
        var rise = Kelvin(400) - Kelvin(300);
        var heat = Cp(75) * rise;

        Assert.Equal(Joules(7500), heat);
        Assert.Equal((Cp(75), rise), (heat / rise, heat / Cp(75)));
        Assert.Equal((Kelvin(400), Kelvin(250)), (Kelvin(300) + rise, Kelvin(300) - (rise / 2)));
        Assert.Equal(25, (heat / Kelvin(300)).JoulesPerMoleKelvin);
        Assert.Equal(Joules(0), heat - (Kelvin(300) * (heat / Kelvin(300))));
        Assert.Equal(Kelvin(300), heat / (heat / Kelvin(300)));
        Assert.Equal(-3, (-heat - (2 * heat)) / heat);
        Near(7500, (heat / Water * Water).JoulesPerMole, 1e-9);
        Near(7500, (Cp(75) / Water * rise * Water).JoulesPerMole, 1e-9);
        Near(
            75 / 18e-6,
            (MassDensity.FromKilogramsPerCubicMetre(1000) * (Cp(75) / Water)).JoulesPerCubicMetreKelvin,
            1e-6
        );
    }

    [Fact]
    public void They_compare_and_sort()
    {
        Assert.True(Joules(2) > Joules(1) && Joules(1) <= Joules(1) && !(Joules(2) < Joules(1)));
        Assert.Equal([Cp(1), Cp(2), Cp(3)], new[] { Cp(3), Cp(1), Cp(2) }.Order());
    }

    [Fact]
    public void A_format_applies_to_the_number_and_a_culture_only_when_it_is_passed()
    {
        Assert.Equal(
            "75.3 J/(mol K), 75.25 J/(mol K)",
            InCulture("de-DE", () => $"{Cp(75.26).ToString("F1", null)}, {Cp(75.25)}")
        );
        Assert.Equal("18.0 g/mol", InCulture("de-DE", () => $"{Water:F1}"));
        Assert.Equal("18,0 g/mol", Water.ToString("F1", new CultureInfo("de-DE")));
    }

    [Fact]
    public void They_read_their_own_text_and_the_usual_units()
    {
        var invariant = CultureInfo.InvariantCulture;

        Assert.Equal(Cp(1 / 3e9), MolarHeatCapacity.Parse(Cp(1 / 3e9).ToString("R", invariant), invariant));
        Assert.Equal(Cp(4.184), MolarHeatCapacity.Parse("1 cal/(mol·K)", invariant));
        Assert.Equal(Joules(-15_500), MolarEnthalpy.Parse("−15.5kJ/mol", invariant));
        Assert.Equal(Kelvin(298.15), Temperature.Parse(" 25 °C ", invariant));
        Assert.Equal(Kelvin(298.15), Temperature.Parse("298,15 K", new CultureInfo("de-DE")));
        Assert.Equal(2250, MassDensity.Parse("2.25 g/cm3", invariant).KilogramsPerCubicMetre);
        Refused(RefusalKind.InvalidValue, () => TemperatureDifference.Parse("25 °C", invariant), "in K");
    }

    [Theory]
    [InlineData("")]
    [InlineData("500")]
    [InlineData("1,200 J/mol")]
    [InlineData("1 200 J/mol")]
    [InlineData("NaN J/mol")]
    [InlineData("5 J/kg")]
    [InlineData("5 J/(mol K)")]
    [InlineData("5 mJ/mol")]
    public void What_could_be_misread_is_refused(string text) =>
        Assert.False(MolarEnthalpy.TryParse(text, out _, CultureInfo.InvariantCulture));
}

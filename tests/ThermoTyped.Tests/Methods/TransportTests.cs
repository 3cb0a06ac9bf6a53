using static System.Globalization.CultureInfo;

namespace ThermoTyped.Tests;

/// <summary>Viscosity, conductivity and the density of mixed melts.</summary>
public class TransportTests
{
    private static readonly Dictionary<string, Property> Named = Property.All.ToDictionary(property => property.Name);

    // Water is IAPWS's, sodium Fink and Leibowitz's, lead the OECD NEA's, Solar Salt Zavoico's design basis, FLiNaK
    // and FLiBe Romatoski and Hu's review, and the rest the CRC Handbook's.
    [Theory]
    [InlineData("water", "liquid-viscosity", 293.15, 1.002e-3)]
    [InlineData("H2O", "liquid-conductivity", 333.15, 0.654)]
    [InlineData("Na", "liquid-viscosity", 700, 2.64e-4)]
    [InlineData("sodium", "liquid-conductivity", 600, 73.7)]
    [InlineData("Pb", "liquid-viscosity", 800, 1.73e-3)]
    [InlineData("Solar Salt", "liquid-viscosity", 673.15, 1.78e-3)]
    [InlineData("FLiNaK", "liquid-viscosity", 950, 3.22e-3)]
    [InlineData("BeF2:34 LiF:66 mol%", "liquid-conductivity", 973, 1.1)]
    [InlineData("CH3OH", "liquid-viscosity", 298.15, 0.544e-3)]
    [InlineData("toluene", "liquid-viscosity", 298.15, 0.560e-3)]
    [InlineData("Cu", "solid-conductivity", 600, 379)]
    [InlineData("Cu2", "solid-conductivity", 293.15, 401)]
    public void What_was_measured_is_tabulated(string text, string property, double kelvin, double measured)
    {
        var found = Ask(text, property, kelvin);

        Assert.Equal(ValueSource.Tabulated, found.Source);
        Assert.InRange(measured, found.Low.Value, found.High.Value);
    }

    // None of these is among the measurements that were fitted. All are the CRC Handbook's, but for Iida and Guthrie's metals.
    [Theory]
    [InlineData("ethanol", "liquid-viscosity", 298.15, 1.074e-3)]
    [InlineData("ethanol", "liquid-conductivity", 298.15, 0.167)]
    [InlineData("CCl4", "liquid-conductivity", 298.15, 0.099)]
    [InlineData("Bi", "liquid-viscosity", 600, 1.63e-3)]
    [InlineData("Al", "liquid-viscosity", 950, 1.3e-3)]
    public void An_estimate_holds_a_measurement_that_it_did_not_see(
        string text,
        string property,
        double kelvin,
        double measured
    )
    {
        var found = Ask(text, property, kelvin);

        Assert.Equal(ValueSource.Estimated, found.Source);
        Assert.InRange(measured, found.Low.Value, found.High.Value);
    }

    // After ORNL's reports of the aircraft reactor's salt, and Boston's of sodium tetrachloroaluminate.
    [Theory]
    [InlineData("NaF:59.5 ZrF4:40.5 mol%", 973, 3030)]
    [InlineData("AlCl3:50 NaCl:50 mol%", 473, 1670)]
    public void A_salt_that_is_loose_alone_is_packed_as_ions_in_a_melt(string text, double kelvin, double measured)
    {
        var found = Ask(text, "liquid-density", kelvin);

        Assert.InRange(measured, found.Low.Value, found.High.Value);
        Near(1, found.Value / measured, 0.08);
    }

    [Theory]
    [InlineData("ZrF4")]
    [InlineData("AlF3")]
    [InlineData("HfF4")]
    [InlineData("Li2O")]
    [InlineData("MgO")]
    [InlineData("ZrI4")]
    public void An_estimated_melt_agrees_with_its_solid(string formula)
    {
        var fresh = Ask(formula, "liquid-density", Ask(formula, "melting-point", 298.15).Value);

        Assert.InRange(fresh.Value / Ask(formula, "solid-density", 298.15).Value, 0.55, 1.1);
        Warns("rests in part on the solid's", fresh.Warnings);
    }

    [Theory]
    [InlineData("liquid-viscosity", "NaCl", "KCl")]
    [InlineData("liquid-conductivity", "NaCl", "RbI")]
    [InlineData("liquid-density", "ZnCl2", "CsCl")]
    public void A_trace_of_a_second_salt_changes_nothing(string property, string salt, string trace) =>
        Near(
            1,
            Ask($"{salt}:1 {trace}:1e-6 mol fraction", property, 1100).Value / Ask(salt, property, 1100).Value,
            2e-3
        );

    [Fact]
    public void A_mixture_does_not_depend_on_how_its_formulas_are_written() =>
        Near(
            Ask("AlBr3:50 KBr:50 mol%", "liquid-viscosity", 600).Value,
            Ask("KBr:2 Al2Br6:1 mol ratio", "liquid-viscosity", 600).Value,
            1e-8
        );

    [Fact]
    public void A_melt_that_forms_a_glass_says_so_with_a_tenfold_interval()
    {
        var found = Ask("LiF:60 BeF2:35 ThF4:5 mol%", "liquid-viscosity", 900);

        Warns("glass", found.Warnings);
        Assert.True(found.High / found.Value >= 10);
    }

    [Theory]
    [InlineData("KNO3", "solid-conductivity", 300, "SolidConductivity")]
    [InlineData("Fe:74 Cr:18 Ni:8 wt%", "solid-conductivity", 300, "not tabulated")]
    [InlineData("NaCl", "solid-conductivity", 900, "outside the range")]
    [InlineData("NaPO3", "liquid-viscosity", 1000, "forms a glass")]
    [InlineData("Al2O3", "liquid-viscosity", 2400, "molten oxides")]
    [InlineData("Na:30 K:70 mol%", "liquid-conductivity", 400, "Electrons")]
    [InlineData("water:50 ethylene glycol:50 wt%", "liquid-viscosity", 300, "dry salts")]
    [InlineData("D2O", "liquid-viscosity", 300, "dry salts")]
    [InlineData("C6H12O2", "liquid-viscosity", 300, "SMILES")]
    [InlineData("RbReO4", "liquid-viscosity", 300, "outside the range")]
    public void What_cannot_be_told_is_refused(string text, string property, double kelvin, string says) =>
        Assert.Contains(says, Assert.Throws<RefusalException>(() => Ask(text, property, kelvin)).Message);

    [Fact]
    public void Points_alone_give_a_curve_through_them()
    {
        MeasuredPoint[] points =
        [
            MeasuredPoint.Liquid(DynamicViscosity.Parse("4 mPa·s", InvariantCulture), Kelvin(300)),
            MeasuredPoint.Liquid(DynamicViscosity.Parse("1 cP", InvariantCulture), Kelvin(400)),
        ];

        // Halfway in 1/T, Arrhenius's line is at the geometric mean.
        Near(2e-3, Ask("water:50 ethylene glycol:50 wt%", "liquid-viscosity", 2400.0 / 7, points).Value, 1e-9);
    }

    [Fact]
    public void An_estimate_passes_through_a_point_and_is_surest_there()
    {
        var point = MeasuredPoint.Liquid(DynamicViscosity.FromPascalSeconds(5e-3), Kelvin(900));

        var (near, far) = (
            Ask("RbReO4", "liquid-viscosity", 900, point),
            Ask("RbReO4", "liquid-viscosity", 1200, point)
        );

        Near(5e-3, near.Value, 1e-12);
        Assert.True(far.Value < near.Value);
        Assert.True(near.High / near.Value < 1.05 && far.High / far.Value > 1.2);
    }

    [Fact]
    public void A_viscosity_in_the_wrong_unit_is_doubted()
    {
        var point = MeasuredPoint.Liquid(DynamicViscosity.FromPascalSeconds(2), Kelvin(650));

        Warns("Is it in mPa s?", Ask("NaNO3", "liquid-viscosity", 650, point).Warnings);
    }

    [Theory]
    [InlineData("2 W/mK", 2)]
    [InlineData("2 W m-1 K-1", 2)]
    [InlineData("140 mW/(m·K)", 0.14)]
    [InlineData("4.01 W/(cm K)", 401)]
    [InlineData("1 BTU/(hr ft °F)", 1.730735)]
    public void A_conductivity_is_read_in_its_usual_units(string text, double watts) =>
        Near(watts, ThermalConductivity.Parse(text, InvariantCulture).WattsPerMetreKelvin, 1e-6);

    private static Estimate Ask(string text, string property, double kelvin, params MeasuredPoint[] points)
    {
        var conditions = new Conditions { Temperature = Kelvin(kelvin), Points = points };
        return Estimator.Run(Named[property], Substance.Parse(text), conditions, method: null).Value;
    }
}

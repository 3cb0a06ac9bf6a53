using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

public class ReactionTests
{
    // The columns log Kf of the NIST-JANAF tables.
    [Theory]
    [InlineData("C + O2 = CO2", 400, 51.539)]
    [InlineData("C + O2 = CO2", 3000, 6.886)]
    [InlineData("H2 + 1/2 O2 = H2O", 298.15, 41.546)]
    [InlineData("H2 + 1/2 O2 = H2O", 1000, 10.060)]
    [InlineData("Na + 1/2 Cl2 = NaCl", 600, 30.948)]
    [InlineData("Na + 1/2 Cl2 = NaCl", 1400, 10.238)]
    [InlineData("Na + 1/2 Cl2 = NaCl(l)", 2000, 5.098)]
    [InlineData("Si + O2 = SiO2", 1000, 38.145)]
    [InlineData("Si + O2 = SiO2", 2200, 12.172)]
    public void Log_K_is_within_2500_J_of_JANAF(string equation, double kelvin, double log10K) =>
        Near(log10K, Reaction.Parse(equation).Evaluate(Kelvin(kelvin)).Log10K, 2500 / (19.145 * kelvin));

    // Where the handbooks have the lime kiln, Boudouard's equilibrium, boiling water and the contact process turn.
    [Theory]
    [InlineData("CaCO3 = CaO + CO2", 1165, 15)]
    [InlineData("C + CO2 = 2 CO", 973, 5)]
    [InlineData("H2O(l) = H2O(g)", 372.8, 1)]
    [InlineData("2 SO2 + O2 = 2 SO3", 1050, 15)]
    [InlineData("N2O4 = 2 NO2", 325, 3)]
    public void It_turns_where_it_is_known_to(string equation, double kelvin, double within) =>
        Near(kelvin, Reaction.Parse(equation).TurningPoints().Single().Kelvin, within);

    [Fact]
    public void Hesss_law_and_Gibbs_Helmholtz_hold()
    {
        (string First, string Second, string Sum)[] cycles =
        [
            ("2 C + O2 = 2 CO", "2 CO + O2 = 2 CO2", "2 C + 2 O2 = 2 CO2"),
            ("2 Zn + O2 = 2 ZnO", "2 ZnO + 2 H2 = 2 Zn + 2 H2O", "2 H2 + O2 = 2 H2O"),
            ("La2O3 + Al2O3 = 2 LaAlO3", "2 LaAlO3 + 3 Mg = La2O3 + 2 Al + 3 MgO", "Al2O3 + 3 Mg = 2 Al + 3 MgO"),
        ];
        var random = new Random(29);
        foreach (
            var (first, second, sum) in cycles.Select(cycle =>
                (Reaction.Parse(cycle.First), Reaction.Parse(cycle.Second), Reaction.Parse(cycle.Sum))
            )
        )
        {
            for (var round = 0; round < 100; round++)
            {
                var kelvin = 250 + (1700 * random.NextDouble());
                var point = second.Evaluate(Kelvin(kelvin));
                var other = first.Evaluate(Kelvin(kelvin));
                var slope = (GibbsOverT(kelvin + 1e-3) - GibbsOverT(kelvin - 1e-3)) / 2e-3;

                Near(
                    sum.Evaluate(Kelvin(kelvin)).GibbsEnergy.JoulesPerMole,
                    (point.GibbsEnergy + other.GibbsEnergy).JoulesPerMole,
                    1e-3
                );
                Near(sum.Enthalpy(Kelvin(kelvin)).JoulesPerMole, (point.Enthalpy + other.Enthalpy).JoulesPerMole, 1e-3);
                Near(point.Enthalpy.JoulesPerMole, -kelvin * kelvin * slope, 1, $"{second} at {kelvin} K");
            }

            double GibbsOverT(double kelvin) => second.Evaluate(Kelvin(kelvin)).GibbsEnergy.JoulesPerMole / kelvin;
        }
    }

    [Fact]
    public void A_species_on_both_sides_cancels_with_its_error()
    {
        Assert.True(Reaction.Parse("C + O2 = CO2").TryInterval(Kelvin(800), out var low, out var high));
        Assert.True(
            Reaction
                .Parse("C + O2 + 3 LiFePO4 = CO2 + 3 LiFePO4")
                .TryInterval(Kelvin(800), out var sameLow, out var sameHigh)
        );

        Assert.Equal((low, high), (sameLow, sameHigh));
        Assert.InRange(25.829, low.Log10K - 0.01, high.Log10K + 0.01);
    }

    [Fact]
    public void A_doubt_of_the_sign_comes_first()
    {
        var estimated = Reaction.Parse("La2O3 + Al2O3 = 2 LaAlO3");

        Assert.True(estimated.TryInterval(Kelvin(1000), out var low, out var high));
        Assert.True(low.GibbsEnergy.JoulesPerMole < 0 && high.GibbsEnergy.JoulesPerMole > 0);
        Assert.StartsWith("The sign of ΔG is in doubt", estimated.Warnings(Kelvin(1000))[0]);
        Assert.Empty(Reaction.Parse("C + O2 = CO2").Warnings(Kelvin(1000)));
    }

    [Fact]
    public void Evaluating_allocates_nothing()
    {
        var reaction = Reaction.Parse("ZnO + C = Zn + CO");
        reaction.Evaluate(Kelvin(1000));

        Assert.Equal(0, Allocated(() => reaction.Evaluate(Kelvin(1500))));
        Assert.Equal(0, Allocated(() => reaction.TryEvaluate(Kelvin(400), out _, out _)));
    }

    // Glassman's flame in air with no dissociation, and thermite, which its boiling iron holds.
    [Theory]
    [InlineData("CH4 + 2 O2 + 7.52 N2 = CO2 + 2 H2O + 7.52 N2", 2326)]
    [InlineData("CH4 + 2 O2 + 7.52 N2 = CO2 + 2 H2O(l) + 7.52 N2", 2326)]
    [InlineData("2 Al + Fe2O3 = Al2O3 + 2 Fe", 3135)]
    [InlineData("CaO + 8 H2O = Ca(OH)2 + 7 H2O", 373.15)]
    public void The_products_heat_up_through_melting_and_boiling(string equation, double kelvin) =>
        Near(kelvin, Reaction.Parse(equation).AdiabaticTemperature(Temperature.Standard).Kelvin, 0.003 * kelvin);

    [Fact]
    public void No_heat_is_needed_to_reach_the_adiabatic_temperature()
    {
        var reaction = Reaction.Parse("3 Zn + Fe2O3 + 2 Sn + 2 N2 = 3 ZnO + 2 Fe + 2 Sn + 2 N2");
        var start = Kelvin(400);

        var duty = reaction.Heat(start, reaction.AdiabaticTemperature(start));

        Near(0, duty.Value, 1e-2);
        Assert.Equal(HeatKind.Reaction, duty.Parts[0].Kind);
        Assert.Contains(duty.Parts, part => part is { Kind: HeatKind.Latent, Component: "Sn" });
    }

    [Fact]
    public void The_heat_is_the_same_whether_it_reacts_first_or_last()
    {
        var reaction = Reaction.Parse("CaCO3 = CaO + CO2");
        var (cold, hot) = (Temperature.Standard, Kelvin(1173.15));
        var duty = reaction.Heat(cold, hot);

        Near(
            HeatDuty.Between(Substance.Parse("CaCO3"), cold, hot).Value + reaction.Enthalpy(hot).JoulesPerMole,
            duty.Value,
            1e-3
        );
        Near(duty.Value / 0.100087, duty.ValuePerKilogram, 100);
        Near(178_300, reaction.Heat(cold, cold).Parts.Single().Value, 1000);
    }

    [Theory]
    [InlineData("C8H18 + O2 = CO2 + H2O", 300, "octane")]
    [InlineData("SO + O2 = SO2", 300, "may be a gas")]
    [InlineData("H2 + O2 = H2O", 4000, "extrapolat")]
    [InlineData("H2 + O2 = H2O", -5, "temperature")]
    public void What_has_no_data_is_refused(string equation, double kelvin, string says)
    {
        Assert.False(Reaction.Parse(equation).TryEvaluate(Kelvin(kelvin), out _, out var refusal));
        Assert.Contains(says, refusal.Message);
    }

    [Fact]
    public void A_users_table_serves_a_species()
    {
        const string Table =
            "formula,state,from_K,to_K,a,formation_enthalpy,entropy\nLaAlO3,solid,273,1500,110,-1800000,85";
        var reaction = Reaction.Parse("2 La + 2 Al + 3 O2 = 2 LaAlO3").Using([Method.FromTable("lab", Table)]);

        Near(-3_600_000, reaction.Enthalpy(Temperature.Standard).JoulesPerMole, 1e-3);
        Assert.False(reaction.TryInterval(Temperature.Standard, out _, out _));
    }

    [Fact]
    public void Every_tabulated_compound_forms_from_its_elements_with_its_own_formation_enthalpy()
    {
        var checkedCount = 0;
        foreach (
            var compound in CommonFormulas()
                .Where((_, index) => index % 5 == 0)
                .Select(formula => Substance.Parse(formula))
        )
        {
            var elements = compound.Composition.Atoms.Select(atom =>
                atom.Element is "H" or "D" or "N" or "O" or "F" or "Cl" or "Br" or "I"
                    ? $"{atom.Count / 2} {atom.Element}2"
                    : $"{atom.Count} {atom.Element}"
            );
            if (
                Reaction.TryParse($"{string.Join(" + ", elements)} = 1 {compound}", out var reaction, out _)
                && reaction.TryEvaluate(Temperature.Standard, out var point, out _)
                && Estimator.TryEstimate(
                    Property.FormationEnthalpy,
                    compound,
                    out var own,
                    out _,
                    method: Method.Reference
                )
            )
            {
                checkedCount++;
                Near(own.Value, point.Enthalpy.JoulesPerMole, 1, $"{reaction}");
            }
        }

        Assert.True(checkedCount > 120, $"{checkedCount}");
    }

    [Theory]
    [InlineData("CaCO3", 1200, "gives off CO2 above about 11")]
    [InlineData("NaHCO3", 150, "2 NaHCO3 = Na2CO3 + CO2 + H2O(g)")]
    [InlineData("Mg(OH)2", 400, "gives off H2O")]
    [InlineData("CuSO4.5H2O", 150, "gives off H2O")]
    [InlineData("MgH2", 400, "gives off H2")]
    [InlineData("CuSO4", 900, "gives off SO2 and O2")]
    [InlineData("Ca(NO3)2", 800, "gives off NO2 and O2")]
    [InlineData("MnO2", 600, "gives off O2")]
    [InlineData("silver oxide", 400, "gives off O2")]
    [InlineData("Ag2O(s)", 400, "gives off O2")]
    [InlineData("Ag4O2", 400, "Ag4O2 = 4 Ag + O2")]
    [InlineData("CaCO3:80 SiO2:20 wt%", 1200, "CaCO3 = CaO + CO2")]
    [InlineData("CaCO3", 800, null)]
    [InlineData("Na2CO3", 1200, null)]
    [InlineData("Na2SO4", 1300, null)]
    [InlineData("NaOH", 900, null)]
    [InlineData("Al2O3", 2000, null)]
    [InlineData("NiAl2O4", 1000, null)]
    [InlineData("Solar Salt", 600, null)]
    [InlineData("AgNO3", 420, null)]
    [InlineData("Na2SO4.10H2O", 80, null)]
    [InlineData("La2(CO3)3", 1200, null)]
    public void A_compound_that_gives_off_a_gas_says_so(string text, double celsius, string? says)
    {
        var duty = HeatDuty.Between(Substance.Parse(text), Temperature.Standard, Temperature.FromCelsius(celsius));
        var warnings = duty.TypedWarnings.Where(warning => warning.Kind == WarningKind.Decomposes).Texts();

        Assert.Equal(says is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, warning => Assert.Contains(says!, warning));
    }
}

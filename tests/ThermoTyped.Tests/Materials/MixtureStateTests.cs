using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>Mixtures whose components are each in their own state.</summary>
public class MixtureStateTests
{
    private const string FlueGas = "N2:72 CO2:12 H2O:12 O2:4 mol%";

    // Cantera for the gases, and Zavoico (2001) for the nitrates.
    [Theory]
    [InlineData(FlueGas, 150, 900, 900)]
    [InlineData("N2:72 CO2:10 H2O(g):16 O2:2 mol%", 150, 900, 923)]
    [InlineData("H2:50 H2O:50 mol%", 600, 800, 710)]
    [InlineData("NaNO3:60 KNO3:40 wt%", 350, 550, 304)]
    public void It_agrees_with_other_sources_and_warns_of_nothing(string text, double from, double to, double expected)
    {
        var duty = Heat(text, from, to);
        var kilograms = duty.Substance.MolarMass.KilogramsPerMole;

        Assert.InRange(1e3 * expected * kilograms, duty.Low!.Value, duty.High!.Value);
        Assert.All(duty.TypedWarnings, warning => Assert.Equal(WarningWeight.Note, warning.Weight));
    }

    [Fact]
    public void Below_its_solidus_its_heat_is_the_weighted_sum_of_its_components_heats()
    {
        // None of these dissolves in water or loses a magnetic peak, and a gas carries no vapour of another family.
        string[][] families =
        [
            ["SiO2", "H2O", "Al", "Si", "CaCO3", "Sn", "graphite", "LaAlO3", "toluene"],
            ["NaCl", "KNO3", "LiF", "Na2SO4", "Al2O3", "Cu", "Na", "I2", "NaOH"],
            ["N2", "CO2", "H2", "CH4", "Ar", "MgO", "SiC"],
        ];
        var random = new Random(28);
        for (var round = 0; round < 90; round++)
        {
            var parts = families[round % 3]
                .OrderBy(_ => random.Next())
                .Take(random.Next(2, 5))
                .Select(text => (Substance: Substance.Parse(text), Share: 0.01 + random.NextDouble()))
                .ToList();
            var mixture = Substance.Mix(MixtureBasis.Mass, parts);
            var solidus = JointMelting.Of(SubstanceData.Of(mixture, Method.Recommended))?.Solidus.Value;
            var range = Math.Min(900, (solidus ?? double.MaxValue) - 280);
            var (from, to) = (Kelvin(280 + (range * random.NextDouble())), Kelvin(280 + (range * random.NextDouble())));
            var sum = parts.Sum(part => part.Share * HeatDuty.Between(part.Substance, from, to).ValuePerKilogram);

            var duty = HeatDuty.Between(mixture, from, to);

            Near(sum / parts.Sum(part => part.Share), duty.ValuePerKilogram, 1e-3, $"{mixture} from {from} to {to}");
        }
    }

    [Fact]
    public void Each_change_names_its_component_and_the_liquid_fraction_is_by_mass()
    {
        var alloy = Material.Create(Substance.Parse("Al:88 Si:12 wt%"));
        double[] kelvins = [900, 1000, 1750];
        var fractions = new double[3];

        alloy.LiquidFraction(kelvins, fractions);

        Assert.Equal([0, 0.88, 1], fractions.Select(fraction => Math.Round(fraction, 9)));
        Near(0.88, alloy.State(alloy.Enthalpy(Kelvin(1000))).LiquidFraction, 1e-9);
        Assert.Equal(
            ["Al", "Si"],
            Heat("Al:88 Si:12 wt%", 25, 1500)
                .Parts.Where(part => part.Kind == HeatKind.Latent)
                .Select(part => part.Component)
        );
    }

    [Theory]
    [InlineData("Sn:60 Pb:40 wt%", 280, true)]
    [InlineData("Sn:60 Pb:40 wt%", 60, false)]
    [InlineData("Sn:60 Pb:40 wt%", 400, false)]
    [InlineData("NaNO3:60 KNO3:40 wt%", 280, false)]
    [InlineData("NaNO3:60 graphite:40 wt%", 280, false)]
    public void Like_components_may_melt_together_where_a_heat_ends(string text, double to, bool warns) =>
        Assert.Equal(
            warns,
            Heat(text, 25, to).TypedWarnings.Any(warning => warning.Kind == WarningKind.ChangesTogether)
        );

    [Fact]
    public void A_vapour_condenses_below_its_dew_point()
    {
        var condensing = Heat(FlueGas, 150, 20).Parts.Single(part => part.Kind == HeatKind.Latent);

        // By the steam tables, water has 0.12 atm at 49.7 °C. At 20 °C it has 2339 Pa, and 44.2 kJ/mol to evaporate.
        const double Saturated = 2339.0 / 101_325;
        const double Condensed = 0.12 - (0.88 * Saturated / (1 - Saturated));
        Near(49.7, condensing.From.Celsius, 0.5);
        Assert.Equal(("gas to liquid", "H2O"), (condensing.Phase, condensing.Component));
        Assert.DoesNotContain(Heat(FlueGas, 150, 55).Parts, part => part.Kind == HeatKind.Latent);

        // Another way to the same end: cool all of it as a gas, and then condense at 20 °C.
        var asGas = Heat("N2:72 CO2:12 H2O(g):12 O2:4 mol%", 20, 150).Value;
        Near(-asGas - (Condensed * 44_200), Heat(FlueGas, 150, 20).Value, 30);
    }

    [Fact]
    public void Heats_add_up_across_frost_dew_and_two_vapours()
    {
        const string Text = "N2:70 H2O:20 toluene:10 mol%";
        var material = Material.Create(Substance.Parse(Text));
        var whole = Heat(Text, -10, 120).Value;

        Near(whole, Heat(Text, -10, 37).Value + Heat(Text, 37, 120).Value, 1e-3);
        Near(
            whole,
            material.Enthalpy(Kelvin(393.15)).JoulesPerMole - material.Enthalpy(Kelvin(263.15)).JoulesPerMole,
            1e-3
        );
        Near(310, material.State(material.Enthalpy(Kelvin(310))).Temperature.Kelvin, 1e-6);
    }

    [Fact]
    public void A_filler_stays_solid_in_the_melt()
    {
        var mixture = Substance.Parse("NaNO3:50 MgO:50 wt%");
        var options = new MaterialOptions { MeltingPoint = Kelvin(580), MushyWidth = 10 };
        var fusion = Estimator.Estimate(Property.FusionEnthalpy, mixture, new() { MeltingPoint = Kelvin(580) });
        var material = Material.Create(mixture, options);
        var latent = HeatDuty
            .Between(mixture, Kelvin(560), Kelvin(600), options)
            .Parts.Single(part => part.Kind == HeatKind.Latent);

        // Half of sodium nitrate's 178 kJ/kg.
        Near(89e3, fusion.ValuePerKilogram!.Value, 1e3);
        Near(fusion.Value, latent.Value, 1e-6);
        Near(0.25, material.LiquidFraction(Kelvin(580)), 1e-9);
        Near(0.5, material.LiquidFraction(Kelvin(600)), 1e-9);
        Warns("MgO does not dissolve", fusion.Warnings);
        Warns("MgO does not dissolve", material.Warnings);
    }

    [Theory]
    [InlineData("octadecane:85 graphite:15 wt%", 301, true)]
    [InlineData("octadecane:85 Al:15 wt%", 301, true)]
    [InlineData("Al:80 SiC:20 wt%", 933, true)]
    [InlineData("Al:88 Si:12 wt%", 850, false)]
    [InlineData("Fe:95.7 C:4.3 wt%", 1420, false)]
    [InlineData("Na3AlF6:90 Al2O3:10 wt%", 1235, false)]
    [InlineData("LiF:80 CaF2:20 mol%", 1040, false)]
    [InlineData("NaCl:23 water:77 wt%", 252, false)]
    public void Only_what_cannot_dissolve_is_a_filler(string text, double melting, bool hasFiller)
    {
        var material = Material.Create(Substance.Parse(text), new() { MeltingPoint = Kelvin(melting) });

        Assert.Equal(hasFiller, material.LiquidFraction(Kelvin(melting + 10)) < 1);
    }

    [Fact]
    public void A_stainless_steel_has_no_magnetic_peak()
    {
        var steel = Substance.Parse("Fe:74 Cr:18 Ni:8 wt%");
        var nearCuriePoint = Estimator.Estimate(Property.SolidHeatCapacity, steel, At(1000));
        var kilograms = steel.MolarMass.KilogramsPerMole;

        // Incropera has 611 J/(kg K) for AISI 304 at 1000 K, and 975 for pure iron.
        Assert.InRange(611 * kilograms, nearCuriePoint.Low!.Value, nearCuriePoint.High!.Value);
        Near(nearCuriePoint.Value, Material.Create(steel).HeatCapacity(Kelvin(1000)).JoulesPerMoleKelvin, 1e-9);
        Assert.All(Heat("Fe:74 Cr:18 Ni:8 wt%", 25, 1300).Parts, part => Assert.Equal(HeatKind.Sensible, part.Kind));
        Assert.Contains(Heat("Fe:99 Mn:1 wt%", 25, 1000).Parts, part => part.Kind == HeatKind.Transition);
    }

    // CoolProp's correlations for the solutions.
    [Theory]
    [InlineData("CaCl2:25 water:75 wt%", 0, 40, 117)]
    [InlineData("ethanol:25 water:75 wt%", 10, 40, 129)]
    [InlineData("LiBr:55 water:45 wt%", 30, 90, 123)]
    public void A_solution_is_an_estimated_liquid_whose_interval_holds_the_measurement(
        string text,
        double from,
        double to,
        double measured
    )
    {
        var duty = Heat(text, from, to);
        var middle = Estimator.Estimate(Property.LiquidHeatCapacity, duty.Substance, At(273.15 + ((from + to) / 2)));
        var perMole = 1e3 * measured * duty.Substance.MolarMass.KilogramsPerMole;

        Assert.InRange(perMole, duty.Low!.Value, duty.High!.Value);
        Assert.InRange(perMole / (to - from), middle.Low!.Value, middle.High!.Value);
        Assert.Equal(ValueSource.Estimated, middle.Source);
        Assert.All(duty.Parts, part => Assert.Equal(("liquid", ValueSource.Estimated), (part.Phase, part.Source)));
        Warns("not the sum of its parts", duty.Warnings);
    }

    // In kJ/mol: the solute's formation enthalpy in about so much water, model-labelled after the NBS tables.
    [Theory]
    [InlineData("NaOH", 10, -470)]
    [InlineData("H2SO4", 5, -871)]
    [InlineData("CaCl2", 50, -874)]
    [InlineData("KNO3", 50, -463)]
    [InlineData("ethanol", 50, -288)]
    public void A_solutions_formation_enthalpy_allows_for_the_heat_of_solution(
        string solute,
        int waters,
        double dissolved
    )
    {
        const double OfWater = -285.83;
        var solution = Substance.Parse($"{solute}:1 water:{waters}", MixtureBasis.Moles);
        var measured = 1e3 * (dissolved + (waters * OfWater)) / (1 + waters);

        var estimate = Estimator.Estimate(Property.FormationEnthalpy, solution);

        Assert.InRange(measured, estimate.Low!.Value, estimate.High!.Value);
        Assert.Equal(("liquid", ValueSource.Estimated), (estimate.Phase, estimate.Source));
    }

    // In J/(mol K), model-labelled after the calorimetry of Giauque and his co-workers.
    [Theory]
    [InlineData("CO2", 150, 48)]
    [InlineData("NH3", 150, 39)]
    [InlineData("SO2", 150, 56)]
    [InlineData("Cl2", 150, 51)]
    [InlineData("HCl", 120, 43)]
    public void The_interval_of_a_frozen_gas_holds_the_measurement(string gas, double kelvin, double measured)
    {
        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse(gas), At(kelvin));

        Assert.InRange(measured, estimate.Low!.Value, estimate.High!.Value);
        Warns("probably too low", estimate.Warnings);
    }

    // In kg/m³, model-labelled after the CRC Handbook for the gases, IAPWS-95 for water at saturation,
    // Davison (1968) for lithium, and Desyatnik and others (1975) for UCl3.
    [Theory]
    [InlineData("H2", 20, 70.8)]
    [InlineData("N2", 77, 807)]
    [InlineData("O2", 90, 1141)]
    [InlineData("SO2", 263, 1460)]
    [InlineData("H2O", 473.15, 865)]
    [InlineData("H2O", 523.15, 799)]
    [InlineData("Li", 1000, 462)]
    [InlineData("UCl3", 1280, 4426)]
    public void The_interval_of_a_liquid_holds_its_density(string formula, double kelvin, double measured)
    {
        var estimate = Estimator.Estimate(
            Property.LiquidDensity,
            Substance.Parse(formula),
            At(kelvin) with
            {
                Extrapolate = true,
            }
        );

        Assert.InRange(measured, estimate.Low!.Value, estimate.High!.Value);
    }

    [Theory]
    [InlineData(243, true)]
    [InlineData(280, false)]
    public void A_cold_brine_may_have_frozen(double kelvin, bool isWarned)
    {
        var estimate = Estimator.Estimate(
            Property.LiquidHeatCapacity,
            Substance.Parse("NaCl:3.5 water:96.5 wt%"),
            At(kelvin)
        );

        Assert.Equal(isWarned, estimate.Warnings.Any(warning => warning.Contains("started to freeze")));
    }

    [Fact]
    public void A_brine_is_exported_with_the_formation_enthalpy_of_its_estimate()
    {
        var brine = Substance.Parse("NaCl:10 water:90 wt%");

        var standard = StandardState.Of(Material.Create(brine).Plan, needsFormation: true).Value;

        Assert.Equal(Estimator.Estimate(Property.FormationEnthalpy, brine).Value, standard.Formation.Value, 1e-6);
    }

    // In J/(kg K), model-labelled after Williams, Toth and Clarno (2006).
    [Theory]
    [InlineData("FLiBe", 2386)]
    [InlineData("FLiNaK", 1884)]
    public void The_interval_of_a_melt_of_fluorides_holds_the_measurement(string name, double measured)
    {
        var duty = Heat(name, 600, 700);
        var estimate = Estimator.Estimate(Property.LiquidHeatCapacity, duty.Substance, At(973));
        var perMole = measured * duty.Substance.MolarMass.KilogramsPerMole;

        Assert.InRange(perMole, estimate.Low!.Value, estimate.High!.Value);
        Assert.InRange(100 * perMole, duty.Low!.Value, duty.High!.Value);
        Assert.Equal(ValueSource.Estimated, estimate.Source);
    }

    [Theory]
    [InlineData("ethanol:50 heptane:50 mol%", 298, ValueSource.Estimated)]
    [InlineData("ethanol:50 methanol:50 mol%", 298, ValueSource.Tabulated)]
    [InlineData("benzene:50 toluene:50 mol%", 300, ValueSource.Tabulated)]
    [InlineData("Solar Salt", 673, ValueSource.Tabulated)]
    public void Only_like_liquids_have_a_tabulated_sum(string text, double kelvin, ValueSource source) =>
        Assert.Equal(source, Estimator.Estimate(Property.LiquidHeatCapacity, Substance.Parse(text), At(kelvin)).Source);

    // The first three are liquid there.
    [Theory]
    [InlineData("Na:22 K:78 wt%", 300, true)]
    [InlineData("Pb:44.5 Bi:55.5 wt%", 450, true)]
    [InlineData("Ga:75 In:25 wt%", 298, true)]
    [InlineData("Fe:70 Cr:19 Ni:11 wt%", 900, false)]
    public void An_alloy_that_may_have_melted_is_no_solid_in_silence(string text, double kelvin, bool isInDoubt)
    {
        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse(text), At(kelvin));

        Assert.Equal(isInDoubt, estimate.Warnings.Any(warning => warning.Contains("is in doubt")));
    }

    [Theory]
    [InlineData("HF", "pairs up")]
    [InlineData("N2O4", "splits")]
    public void A_vapour_that_is_other_than_its_formula_is_warned_of(string gas, string says) =>
        Warns(says, Estimator.Estimate(Property.GasHeatCapacity, Substance.Parse(gas), At(320)).Warnings);

    [Fact]
    public void A_solid_does_not_melt_at_an_estimate_inside_its_table()
    {
        var duty = Heat("kaolinite", 25, 900);

        Assert.All(duty.Parts, part => Assert.Equal("solid", part.Phase));
        Warns("in doubt", duty.Warnings);
    }

    [Fact]
    public void A_gas_that_may_be_dissolved_needs_its_state()
    {
        Refused(RefusalKind.MissingInput, () => Heat("NH3:25 water:75 wt%", 20, 40), "(l)", "(g)");
        Assert.Equal("liquid", Heat("NH3(l):25 water:75 wt%", 20, 40).Parts.Single().Phase);
    }

    [Fact]
    public void A_default_estimate_has_no_value_of_a_state_that_the_mixture_is_not_in()
    {
        List<string> Phases(string text, double kelvin) =>
            [
                .. new EstimateQuery(Substance.Parse(text), new()) { Kelvins = [kelvin] }
                    .Run()
                    .Answers.Where(answer => !answer.Finding.Property.IsOfStableState)
                    .Select(answer => answer.Estimate.Phase)
                    .Distinct(),
            ];

        Assert.Equal(["gas"], Phases(FlueGas, 423));
        Assert.Equal(["mixed"], Phases("SiO2:90 H2O:10 wt%", 300));
        Assert.Equal(["liquid"], Phases("LiBr:55 water:45 wt%", 333));
    }

    private static HeatDuty Heat(string text, double from, double to) =>
        HeatDuty.Between(Substance.Parse(text), Temperature.FromCelsius(from), Temperature.FromCelsius(to));
}

namespace ThermoTyped.Tests;

/// <summary>Expected values are from the JANAF tables, CODATA's key values and the CRC Handbook.</summary>
public class ReferenceTests
{
    private static readonly Property SolidCp = Property.SolidHeatCapacity;

    [Theory]
    [InlineData("water", "liquid-cp", 298.15, 4184)]
    [InlineData("graphite", "solid-cp", 298.15, 710)]
    [InlineData("aluminium", "solid-cp", 298.15, 897)]
    [InlineData("ice", "solid-cp", 263.15, 2030)]
    [InlineData("mercury", "liquid-cp", 298.15, 139.5)]
    [InlineData("nitrogen", "gas-cp", 298.15, 1040)]
    [InlineData("bromine", "liquid-cp", 298.15, 473.6)]
    [InlineData("CO2", "gas-cp", 298.15, 843.7)]
    public void A_heat_capacity_per_kilogram_is_the_handbooks(
        string text,
        string property,
        double kelvin,
        double expected
    )
    {
        var found = Ask(text, Property.All.Single(one => one.Name == property), kelvin);

        Near(expected, found.ValuePerKilogram!.Value, 0.005 * expected);
        Assert.Equal(("reference", ValueSource.Tabulated), (found.Method, found.Source));
        Assert.InRange(
            expected,
            found.Low!.Value / found.Substance.MolarMass.KilogramsPerMole,
            found.High!.Value / found.Substance.MolarMass.KilogramsPerMole
        );
    }

    [Fact]
    public void Iron_has_its_magnetic_peak() => Near(54.4, Ask("Fe", SolidCp, 1000).Value, 0.03 * 54.4);

    [Fact]
    public void A_heat_of_melting_needs_no_melting_point()
    {
        var heat = Ask("KNO3", Property.FusionEnthalpy);

        Near(9800, heat.Value, 1e-6);
        Assert.Equal("solid to liquid", heat.Phase);
        Assert.Empty(heat.Warnings);
    }

    [Fact]
    public void A_far_melting_point_makes_the_heat_an_estimate_whose_interval_holds_the_tables()
    {
        var heat = Estimator.Estimate(
            Property.FusionEnthalpy,
            Substance.Parse("KNO3"),
            new() { MeltingPoint = Kelvin(400) }
        );

        Near(9800 * 400 / 607.7, heat.Value, 1e-6);
        Assert.Equal(ValueSource.Estimated, heat.Source);
        Assert.InRange(9800, heat.Low!.Value, heat.High!.Value);
        Warns("607.7 K", heat.Warnings);
    }

    [Theory]
    [InlineData("CO2", -393.51, "gas")]
    [InlineData("NO2", 34.19, "gas")]
    [InlineData("ozone", 141.8, "gas")]
    [InlineData("O2", 0, "gas")]
    [InlineData("Hg", 0, "liquid")]
    [InlineData("H2O", -285.83, "liquid")]
    [InlineData("H2O(g)", -241.83, "gas")]
    [InlineData("CH4", -74.6, "gas")]
    [InlineData("methane", -74.6, "gas")]
    [InlineData("MgO", -601.6, "solid")]
    public void A_formation_enthalpy_names_its_state(string text, double kilojoules, string phase)
    {
        var found = Ask(text, Property.FormationEnthalpy);

        Near(1000 * kilojoules, found.Value, 50);
        Assert.Equal(phase, found.Phase);
        Assert.DoesNotContain(found.Warnings, warning =>
            warning.Contains("equilibria") || warning.Contains("SMILES") && text == "CH4"
        );
    }

    [Fact]
    public void A_gas_entropy_follows_the_standard_pressure()
    {
        var argon = Substance.Parse("Ar");
        var atOneBar = Estimator.Estimate(Property.GasEntropy, argon, new() { Pressure = StandardPressure.OneBar });

        Near(154.846, atOneBar.Value, 0.002);
        Near(154.846 - (R * Math.Log(1.01325)), Estimator.Estimate(Property.GasEntropy, argon).Value, 0.002);
    }

    [Theory]
    [InlineData("P2O5", "P4O10", 0.5)]
    [InlineData("VO2", "V2O4", 0.5)]
    [InlineData("Al2Cl6", "AlCl3", 2)]
    [InlineData("CaO·H2O", "Ca(OH)2", 1)]
    [InlineData("O3NNa", "NaNO3", 1)]
    [InlineData("sodium nitrate", "NaNO3", 1)]
    [InlineData("S8", "S", 8)]
    [InlineData("white phosphorus", "P", 4)]
    public void A_compound_is_found_by_its_composition_and_scaled(string text, string listed, double multiple)
    {
        foreach (
            var property in new[]
            {
                SolidCp,
                Property.SolidEntropy,
                Property.FormationEnthalpy,
                Property.FusionEnthalpy,
            }
        )
        {
            var found = Ask(text, property);
            Assert.Equal("reference", found.Method);
            Near(multiple * Ask(listed, property).Value, found.Value, 1e-6);
        }
    }

    [Theory]
    [InlineData("N3O6")]
    [InlineData("O4")]
    [InlineData("T2O")]
    [InlineData("LiD")]
    [InlineData("C60")]
    [InlineData("S3")]
    [InlineData("Fe0.95O")]
    [InlineData("H4O4")]
    [InlineData("BH3")]
    public void Another_molecule_or_isotope_is_not_taken_for_a_tabulated_one(string text)
    {
        foreach (var property in Method.Reference.Properties)
        {
            Refused(RefusalKind.NotCovered, () => Ask(text, property, method: Method.Reference), "no entry");
        }
    }

    [Fact]
    public void An_ion_is_not_the_neutral_molecule()
    {
        var nitrite = Substance.FromSplit("NO2-:1", allowUnbalanced: true);
        Assert.False(
            Estimator.TryEstimate(Property.FormationEnthalpy, nitrite, out _, out _, method: Method.Reference)
        );
    }

    [Fact]
    public void Water_as_SMILES_is_water()
    {
        var found = Estimator.Estimate(Property.LiquidHeatCapacity, Substance.FromSmiles("O"));

        Assert.Equal(Ask("H2O", Property.LiquidHeatCapacity).Value, found.Value);
        Assert.Equal(Kelvin(273.15), Material.Create(Substance.FromSmiles("O")).MeltingPoint);
    }

    [Theory]
    [InlineData("γ-Al2O3", true)]
    [InlineData("Al2O3(gamma)", true)]
    [InlineData("diamond", true)]
    [InlineData("C(cr, diamond)", true)]
    [InlineData("anatase", true)]
    [InlineData("aragonite", true)]
    [InlineData("c-BN", true)]
    [InlineData("cristobalite", true)]
    [InlineData("silica (tridymite)", true)]
    [InlineData("phosphorus (red)", true)]
    [InlineData("α-Al2O3", false)]
    [InlineData("alpha-Fe2O3", false)]
    [InlineData("corundum", false)]
    [InlineData("graphite", false)]
    [InlineData("quartz", false)]
    [InlineData("silica", false)]
    [InlineData("rutile", false)]
    public void A_crystal_form_that_the_table_lacks_gets_a_warning(string text, bool isLacking) =>
        Assert.Equal(isLacking, Ask(text, SolidCp).Warnings.Any(warning => warning.Contains("crystal form")));

    [Theory]
    [InlineData("CO2", "solid-cp", 298.15, "is a gas")]
    [InlineData("CO2", "liquid-cp", 298.15, "is a gas")]
    [InlineData("NaNO3", "solid-cp", 900, "is a liquid")]
    [InlineData("NaNO3", "liquid-cp", 400, "is a solid")]
    [InlineData("H2O", "liquid-cp", 500, "is a gas")]
    [InlineData("H2O", "gas-cp", 300, "is a liquid")]
    [InlineData("Hg", "solid-entropy", 298.15, "is a liquid")]
    [InlineData("Hg", "liquid-cp", 700, "boils")]
    [InlineData("Fe2O3", "solid-cp", 2500, "melts, sublimes or decomposes")]
    [InlineData("CaCO3", "liquid-cp", 1700, "No second source")]
    public void A_phase_that_does_not_exist_there_is_answered_with_a_warning(
        string text,
        string property,
        double kelvin,
        string says
    ) => Warns(says, Ask(text, Property.All.Single(one => one.Name == property), kelvin).Warnings);

    [Fact]
    public void A_named_method_keeps_its_own_value_and_is_told_the_real_phase()
    {
        var nitrate = Salt.Parse("NaNO3");
        var found = Estimator.Estimate(Property.SolidHeatCapacity, nitrate, At(900), Mostafa.Method);

        Assert.Equal(Mostafa.HeatCapacity(nitrate, Kelvin(900)).JoulesPerMoleKelvin, found.Value);
        Assert.Equal(ValueSource.Estimated, found.Source);
        Warns("is a liquid", found.Warnings);
    }

    [Theory]
    [InlineData("NaCl", 298.15, -1e-6)]
    [InlineData("NaNO3", 579.6, 1e-6)]
    [InlineData("CuCl2", 675, 1e-6)]
    public void Past_the_table_the_estimate_takes_over_without_a_step(string text, double edge, double offset)
    {
        var beyond = Ask(text, SolidCp, edge + offset);

        Near(Ask(text, SolidCp, edge).Value, beyond.Value, 1e-5);
        Assert.Equal(("reference+fitted", ValueSource.Estimated), (beyond.Method, beyond.Source));
        Warns("Beyond that", beyond.Warnings);
        Refused(RefusalKind.OutOfRange, () => Ask(text, SolidCp, edge + (2e7 * offset), Method.Reference));
    }

    [Fact]
    public void Whatever_the_estimates_answer_is_still_answered()
    {
        var estimates = Method.Recommended.WithoutTables;
        var questions =
            from formula in CommonFormulas()
            from property in Method.Reference.Properties
            from kelvin in new double[] { 273, 280, 1500, 3000 }
            select (
                Substance: Substance.Parse(formula),
                property,
                Conditions: At(kelvin) with
                {
                    MeltingPoint = Kelvin(700),
                    BoilingPoint = Kelvin(300),
                }
            );

        foreach (var (substance, property, conditions) in questions)
        {
            var wasAnswered = Estimator.TryEstimate(property, substance, out _, out _, conditions, estimates);
            var isAnswered = Estimator.TryEstimate(property, substance, out _, out var refusal, conditions);
            Assert.True(isAnswered || !wasAnswered, $"{substance} {property} {conditions.Temperature}: {refusal}");
        }
    }

    [Fact]
    public void The_table_has_every_common_substance_and_no_other_method_uses_it()
    {
        var formulas = CommonFormulas();

        // Glucose stands as a ring and as a chain.
        Assert.Equal(1068, formulas.Count);
        Assert.Equal(463 + 1, CommonSmiles().Count);
        Assert.All(formulas, formula => Assert.False(Method.Reference.Tabulate(Substance.Parse(formula)).IsEmpty));
        Assert.Equal(ValueSource.Estimated, Ask("NaCl", SolidCp, method: Method.Fitted).Source);
        Warns("equilibria", Ask("NaCl", Property.FormationEnthalpy, method: Method.Fitted).Warnings);
    }

    private static Estimate Ask(string text, Property property, double kelvin = 298.15, Method method = null) =>
        Estimator.Run(property, Substance.Parse(text), At(kelvin), method).Value;
}

namespace ThermoTyped.Tests;

/// <summary>Each value is tabulated where there is one, with an interval of its own, and estimated where not.</summary>
public class PartlyKnownTests
{
    private const string Table = """
        # format: 2
        formula,smiles,name,state,from_K,to_K,a,entry_K,entry_enthalpy,entropy,cp_error,entry_K_error,entropy_error
        AgNO2,,,solid,300,300,80,,,128,2%,,3
        AgNO2,,,liquid,,,,450,9000,,,1%,
        LiIO3,,,solid,250,600,90,,,,,,
        ,OCC(O)C(O)C(O)C(O)CO,mannitol,liquid,,,,440,,,,,
        ,OCC(O)C(O)C(O)C(O)CO,galactitol,liquid,,,,461,,,,,
        ,,sorbitol,liquid,,,,368,,,,,
        """;

    private static readonly Method Lab = Method.FromTable("lab", Table);
    private static readonly Substance Nitrite = Substance.FromFormula("AgNO2");

    [Fact]
    public void The_best_known_values_have_narrow_intervals_and_a_lone_weak_one_a_wide()
    {
        var water = Estimator.Estimate(Property.FormationEnthalpy, Substance.FromName("water"));
        var salt = Estimator.Estimate(Property.MeltingPoint, Substance.FromFormula("KCl"));
        var hydrate = Estimator.Estimate(Property.FusionEnthalpy, Substance.FromName("Glauber's salt"));

        Assert.InRange(water.High!.Value - water.Value, 40, 286);
        Assert.InRange(salt.High!.Value - salt.Value, 0.5, 2);
        Assert.InRange(hydrate.High!.Value / hydrate.Value, 1.08, 1.5);
    }

    [Fact]
    public void Every_tabulated_value_has_an_interval_with_a_width()
    {
        var substances = CommonFormulas()
            .Select(formula => Substance.Parse(formula))
            .Concat(CommonSmiles().Select(Substance.FromSmiles));
        var faults =
            from substance in substances
            from property in Method.Reference.Properties
            let found = Estimator.TryEstimate(property, substance, out var estimate, out _, method: Method.Reference)
                ? estimate
                : null
            where found is { Value: not 0 } && !(found.Low < found.Value && found.Value < found.High)
            select $"{substance} {property}";

        Assert.Empty(faults);
    }

    // In kJ/kg, as reviews of heat storage give them.
    [Theory]
    [InlineData("octadecane", 295, 305, 243)]
    [InlineData("erythritol", 380, 400, 340)]
    [InlineData("lauric acid", 310, 325, 180)]
    [InlineData("Glauber's salt", 300, 310, 251)]
    public void A_tabulated_heat_of_melting_serves_with_estimated_curves(
        string name,
        double from,
        double to,
        double heat
    )
    {
        var substance = Substance.FromName(name);
        var parts = HeatDuty.Between(substance, Kelvin(from), Kelvin(to)).Parts;
        var latent = Assert.Single(parts, part => part.Kind == HeatKind.Latent);

        Assert.Equal(ValueSource.Tabulated, latent.Source);
        Assert.Contains(parts, part => part.Source == ValueSource.Estimated);
        Near(heat, latent.Value / substance.MolarMass.GramsPerMole, 0.05 * heat);
    }

    [Fact]
    public void An_estimated_curve_passes_through_one_measured_Cp()
    {
        var there = Cp(300, Lab);
        var hotter = Cp(400, Lab);

        Assert.Equal((80, 78.4, ValueSource.Tabulated), (there.Value, there.Low, there.Source));
        Assert.Equal((ValueSource.Estimated, "lab+fitted"), (hotter.Source, hotter.Method));
        Near(80 * Cp(400, Method.Fitted).Value / Cp(300, Method.Fitted).Value, hotter.Value, 1e-9);
        Near(
            80,
            Material.Create(Nitrite, new() { Methods = [Lab] }).HeatCapacity(Kelvin(300)).JoulesPerMoleKelvin,
            1e-9
        );

        static Estimate Cp(double kelvin, Method method) =>
            Estimator.Estimate(Property.SolidHeatCapacity, Nitrite, At(kelvin), method);
    }

    [Fact]
    public void A_users_errors_are_in_the_unit_of_the_value_or_in_percent()
    {
        Assert.Equal(131, Estimator.Estimate(Property.SolidEntropy, Nitrite, method: Lab).High);
        Assert.Equal(445.5, Estimator.Estimate(Property.MeltingPoint, Nitrite, method: Lab).Low);
        Assert.Null(Estimator.Estimate(Property.FusionEnthalpy, Nitrite, method: Lab).Low);
    }

    [Fact]
    public void An_interval_that_a_table_does_not_give_is_unknown_and_not_zero_wide()
    {
        var options = new MaterialOptions { Methods = [Lab] };
        var iodate = Substance.FromFormula("LiIO3");
        var material = Material.Create(iodate, options);
        var heat = HeatDuty.Between(iodate, Kelvin(300), Kelvin(400), options);

        Assert.False(material.TryHeatCapacityInterval(Kelvin(400), out _, out _));
        Assert.False(material.TryEnthalpyInterval(Kelvin(400), out _, out _));
        Assert.Equal(90, material.HeatCapacityInterval(Kelvin(400)).Low.JoulesPerMoleKelvin);
        Assert.Null(heat.Low);
        Assert.False(heat.Parts[0].HasInterval);

        var nitrite = Material.Create(Nitrite, options);
        Assert.True(nitrite.TryEnthalpyInterval(Kelvin(440), out var low, out var high));
        Assert.Equal(nitrite.EnthalpyInterval(Kelvin(440)), (low, high));
        Assert.False(nitrite.TryEnthalpyInterval(Kelvin(460), out _, out _));
    }

    [Theory]
    [InlineData("OC[C@@H](O)[C@@H](O)[C@H](O)[C@H](O)CO", 440)]
    [InlineData("OC[C@@H](O)[C@@H](O)[C@H](O)[C@@H](O)CO", 368)]
    [InlineData("OCC(O)C(O)C(O)C(O)CO galactitol", 461)]
    public void A_users_stereoisomers_are_told_apart_by_their_names(string smiles, double kelvin) =>
        Assert.Equal(
            kelvin,
            Estimator.Estimate(Property.MeltingPoint, Substance.FromSmiles(smiles), method: Lab).Value
        );

    [Fact]
    public void An_unmarked_SMILES_gets_none_of_a_users_stereoisomers()
    {
        var melting = Estimator.Estimate(
            Property.MeltingPoint,
            Substance.FromSmiles("OCC(O)C(O)C(O)C(O)CO"),
            method: Lab
        );

        Assert.Equal(ValueSource.Estimated, melting.Source);
        Warns("galactitol", melting.Warnings);
    }

    [Fact]
    public void Format_1_keeps_the_newer_columns_for_its_own_notes()
    {
        var old = Method.FromTable("old", "formula,state,from_K,to_K,a,cp_error\nLiIO3,solid,250,600,90,small\n");
        var cp = Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("LiIO3"), method: old);

        Assert.Equal((90, null), (cp.Value, cp.Low));
        Warns("# format: 2", cp.Warnings);
    }

    [Theory]
    [InlineData("formula,state,entropy,entropy_error\nKI,solid,100,0", "must be positive")]
    [InlineData("formula,state,entropy,entropy_error\nKI,solid,100,200", "smaller than its value")]
    [InlineData("formula,state,entropy_error\nKI,solid,2", "needs a value in entropy")]
    [InlineData("formula,state,from_K,to_K,a,cp_error\nKI,solid,300,400,50,2", "must end in %")]
    [InlineData("formula,state,entry_enthalpy\nKI,liquid,24000", "needs the melting point")]
    [InlineData("formula,state,entry_K\nKI,solid,954", "liquid or a gas")]
    [InlineData("formula,state,entropy\nKI,solid,100\nKI,solid,100", "only a curve")]
    [InlineData("formula,cas,state,entropy\nKI,7681-11-1,solid,100", "check digit")]
    [InlineData("name,state,entropy\nunobtainium,solid,100", "no name")]
    public void A_fault_in_a_newer_column_is_refused(string table, string says) =>
        Refused(RefusalKind.Syntax, () => Method.FromTable("lab", $"# format: 2\n{table}\n"), says);
}

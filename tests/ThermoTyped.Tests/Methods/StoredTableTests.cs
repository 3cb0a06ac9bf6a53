namespace ThermoTyped.Tests;

/// <summary>What users stored with release 0.2.0 must open whole. These files may never be edited.</summary>
public class StoredTableTests
{
    [Fact]
    public void A_fitted_table_of_format_2_gives_what_its_release_gave()
    {
        var table = Load("fitted-2/solid-cp.csv");

        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse("LiCl"), At(500), table);

        Near(53.69429278, estimate.Value, 1e-8);
    }

    [Theory]
    [InlineData("AgNO3", "solid-cp", 400, 40 + 72 - 0.625 + 0.32)]
    [InlineData("AgNO3", "solid-cp", 450, 110)]
    [InlineData("AgNO3", "liquid-cp", 500, 130)]
    [InlineData("AgNO3", "melting-point", 300, 483)]
    [InlineData("AgNO3", "fusion-enthalpy", 300, 12_000)]
    [InlineData("AgNO3", "formation-enthalpy", 300, -124_400)]
    [InlineData("AgNO3", "solid-entropy", 300, 140.9)]
    [InlineData("AgNO3", "solid-density", 300, 4350)]
    [InlineData("AgNO3", "liquid-density", 583, 3860)]
    [InlineData("CCCC(C)C", "liquid-cp", 300, 194)]
    public void A_reference_table_of_format_1_gives_every_number(
        string text,
        string name,
        double kelvin,
        double expected
    )
    {
        var substance = text == "AgNO3" ? Substance.FromFormula(text) : Substance.FromSmiles(text);
        var property = Property.All.Single(property => property.Name == name);

        var estimate = Estimator.Run(property, substance, At(kelvin), Load("reference-1/lab.csv")).Value;

        Near(expected, estimate.Value, 1e-9);
        Assert.Equal(("lab", ValueSource.Tabulated), (estimate.Method, estimate.Source));
    }

    [Fact]
    public void A_reference_table_of_format_1_keeps_its_transitions_names_limits_and_warnings()
    {
        var table = Load("reference-1/lab.csv");
        var nitrate = Substance.Parse("AgNO3");

        var duty = HeatDuty.Between(nitrate, Kelvin(300), Kelvin(650), new() { Methods = [table] });

        Near(2500, duty.Parts.Single(part => part.Kind == HeatKind.Transition).Value, 0);
        Warns("near 600 K", duty.Warnings);
        Warns("Measured once.", duty.Warnings);
        Assert.Contains("rhombic", Estimator.Estimate(Property.SolidHeatCapacity, nitrate, method: table).Accuracy);
    }

    private static Method Load(string file) => Method.FromTable("lab", File.ReadAllText(DataPath(file)));
}

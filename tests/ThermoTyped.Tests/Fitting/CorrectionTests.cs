using ThermoTyped.Fitting;

namespace ThermoTyped.Tests;

/// <summary>A fit that starts from the built-in table.</summary>
public class CorrectionTests
{
    // The built-in fit has no compound of osmium.
    private static readonly string[] Measured = ["OsO2", "OsCl3", "OsCl4", "OsBr3", "OsF4", "OsS2", "OsSe2", "OsI3"];

    [Theory]
    [InlineData("solid-cp")]
    [InlineData("solid-density")]
    public void Eight_salts_correct_their_kin_and_leave_the_rest(string name)
    {
        var property = Property.All.Single(property => property.Name == name);
        var rows = Measured.Select(formula => new Measurement(
            Substance.FromFormula(formula),
            1.15 * Value(property, formula, Method.Fitted)
        ));
        var corrected = Method.FromTable("lab", RegularisedFit.Correct(property, rows).ToTable());
        double Change(string formula) => Value(property, formula, corrected) / Value(property, formula, Method.Fitted);

        Assert.All([.. Measured, "OsBr4"], formula => Assert.InRange(Change(formula), 1.03, 1.2));
        Assert.All(["Al2O3", "KNO3", "CuSO4·5H2O", "Ni3Al"], formula => Assert.Equal(1, Change(formula), 0.005));
    }

    [Fact]
    public void Measurements_that_agree_with_the_table_change_nothing_and_keep_its_range_and_interval()
    {
        var property = Property.SolidHeatCapacity;
        var rows = Measured.Select(formula => new Measurement(
            Substance.FromFormula(formula),
            Value(property, formula, Method.Fitted)
        ));
        var corrected = Method.FromTable("lab", RegularisedFit.Correct(property, rows).ToTable());

        var hot = new Conditions { Temperature = Temperature.FromKelvin(1500) };
        var before = Estimator.Estimate(property, Substance.FromFormula("BaZrO3"), hot, Method.Fitted);
        var after = Estimator.Estimate(property, Substance.FromFormula("BaZrO3"), hot, corrected);
        Assert.Equal(before.Value, after.Value, 1e-9);
        Assert.Equal(before.High!.Value, after.High!.Value, 0.01);
    }

    [Fact]
    public void A_measurement_outside_the_tables_range_is_refused_by_its_index()
    {
        var cold = new Measurement(Substance.FromFormula("KCl"), 39)
        {
            Conditions = new() { Temperature = Temperature.FromKelvin(100) },
        };
        Assert.False(
            RegularisedFit.TryCorrect(
                Property.SolidHeatCapacity,
                [new(Substance.FromFormula("NaCl"), 50), cold],
                out _,
                out var refusal
            )
        );
        Assert.Equal((RefusalKind.OutOfRange, 1), (refusal.Kind, refusal.Position));
    }

    private static double Value(Property property, string formula, Method method) =>
        Estimator.Run(property, Substance.FromFormula(formula), conditions: null, method).Value.Value;
}

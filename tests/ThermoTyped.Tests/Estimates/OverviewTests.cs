using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

public class OverviewTests
{
    [Theory]
    [InlineData("NaNO3")]
    [InlineData("BaZrO3")]
    [InlineData("naphthalene")]
    public void A_given_value_is_the_only_one_of_its_property(string text)
    {
        var rows = Overview(
            text,
            298.15,
            (Field.SolidHeatCapacity, 120),
            (Field.FusionEnthalpy, 20_000),
            (Field.Density, 2000)
        ).Rows;

        Assert.Equal([120], ValuesOf(Property.SolidHeatCapacity));
        Assert.Equal([20_000], ValuesOf(Property.FusionEnthalpy));
        Assert.Equal([2000], ValuesOf(Property.SolidDensity));
        Assert.Empty(ValuesOf(Property.FusionEntropy));

        IEnumerable<double> ValuesOf(Property property) =>
            rows.Where(row => row.Value.Property == property).Select(row => row.Value.Value);
    }

    [Fact]
    public void Sublimation_uses_the_heat_capacities_that_were_given()
    {
        var report = Overview(
            "naphthalene",
            298.15,
            (Field.MeltingPoint, 353),
            (Field.SolidHeatCapacity, 166),
            (Field.LiquidHeatCapacity, 196)
        );

        var sublimation = report.Rows.Single(row => row.Value.Property == Property.SublimationEnthalpy298);
        Assert.DoesNotContain(sublimation.Warnings, warning => warning.Contains("Cp was not given"));
        Assert.Contains("crystal Cp given", sublimation.Value.Accuracy);
    }

    [Fact]
    public void A_given_Cp_scales_the_estimate_at_another_temperature()
    {
        var zirconate = Salt.Parse("BaZrO3");
        var rise = FittedAt(500) / FittedAt(298.15);

        var first = Overview("BaZrO3", 500, (Field.SolidHeatCapacity, 110)).Rows[0];

        Assert.Equal(("solid Cp at 500 K", ValueSource.Estimated), (first.Label, first.Value.Source));
        Assert.Equal(110 * rise, first.Value.Value, 6);

        double FittedAt(double kelvin) =>
            Fitted.HeatCapacity(zirconate, Temperature.FromKelvin(kelvin)).JoulesPerMoleKelvin;
    }

    [Fact]
    public void A_given_Cp_is_not_taken_below_its_curve_and_the_other_rows_stay()
    {
        var report = Overview("NMC811", 243.15, (Field.SolidHeatCapacity, 75));

        Assert.Contains("only from 273", Assert.Single(report.Errors));
        Assert.DoesNotContain(report.Rows, row => row.Label.Contains("243"));
        Assert.Contains(report.Rows, row => row.Value.Property == Property.SolidDensity);
    }

    [Fact]
    public void A_value_that_cannot_be_true_is_refused() =>
        Assert.Throws<RefusalException>(() => Overview("NaCl", 298.15, (Field.Density, -1)));

    [Fact]
    public void A_warning_of_every_value_is_said_once()
    {
        var report = Overview("Solar Salt", 700);

        var shared = Assert.Single(report.SharedWarnings);
        Assert.Contains("ideal", shared);
        Assert.All(report.Rows, row => Assert.DoesNotContain(shared, row.Warnings));
    }

    // JANAF's values at 500 K, in J/(mol K).
    [Theory]
    [InlineData("CO2", 44.627)]
    [InlineData("H2O(g)", 35.226)]
    [InlineData("methane", 46.342)]
    public void A_gas_is_drawn_as_a_gas(string text, double expected)
    {
        var compound = new GivenCompound(Substance.Parse(text), new([], _ => default));

        var trace = new PlotQuery([], new(), PlotQuantity.HeatCapacity).TracesOf(compound).Single();

        var (amount, phase) = trace.At(500)!.Value;
        Assert.Equal("gas", phase);
        Assert.Equal(
            expected,
            double.Parse(amount.Number, System.Globalization.CultureInfo.InvariantCulture),
            tolerance: 0.01 * expected
        );
        Assert.False(trace.LacksMeltingPoint);
    }

    private static OverviewReport Overview(string text, double kelvin, params (Field Field, double Value)[] given)
    {
        var numbers = given.ToDictionary();
        var values = new FieldValues(numbers.Keys, field => new(numbers[field]));
        return new OverviewQuery(new(Substance.Parse(text), values), kelvin, new()).Run(new());
    }
}

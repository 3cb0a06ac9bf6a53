using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>A property that is not per mole needs only its declaration and a model. This file declares one.</summary>
public class NewPropertyTests
{
    private static readonly Dimension Pressure = new("Pa", () => [Unit.Of("Pa", 1), Unit.Of("GPa", 1e9)])
    {
        LikelySlips = ["GPa"],
    };

    private static readonly Property<double> Stiffness = new(
        "stiffness",
        "stiffness",
        Pressure,
        PlausibleValues.Between(1e8, 1e13)
    )
    {
        State = StateOfMatter.Solid,
        TemperatureDependence = TemperatureDependence.Always,
        OptionalInputs = [Input.Temperature],
        TypicalValue = _ => 1e10,
    };

    [Fact]
    public void It_is_reported_with_its_unit_and_with_no_value_per_kilogram()
    {
        var query = new EstimateQuery(Substance.Parse("NaCl"), new())
        {
            Properties = [Stiffness],
            Methods = [new Softening()],
            Kelvins = [500, 1500],
        };
        using var text = new StringWriter();

        query.Run().WriteCsv(text, new());

        var rows = Csv(text.ToString());
        Assert.Equal([2e10, 1e10], rows.Select(row => Number(row["value"])));
        Assert.All(rows, row => Assert.Equal(("Pa", ""), (row["unit"], row["value_per_kg"])));
        Assert.Contains("superheated solid", rows[1]["warning"]);
    }

    [Fact]
    public void Its_measurements_are_read_in_its_units_and_held_to_its_bounds()
    {
        using var sheet = new Sheet(
            "lab",
            new MemoryStream("formula,T,stiffness\nNaCl,500,25 GPa\nKCl,500,20\n"u8.ToArray())
        );

        var report = new ValidateQuery(sheet, Stiffness) { Methods = [new Softening()] }.Run();

        Assert.Equal(-20, report.Results[0].Rows[0].Error!.Value, 9);
        Assert.EndsWith("20 Pa, is not plausible. Is it in GPa?", report.Warnings.Texts.Single());
    }

    [Fact]
    public void A_fit_of_it_does_not_depend_on_the_formula_unit()
    {
        var form = new FittedForm(Stiffness, IsOrganic: false);
        var single = Substance.Parse("NaCl");
        var twice = Substance.Parse("Na2Cl2");

        Assert.Equal(Math.Log(3), form.Target(3e10, 500, twice), 12);
        Assert.Equal(form.Terms(single).Value, form.Terms(twice).Value);
    }

    [Fact]
    public void Every_fitted_property_that_is_not_per_mole_has_a_typical_value()
    {
        Assert.All(Method.Fitted.Properties.Where(property => !property.IsPerMole && !property.IsTransport), property =>
            Assert.NotNull(property.TypicalValue)
        );
    }

    private sealed class Softening() : Method("softening", Stiffness)
    {
        internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
            new Answer(2.5e10 - (1e7 * conditions.Temperature.Kelvin), Split: null, []);
    }
}

namespace ThermoTyped.Tests;

public class HeatDutyTests
{
    // Zavoico (2001) for Solar Salt, the steam tables for water, and JANAF for the rest.
    [Theory]
    [InlineData("Solar Salt", 290, 565, 417, 0.03)]
    [InlineData("water", 0, 100, 419.1, 0.003)]
    [InlineData("water", 20, 150, 2776.6 - 84.0, 0.005)]
    [InlineData("ice", 0, 20, 333.4 + 84.0, 0.003)]
    [InlineData("steam", 200, 400, 3278.6 - 2875.5, 0.01)]
    [InlineData("N2", 25, 726.85, 21_463 / 28.013, 0.003)]
    [InlineData("N2:79 O2:21 mol%", 25, 726.85, ((0.79 * 21_463) + (0.21 * 22_703)) / 28.850, 0.003)]
    [InlineData("aluminium", 25, 726.85, 30_796 / 26.9815, 0.01)]
    public void It_agrees_with_the_literature(
        string text,
        double from,
        double to,
        double kilojoulesPerKilogram,
        double share
    ) =>
        Near(
            1000 * kilojoulesPerKilogram,
            Between(text, from, to).ValuePerKilogram,
            1000 * share * kilojoulesPerKilogram
        );

    [Fact]
    public void Its_parts_are_in_order_with_their_sources()
    {
        var duty = Between("KNO3", 10, 400, new() { EnthalpyOfMelting = Joules(10_000) });

        (HeatKind, string, ValueSource)[] expected =
        [
            (HeatKind.Sensible, "solid", ValueSource.Estimated),
            (HeatKind.Sensible, "solid", ValueSource.Tabulated),
            (HeatKind.Transition, "solid to solid", ValueSource.Tabulated),
            (HeatKind.Sensible, "solid", ValueSource.Tabulated),
            (HeatKind.Latent, "solid to liquid", ValueSource.Given),
            (HeatKind.Sensible, "liquid", ValueSource.Tabulated),
        ];
        Assert.Equal(expected, duty.Parts.Select(part => (part.Kind, part.Phase, part.Source)));
        Assert.Equal((10_000, 10_000), (duty.Parts[4].Low, duty.Parts[4].High));
        Warns("Beyond that", duty.Warnings);
    }

    [Fact]
    public void It_is_the_materials_rise_of_enthalpy_and_the_opposite_on_cooling()
    {
        var random = new Random(7);
        string[] texts =
        [
            "Fe",
            "NaOH",
            "SiO2",
            "LaAlO3",
            "HITEC",
            "FLiNaK",
            "Ga",
            "NaCl:60 KCl:40 wt%",
            "N2:80 H2O:20 mol%",
        ];
        foreach (var text in texts.SelectMany(text => Enumerable.Repeat(text, 10)))
        {
            var material = Material.Create(
                Substance.Parse(text),
                new() { IncludeGas = true, EstimateMeltingPoint = text.StartsWith("NaCl", StringComparison.Ordinal) }
            );
            var hottest = Math.Min(2000, material.MaxTemperature.Celsius);
            var (from, to) = (hottest * random.NextDouble(), hottest * random.NextDouble());
            var rise =
                material.Enthalpy(Temperature.FromCelsius(to)).JoulesPerMole
                - material.Enthalpy(Temperature.FromCelsius(from)).JoulesPerMole;

            var there = Between(text, from, to);
            var back = Between(text, to, from);

            Near(rise, there.Value, 1e-4, text);
            Near(-there.Value, back.Value, 1e-6, text);
            Near(-there.Low!.Value, back.High!.Value, 1e-6, text);
            Assert.InRange(there.Value, there.Low.Value, there.High!.Value);
        }
    }

    [Fact]
    public void A_change_at_the_very_end_is_left_out_and_said_to_be()
    {
        var duty = Between("water", 0, 100);

        Assert.Equal("liquid", duty.Parts.Single().Phase);
        Warns("273.15 K, whose heat is not counted", duty.Warnings);
        Warns("373.15 K, whose heat is not counted", duty.Warnings);
    }

    [Theory]
    [InlineData("LiIO3", true)]
    [InlineData("LiIO3:50 graphite:50 mol%", true)]
    [InlineData("NaCl", false)]
    [InlineData("graphite", false)]
    [InlineData("CO2", false)]
    public void A_melting_point_that_is_not_known_is_said_to_be(string text, bool isUnknown) =>
        Assert.Equal(
            isUnknown,
            Between(text, 25, 700).Warnings.Any(warning => warning.Contains("No melting point is known"))
        );

    [Theory]
    [InlineData("hexadecane", 100, 280)]
    [InlineData("hexadecane(s)", 100, 150)]
    [InlineData("naphthalene", 200, 300)]
    public void It_covers_its_whole_range_or_is_refused(string text, double from, double to)
    {
        var isAnswered = HeatDuty.TryBetween(
            Substance.Parse(text),
            Kelvin(from),
            Kelvin(to),
            null,
            out var duty,
            out var refusal
        );

        Assert.True(isAnswered ? duty.Parts[0].From.Kelvin == from : refusal.Kind == RefusalKind.OutOfRange);
    }

    [Fact]
    public void Only_the_phases_within_the_range_are_needed()
    {
        // The crystal's estimate does not reach this melting point, and the melt lies beyond the other range.
        Assert.Equal(
            "liquid",
            Between("octadecane", 40, 80, new() { MeltingPoint = Kelvin(310) }).Parts.Single().Phase
        );
        Assert.Equal("solid", Between("AgCl", 25, 100, new() { MeltingPoint = Kelvin(728) }).Parts.Single().Phase);
    }

    [Fact]
    public void A_volume_is_that_of_the_start()
    {
        Near(2105, Density(Between("KNO3", 25, 400)), 1e-9);
        Near(1865 - (0.723 * 66), Density(Between("KNO3", 400, 25)), 1);
        Near(2000, Density(Between("KNO3", 25, 400, new() { Density = 2000 })), 1e-9);
        Assert.Equal(ValueSource.Estimated, Between("LiFePO4", 25, 400).Density!.Source);

        static double Density(HeatDuty duty) => duty.ValuePerCubicMetre!.Value / duty.ValuePerKilogram;
    }

    [Fact]
    public void No_range_takes_no_heat_and_a_bad_one_is_refused()
    {
        Assert.Equal(0, Between("NaCl", 100, 100).Value);
        Refused(RefusalKind.InvalidValue, () => Between("NaCl", double.NaN, 100));
        Refused(RefusalKind.InvalidValue, () => Between("NaCl", 25, -300));
        Refused(RefusalKind.OutOfRange, () => Between("LiFePO4", -200, 25));
        Refused(RefusalKind.OutOfRange, () => Between("NaCl", 25, 500, new() { MaxTemperature = Kelvin(600) }));
    }

    private static HeatDuty Between(
        string text,
        double fromCelsius,
        double toCelsius,
        MaterialOptions options = null
    ) =>
        HeatDuty.Between(
            Substance.Parse(text),
            Temperature.FromCelsius(fromCelsius),
            Temperature.FromCelsius(toCelsius),
            options
        );
}

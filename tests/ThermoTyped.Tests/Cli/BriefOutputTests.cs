namespace ThermoTyped.Tests;

/// <summary>What a newcomer reads first, and the messages that lead on from a first mistake.</summary>
public class BriefOutputTests : CommandTest
{
    [Fact]
    public void By_default_only_what_was_asked_is_compared_and_the_rest_is_one_flag_away()
    {
        var brief = Run("estimate LiFePO4").Out;
        var full = Run("estimate LiFePO4 --compare").Out;

        Assert.Contains("mostafa", Run("estimate LiFePO4 --details").Out);
        Assert.All(["williams", "Errors of the methods"], detail =>
        {
            Assert.DoesNotContain(detail, brief);
            Assert.Contains(detail, full);
        });
        Assert.Contains("williams", Run("estimate LiFePO4 --melting-point 1250 --details").Out);
    }

    [Theory]
    [InlineData("ethanol", "liquid Cp", false)]
    [InlineData("SiBr4", "liquid Cp", true)]
    [InlineData("anthracene", "solid Cp", true)]
    [InlineData("BaZrO3", "solid Cp", true)]
    public void The_text_leads_with_the_phase_at_room_temperature(string compound, string first, bool showsSolid)
    {
        var text = Run($"estimate {compound}").Out;

        Assert.Matches($"source\n{first}", text);
        Assert.Equal(showsSolid, text.Contains("solid Cp at"));
    }

    [Fact]
    public void A_given_value_stands_above_its_estimate_and_is_doubted_even_if_nothing_reads_it()
    {
        Assert.Matches(
            @"solid Cp at 298.15 K +110 .* given\n +compare .* fitted",
            Run("estimate BaHfO3 --cp-solid 110").Out
        );
        Assert.Contains("Is it in kJ/(kg K)?", Run("estimate BaHfO3 --cp-solid 0.4").Out);
        Assert.DoesNotContain("given", Run("estimate FLiNaK").Out);
    }

    [Theory]
    [InlineData("NMC811 --from -30C --to 60C", false)]
    [InlineData("NMC811 --from -30C --to 1000C", true)]
    [InlineData("MgBr2.6H2O --from 0C --to 60C", true)]
    public void An_unknown_melting_point_is_no_worry_for_a_ceramic_at_room_temperature(string question, bool warns) =>
        Assert.Equal(warns, Run($"heat {question}").Out.Contains("No melting point is known"));

    [Theory]
    [InlineData("NaCl --cp-solid 55 --from 300 --to 1200", "28.2")]
    [InlineData("NaNO3 --cp-liquid 130 --from 300 --to 700", "15.0")]
    [InlineData("NaNO3 --cp-solid 95 --cp-liquid 130 --from 300 --to 700", "15.0")]
    public void A_measured_Cp_does_not_lose_the_tabulated_heat_of_melting(string question, string kilojoules) =>
        Assert.Matches($"solid to liquid .* {kilojoules}\\d? kJ/mol .* tabulated", Run($"heat {question}").Out);

    [Theory]
    [InlineData("NaCl")]
    [InlineData("CO2")]
    public void A_range_that_runs_backwards_is_refused_in_plain_words(string compound) =>
        Assert.Contains(
            "400 K, must be above the lowest, 900 K",
            Run($"plot {compound} --min-temperature 900 --max-temperature 400").Error
        );

    [Fact]
    public void A_file_with_no_column_of_compounds_is_told_how_to_name_one_and_not_of_the_columns_that_it_has()
    {
        const string Waxes = "wax,melting point (°C)\noctadecane,28\n";

        var error = Run("batch - --property fusion-enthalpy", Waxes).Error;

        Assert.Contains("--column formula=HEADER", error);
        Assert.DoesNotContain("melting_point_K", error);
        Assert.Equal(0, Run("batch - --property fusion-enthalpy --column formula=wax", Waxes).Code);
    }
}

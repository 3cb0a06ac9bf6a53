namespace ThermoTyped.Tests;

public class UsageTests : CommandTest
{
    [Theory]
    [InlineData("heat KNO3 --from=300 C --to=400 C")]
    [InlineData("heat --from:300 °C --to:400 deg C KNO3")]
    [InlineData("heat KNO3 --from 3e2 C --to 4×10² C")]
    [InlineData("heat --from 300 celsius --to=400C -- KNO3")]
    public void Every_spelling_of_an_option_behaves_alike(string command) =>
        Assert.Equal(Run("heat KNO3 --from 300C --to 400C"), Run(command));

    [Fact]
    public void A_unit_may_be_several_words() =>
        Assert.Equal(
            Run("heat|SrMoO4|--from|300|--to|400|--cp-solid|.5J/(g K)"),
            Run("heat SrMoO4 --from 300 --to 400 --cp-solid=.5 J g-1 K-1")
        );

    [Fact]
    public void An_element_may_follow_a_number_that_has_its_unit() =>
        Assert.Equal(Run("heat C --from 300K --to 400K"), Run("heat --from 300K --to 400K C"));

    [Theory]
    [InlineData("estimate NaCl -o out.csv", "There is no option -o. Did you mean --output?")]
    [InlineData("estimate NaCl --temprature=500", "There is no option --temprature. Did you mean --temperature?")]
    [InlineData("estimat NaCl", "There is no command 'estimat'. Did you mean estimate?")]
    [InlineData("NaCl", "The commands are estimate, heat")]
    [InlineData("estimate NaCl --output --extrapolate", "--output needs a value")]
    [InlineData("estimate NaCl --fusion-enthalpy 28 µJ/mol", "'28 µJ/mol' is not a finite number")]
    [InlineData("estimate NaCl --melting-point 1074(2)", "Leave out its uncertainty")]
    public void Wrong_usage_is_called_what_it_is(string command, string says)
    {
        var run = Run(command);

        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(says, run.Error);
    }

    [Theory]
    [InlineData("heat ethanol --from 20 --to 300", "--extrapolate")]
    [InlineData("estimate N2 --property gas-cp --temperature 50000", "--extrapolate")]
    [InlineData("estimate KNO3 --property liquid-cp --temperature 50000", "--extrapolate")]
    [InlineData("estimate|Na+:1 Cl-:2|--property|solid-cp", "--allow-unbalanced")]
    public void No_refusal_asks_for_a_flag_that_was_given(string command, string flag)
    {
        var run = Run(command, input: "", flag);

        Assert.DoesNotContain(flag, run.Out + run.Error);
    }

    [Fact]
    public void Two_hyphens_end_the_options()
    {
        var run = Run("estimate -- --extrapolate");

        Assert.Equal(1, run.Code);
        Assert.DoesNotContain("no option", run.Error + run.Out);
    }

    [Theory]
    [InlineData("T (°R)", "900")]
    [InlineData("T / K", "500")]
    [InlineData("T [K]*", "500")]
    [InlineData("temperature_deg_C", "226.85")]
    public void A_header_may_decorate_its_unit(string header, string cell) =>
        Assert.Equal(
            Run("batch - --property solid-cp", "formula,temperature_K\nNaCl,500").ReadValue(),
            Run("batch - --property solid-cp", $"formula,{header}\nNaCl,{cell}").ReadValue()
        );
}

using System.Text.Json;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class EstimateCommandTests : CommandTest
{
    [Fact]
    public Task The_papers_answers_as_text() =>
        Verify(
            Run("estimate NaNO3 --temperature 500 --melting-point 580 --method mostafa --method williams --explain").Out
        );

    [Fact]
    public void Json_has_the_librarys_value_per_mole_and_per_kilogram()
    {
        var run = Run("estimate NaNO3 --temperature 500 --method mostafa --format json");
        var first = JsonDocument.Parse(run.Out).RootElement.GetProperty("estimates")[0];
        var expected = Mostafa.HeatCapacity(Na[1] + NO3[1], Kelvin(500)).JoulesPerMoleKelvin;
        Near(expected, first.GetProperty("value").GetDouble(), 1e-7);
        Near(expected / 0.084994, first.GetProperty("value_per_kg").GetDouble(), 0.02);
    }

    [Theory]
    [InlineData("500", "500")]
    [InlineData("500K", "500")]
    [InlineData("227C", "500.15")]
    [InlineData("227 °C", "500.15")]
    [InlineData("227|°C", "500.15")]
    [InlineData("77°F", "298.15")]
    [InlineData("-20C", "253.15")]
    [InlineData("298,15", "298.15")]
    [InlineData("300|400", "300 400")]
    [InlineData("300, 400", "300 400")]
    [InlineData("300K,400K", "300 400")]
    [InlineData("25,50,75C", "298.15 323.15 348.15")]
    [InlineData("298.15,400", "298.15 400")]
    [InlineData("300:600:150", "300 450 600")]
    [InlineData("0C..100C:50", "273.15 323.15 373.15")]
    [InlineData("32F:212F:90F", "273.15 323.15 373.15")]
    public void Temperatures_are_read_as_people_write_them(string text, string kelvins)
    {
        var run = Run($"estimate|NaCl|--property|solid-cp|--extrapolate|--format|csv|--temperature|{text}");
        Assert.Equal(kelvins.Split(' '), run.ReadRows().Select(row => row["temperature_K"]));
    }

    [Theory]
    [InlineData("20000")]
    [InlineData("20,000.0")]
    [InlineData("20.000,0")]
    [InlineData("20\u00A0000")]
    [InlineData("２０kJ/mol")]
    [InlineData("20kJ/mol")]
    [InlineData("20 kJ mol-1")]
    [InlineData("4780.1147227533cal/mol")]
    [InlineData("4.7801147227533 kcal/mol")]
    public void Enthalpies_are_read_in_any_unit(string text)
    {
        const string Command = "estimate --melting-point 400 --cp-solid 200 --cp-liquid 250 --format csv";
        Near(15_434.06, Run(Command, "", "--fusion-enthalpy", text).ReadValue(), 0.01);
    }

    [Theory]
    [InlineData("estimate NaCl2", 1, "no neutral split")]
    [InlineData("estimate Na2S04", 1, "Na2SO4")]
    [InlineData("estimate MnO2 --method mostafa", 1, "Mn+4")]
    [InlineData("estimate NaCl --temperature -5", 1, "positive")]
    [InlineData("estimate NaCl --temperature 2500 --method mostafa", 1, "273 to 2000 K")]
    [InlineData("estimate --groups Na+:1", 1, "--allow-unbalanced")]
    [InlineData("estimate LiF-BeF2", 1, "--mix")]
    [InlineData("estimate HfO2 --temperature 3001 --property solid-cp", 1, "--extrapolate")]
    [InlineData("estimate CHBr3 --boiling-point 422 --property gas-cp", 1, "--family")]
    [InlineData("estimate|NaCl|--temperature|300 400X", 2, "K, C, F or R")]
    [InlineData("estimate NaCl --temperature NaN", 2, "not a finite number")]
    [InlineData("estimate NaCl --temperature 1,200", 2, "1200 or 1.200")]
    [InlineData("estimate NaCl --temperature 500X", 2, "K, C, F or R")]
    [InlineData("estimate NaCl --temperature 300:600", 2, "step")]
    [InlineData("estimate NaCl --fusion-enthalpy 0.3eV", 2, "kJ/mol")]
    [InlineData("estimate NaCl --cp-solid 50J/kmol", 2, "J/(mol K)")]
    [InlineData("estimate NaCl --method nobody", 2, "mostafa")]
    [InlineData("estimate NaCl --nothing", 2, "--nothing")]
    [InlineData("estimate NaCl --smiles CCO", 2, "one compound")]
    [InlineData("estimate --mix NaCl:1", 2, "--by")]
    [InlineData("estimate --mix NaCl --by mole", 2, "NaNO3:60 KNO3:40")]
    [InlineData("estimate|LiF:60 NaF:40", 1, "--by mole")]
    [InlineData("estimate NaCl KCl", 2, "one compound")]
    [InlineData("estimate", 2, "one compound")]
    public void Bad_input_gets_a_reason_and_no_result(string command, int code, string says)
    {
        var run = Run(command);
        Assert.Equal((code, ""), (run.Code, run.Out));
        Assert.Contains(says, run.Error);
    }

    [Theory]
    [InlineData("estimate AgNO2 --details", "--melting-point gives")]
    [InlineData("estimate SiBr4 --details", "--boiling-point gives")]
    [InlineData("estimate SiCl4 --boiling-point 331 --pressure 1bar", "and 1 bar")]
    [InlineData(
        "estimate|--mix|LiF:46.5 NaF:11.5 KF:42|--by|mole|--melting-point|454C|--details",
        "no heat or entropy of mixing"
    )]
    [InlineData(
        "estimate|--smiles|CCCCCC|--antoine|4.00266 1171.53 -48.784 log10 K|--measured-at|320",
        "vaporization enthalpy at 298.15 K"
    )]
    [InlineData(
        "estimate --smiles c1ccc2ccccc2c1 --melting-point 353 --fusion-enthalpy 19kJ/mol --compare",
        "kirchhoff"
    )]
    [InlineData("estimate|sodium nitrate", "sodium nitrate (Na+:1 NO3-:1)")]
    [InlineData("estimate|sodium nitrate|--details", "'sodium nitrate' was taken for NaNO3")]
    [InlineData("estimate iron(III) oxide", "iron(III) oxide (Fe+3:2 O-2:3)")]
    [InlineData("estimate FLiBe", "enthalpy of melting  ")]
    [InlineData("estimate|LiF (60%)/NaF (40%)|--by|mole", "LiF:60.0 NaF:40.0 mol%")]
    [InlineData("estimate|--mix|60 wt% NaNO3 + 40 wt% KNO3|--details", "0.6408 x (Na+:1 NO3-:1)")]
    [InlineData("batch --help", "thermotyped batch salts.csv")]
    public void Output_has(string command, string says)
    {
        var run = Run(command);
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains(says, run.Out);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        string[] commands =
        [
            "estimate LiI --temperature 400.5 --melting-point 742",
            "estimate LiI --format json",
            "export LiI --melting-point 742",
            "export LiI --format chemkin",
            "plot LiI",
        ];
        Assert.All(commands, command => Assert.Equal(Run(command), InCulture(culture, () => Run(command))));
    }
}

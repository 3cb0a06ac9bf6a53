using System.Text.Json.Nodes;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>A default answer is what a colleague would write down, and the rest is one flag away.</summary>
public class ShortAnswerTests : CommandTest
{
    private const string Ore = "SiO2:40 CaCO3:20 Fe2O3:10 H2O:10 NaCl:10 LiFePO4:10 wt%";

    [Fact]
    public void The_median_estimate_takes_at_most_fifteen_lines()
    {
        string[] substances =
        [
            "NaCl",
            "water",
            "ethanol",
            "CO2",
            "iron",
            "LiFePO4",
            "BaHfO3",
            "K2ZnCl4",
            "CuSO4.5H2O",
            "NMC811",
            "Solar Salt",
            "butyl stearate",
            "SiBr4",
            "air",
            "FLiNaK",
        ];

        var lengths = substances.Select(text => LinesOf($"estimate|{text}").Length).Order().ToList();

        Assert.InRange(lengths[lengths.Count / 2], 5, 15);
    }

    [Theory]
    [InlineData(Ore, "1000C")]
    [InlineData("K2ZnCl4:1 LiClO4:1 BaHfO3:1 MgBr2.6H2O:1 RbNO2:1 CsMnO4:1 wt%", "900C")]
    [InlineData("ethanol:1 water:1 acetone:1 hexane:1 toluene:1 glycerol:1 wt%", "250C")]
    public void The_heat_of_six_components_takes_at_most_25(string mixture, string hottest) =>
        Assert.InRange(LinesOf($"heat|{mixture}|--from|25C|--to|{hottest}").Length, 6, 25);

    [Fact]
    public void Serious_warnings_stand_above_the_numbers_and_notes_come_with_the_flag_that_the_last_line_names()
    {
        var lines = LinesOf($"heat|{Ore}|--from|25C|--to|1000C").ToList();

        Assert.InRange(Place("Warning: CaCO3 gives off CO2"), 0, Place("per kilogram"));
        Assert.InRange(Place("Caution: A solution in water"), Place("per kilogram"), lines.Count);
        Assert.Equal(-1, Place("taken as ideal"));
        Assert.StartsWith("--details", lines[^1]);
        Assert.Contains("Note: The mixture is taken as ideal", Run($"heat|{Ore}|--from|25C|--to|1000C|--details").Out);

        int Place(string text) => lines.FindIndex(line => line.Contains(text));
    }

    [Fact]
    public void A_caution_is_given_once_with_its_components() =>
        Assert.Single(LinesOf("estimate|Solar Salt"), line =>
            line.Contains("table's liquid starts") && line.Contains("NaNO3") && line.Contains("KNO3")
        );

    [Theory]
    [InlineData("water --temperature 400", "gas at 400 K")]
    [InlineData("NaCl --temperature 300:1200:300", "solid at 300 to 900 K, liquid at 1200 K")]
    [InlineData("ethanol", "ethanol (C2H6O, SMILES CCO), 46.07 g/mol, liquid at 298.15 K")]
    [InlineData("FLiNaK", "melts at about 727 K")]
    [InlineData("R134a", "gas at 298.15 K, boils at about 247 K")]
    [InlineData("CO2", "gas at 298.15 K, sublimes at about 195 K")]
    public void It_opens_with_the_substance_and_its_state(string question, string expected) =>
        Assert.Contains(expected, LinesOf($"estimate {question}")[0]);

    [Theory]
    [InlineData("water --temperature -10C")]
    [InlineData("UF6")]
    [InlineData("Therminol-VP1 --temperature 100C")]
    [InlineData("ammonia --temperature -40C")]
    [InlineData("nitrogen --temperature 77")]
    public void A_substance_in_its_stable_state_gets_no_serious_warning(string question)
    {
        var lines = LinesOf($"estimate {question}");

        Assert.Contains("g/mol", lines[0]);
        Assert.DoesNotContain(lines, line => line.StartsWith("Warning", StringComparison.Ordinal));
    }

    [Fact]
    public void A_mixture_in_several_states_shows_its_Cp() =>
        Assert.Contains(LinesOf("estimate|CH4:90 C2H6:10 mol%|--temperature|120"), line =>
            line.Contains("Cp at 120 K, liquid and gas")
        );

    [Theory]
    [InlineData(122.79, 110.2, 137.6, "123", "110 to 138")]
    [InlineData(50.5, 49.9, 51.1, "50.5", "49.9 to 51.1")]
    [InlineData(1421, 937, 2156, "1420", "940 to 2160")]
    [InlineData(-411.26, -411.7, -410.82, "-411.26", "-411.70 to -410.82")]
    [InlineData(30, 0.3, 3000, "30", "0.3 to 3000")]
    [InlineData(190, 190, 190, "190", null)]
    public void A_number_has_the_digits_that_its_interval_supports(
        double value,
        double low,
        double high,
        string number,
        string? interval
    ) => Assert.Equal(new Amount(number, "", interval), Amount.Of(value, low, high, scale: 1, unit: ""));

    [Theory]
    [InlineData("heat CaCO3 --from 25C --to 1000C", "decomposes", "serious")]
    [InlineData("eutectic LiCl KCl", "interactions", "note")]
    [InlineData("reaction CH4+2O2+7.52N2=CO2+2H2O+7.52N2 --adiabatic-from 300", "no-dissociation", "caution")]
    public void Programs_get_each_warnings_kind_and_weight(string command, string kind, string weight)
    {
        var json = JsonNode.Parse(Run($"{command} --format json").Out)!;
        var row = Run($"{command} --format csv").ReadRows()[0];

        var details = json["warning_details"]!.AsArray();
        Assert.Equal(json["warnings"]!.AsArray().Count, details.Count);
        Assert.Contains(details, one => (string?)one!["kind"] == kind && (string?)one["weight"] == weight);
        Assert.Contains((kind, weight), row["warning_kinds"].Split(' ').Zip(row["warning_weights"].Split(' ')));
    }

    [Fact]
    public void The_help_opens_with_one_example_for_each_command()
    {
        var commands = LinesOf("--help").Skip(1).Take(10).Select(line => line.Trim().Split(' ')[1]);

        Assert.Equal("estimate heat reaction eutectic batch validate fit import export plot".Split(' '), commands);
    }

    [Fact]
    public void Every_tabulated_substance_names_its_source()
    {
        var rows = File.ReadLines(DataPath("substances.csv")).Select(line => line.Split(','));
        var melts = rows.Where(row => row is [_, _, "liquid", _, _, not "", ..])
            .DistinctBy(row => (row[0], row[1]))
            .ToList();

        Assert.NotEmpty(melts);
        foreach (var (formula, smiles, from, to) in melts.Select(row => (row[0], row[1], row[3], row[4])))
        {
            var substance = smiles.Length > 0 ? Substance.FromSmiles(smiles) : Substance.Parse(formula);
            var middle = Kelvin((Number(from) + Number(to)) / 2);
            var cp = Estimator.Estimate(Property.LiquidHeatCapacity, substance, new() { Temperature = middle });
            Assert.True(cp.Origin() != "tabulated", $"{substance} has no source.");
        }
    }

    [Theory]
    [InlineData("copper sulfate", "copper(I) sulfate|copper(II) sulfate")]
    [InlineData("butanol", "1-butanol|2-butanol|isobutanol|tert-butanol")]
    [InlineData("wustite", "Fe0.95O")]
    [InlineData("steel", "Fe:74 Cr:18 Ni:8 wt%")]
    [InlineData("caustic", "")]
    public void A_refusal_lists_what_to_try_instead(string text, string offered)
    {
        Assert.False(Substance.TryParse(text, out _, out var refusal));

        Assert.Equal(offered, string.Join("|", CompoundArguments.ChoicesOf(refusal!)));
    }

    private static string[] LinesOf(string command) => Run(command).Out.TrimEnd('\n').Split('\n');
}

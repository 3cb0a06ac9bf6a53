using System.Text.Json;
using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>Every command must take a substance to be in the same state at a temperature.</summary>
public class StateAgreementTests : CommandTest
{
    [Fact]
    public void Estimate_heat_plot_and_export_agree_on_the_state()
    {
        var random = new Random(25);
        var common = CommonMaterials();
        string[] others = ["LiFePO4", "AgNO3", "BaTiO3", "ethanol", "naphthalene", "Solar Salt", "LiF:50 KF:50 mol%"];
        var seen = new HashSet<string>();
        for (var round = 0; round < 120; round++)
        {
            // What has no table gets a melting point, without which its state is not known.
            var isCommon = round % 4 > 0;
            var text = isCommon ? common[random.Next(common.Count)] : others[random.Next(others.Length)];
            double? melting = isCommon ? null : random.Next(310, 360);
            var kelvin = 300.3 + random.Next(isCommon ? 700 : 70);

            // Inside the interval of an estimated melting point, each says that the state is in doubt.
            var known = SubstanceData.Of(Substance.Parse(text), Method.Recommended);
            if (isCommon && known.States.Settled(kelvin) == StateOfMatter.None)
            {
                continue;
            }

            var state = Estimated(text, melting, kelvin);
            var inHeat = Heated(text, melting, kelvin);
            var asked = $"{text} at {kelvin} K";
            Assert.True(state == inHeat, $"{asked}: estimate has a {state}, and heat a {inHeat}");
            foreach (var (other, warnings) in new[] { Plotted(text, melting, kelvin), Exported(text, melting, kelvin) })
            {
                // Unasked, an export neither boils nor melts at an estimated point. It must then say so.
                var isGuess = isCommon && known.EstimatedMelting is not null;
                var ownsUp =
                    (state == "gas" || isGuess) && warnings.Any(warning => warning.Weight == WarningWeight.Serious);
                Assert.True(
                    other == state || other is null || ownsUp,
                    $"{asked}: a {state}, but a {other} in a material"
                );
                seen.Add($"{state} {other}");
            }
        }

        Assert.Superset(new HashSet<string> { "solid solid", "liquid liquid", "gas gas" }, seen);
    }

    [Theory]
    [InlineData("dry ice", 190, "solid")]
    [InlineData("CO2(s)", 190, "solid")]
    [InlineData("NH3(l)", 300, "liquid")]
    [InlineData("CO2", 300, "gas")]
    [InlineData("H2O(g)", 300, "gas")]
    [InlineData("H2O(l)", 400, "liquid")]
    [InlineData("water", 473.15, "gas")]
    [InlineData("N2:80 H2O:20 mol%", 340, "gas")]
    [InlineData("NaNO3:60 KNO3:40 wt%", 700, "liquid")]
    [InlineData("CaCl2:25 water:75 wt%", 333, "liquid")]
    [InlineData("RbClO3", 1200, "liquid")]
    public void The_stated_or_stable_state_is_that_of_all(string text, double kelvin, string state)
    {
        Assert.Equal(state, Estimated(text, melting: null, kelvin));
        Assert.Equal(state, Heated(text, melting: null, kelvin));
        Assert.Equal(state, Plotted(text, melting: null, kelvin).State);
    }

    [Fact]
    public void A_gas_stays_a_gas_when_melting_points_are_to_be_estimated()
    {
        var options = new MaterialOptions { EstimateMeltingPoint = true };

        var duty = HeatDuty.Between(Substance.Parse("CO2"), Kelvin(300), Kelvin(400), options);

        Assert.Equal("gas", duty.Parts.Single().Phase);
    }

    private static FieldValues Values(double? melting) => new([Field.MeltingPoint], _ => new(melting));

    private static JsonElement Json(string command, double? melting)
    {
        var run = Run($"{command}|--format|json" + (melting is null ? "" : $"|--melting-point|{melting}"));
        Assert.True(run.Code == 0, $"{command}: {run.Error}");
        return JsonDocument.Parse(run.Out).RootElement;
    }

    private static string? Estimated(string text, double? melting, double kelvin) =>
        Json($"estimate|{text}|--temperature|{kelvin.Exact()}", melting)
            .GetProperty("estimates")[0]
            .GetProperty("phase")
            .GetString();

    private static string? Heated(string text, double? melting, double kelvin) =>
        Json($"heat|{text}|--from|{kelvin.Exact()}|--to|{(kelvin + 0.01).Exact()}", melting)
            .GetProperty("parts")[0]
            .GetProperty("phase")
            .GetString();

    /// <summary>The state is null where the curve is not drawn.</summary>
    private static (string? State, IEnumerable<Warning> Warnings) Plotted(string text, double? melting, double kelvin)
    {
        var query = new PlotQuery([], new(), PlotQuantity.HeatCapacity) { Steps = 1, Reaching = kelvin };
        var trace = query.TracesOf(new(Substance.Parse(text), Values(melting))).Single();
        return (trace.At(kelvin)?.Phase, trace.TypedWarnings);
    }

    /// <summary>The state is null where the file has no species.</summary>
    private static (string? State, IEnumerable<Warning> Warnings) Exported(string text, double? melting, double kelvin)
    {
        var query = new ExportQuery(ExportFormat.Janaf, new()) { Kelvins = [kelvin] };
        var given = Values(melting).With(Field.Entropy, new(melting is null ? null : 150));
        if (query.Run([new(Substance.Parse(text), given)]).Export is not { } export)
        {
            return (null, []);
        }

        var species = Csv(export.Text).Single()["species"];
        var letter = species[species.LastIndexOf('(') + 1];
        return (StatesOfMatter.Named($"{letter}").Word(), export.TypedWarnings);
    }
}

using System.Text.Json;
using System.Text.RegularExpressions;

namespace ThermoTyped.Tests;

/// <summary>
/// What users' scripts rely on since releases 0.1.0 and 0.2.0. A later release may add to these lists, and may never
/// take from them. New CSV columns go after the released ones.
/// </summary>
public class ReleasedInterfaceTests : CommandTest
{
    private const string Salts = "formula,measured\nLiF,41.85\nLiCl,48.1\nNaF,46.91\nNaCl,50.5\nKF,49\nKCl,51.58\n";

    [Theory]
    [InlineData(
        "estimate",
        "smiles groups mix by allow-unbalanced temperature melting-point boiling-point critical-temperature"
    )]
    [InlineData(
        "estimate",
        "fusion-enthalpy vaporization-enthalpy sublimation-enthalpy measured-at cp-solid cp-liquid antoine"
    )]
    [InlineData("estimate", "symmetry-number flexibility transition extrapolate pressure family")]
    [InlineData("estimate", "property method table compare explain format output")]
    [InlineData("batch", "allow-unbalanced property method table extrapolate pressure family output")]
    [InlineData(
        "validate",
        "allow-unbalanced property method table measured extrapolate pressure family plot format output"
    )]
    [InlineData("fit", "allow-unbalanced property measured model weights ratio folds covariance output")]
    [InlineData(
        "export",
        "smiles groups mix by allow-unbalanced file format polynomial method table transition extrapolate"
    )]
    [InlineData(
        "export",
        "melting-point fusion-enthalpy formation-enthalpy entropy density liquid-density max-temperature output"
    )]
    [InlineData("plot", "smiles groups mix by allow-unbalanced quantity per-kilogram points measured output")]
    [InlineData("plot", "melting-point fusion-enthalpy max-temperature method table transition extrapolate")]
    [InlineData("estimate", "ions")]
    [InlineData("heat", "smiles groups mix by ions allow-unbalanced sheet column encoding file from to format output")]
    [InlineData("heat", "melting-point fusion-enthalpy cp-solid cp-liquid formation-enthalpy entropy density")]
    [InlineData("heat", "liquid-density min-temperature max-temperature method table transition extrapolate")]
    [InlineData("batch", "by ions sheet column encoding melting-point temperature per-kilogram")]
    [InlineData("validate", "by ions sheet column encoding")]
    [InlineData("fit", "by ions sheet column encoding base")]
    [InlineData("export", "ions sheet column encoding cp-solid cp-liquid min-temperature temperature per-kilogram")]
    [InlineData("plot", "ions celsius sheet column encoding cp-solid cp-liquid min-temperature")]
    public void A_command_keeps_its_flags(string command, string released)
    {
        var help = Run($"{command} --help").Out;

        var flags = Regex.Matches(help, @"^  --([\w-]+)", RegexOptions.Multiline).Select(flag => flag.Groups[1].Value);

        AssertKeeps(released, flags);
    }

    [Theory]
    [InlineData("estimate NaCl --format", "text json csv")]
    [InlineData("estimate SiCl4 --boiling-point 331 --pressure", "1atm 1bar")]
    [InlineData("estimate --mix NaCl:1;KCl:1 --by", "mole moles mass weight")]
    [InlineData("validate - --property solid-cp --format", "text csv")]
    [InlineData("fit - --property solid-cp --model", "regularised mostafa")]
    [InlineData("fit - --property liquid-cp --ratio measured --model", "williams-1 williams-2 williams-3 williams-4")]
    [InlineData("export NaCl --format", "cantera chemkin janaf")]
    [InlineData("export NaCl --polynomial", "nasa9 shomate")]
    [InlineData("plot NaCl --quantity", "cp enthalpy")]
    [InlineData("heat NaCl --from 300 --to 400 --format", "text json csv")]
    [InlineData("heat AgCl --from 300 --to 900 --melting-point", "estimate 728 455C")]
    [InlineData("batch - --property fusion-enthalpy --melting-point", "estimate")]
    [InlineData("fit - --property solid-cp --base", "fitted")]
    public void A_flag_keeps_its_choices(string command, string released)
    {
        Assert.All(released.Split(' '), choice => Assert.Equal(0, Run($"{command} {choice}", Salts).Code));
    }

    [Fact]
    public void Properties_and_methods_keep_their_names()
    {
        AssertKeeps(
            "solid-cp fusion-entropy fusion-enthalpy liquid-cp solid-entropy formation-enthalpy gas-cp gas-entropy "
                + "fusion-enthalpy-298 vaporization-enthalpy-298 sublimation-enthalpy-298 "
                + "melting-point solid-density liquid-density",
            Property.All.Select(property => property.Name)
        );
        AssertKeeps(
            "recommended fitted mostafa williams missenard kopp stolevik chickos melting-curve sidgwick kirchhoff sum "
                + "2r felder-rousseau walden richard lennard-jones-devonshire hirschfelder-stevenson-eyring "
                + "longuet-higgins-widom dannenfelser-yalkowsky reference",
            Method.All.Select(method => method.Name)
        );
    }

    [Theory]
    [InlineData("--version", "", 0)]
    [InlineData("estimate NaCl", "", 0)]
    [InlineData("batch - --property solid-cp", Salts, 0)]
    [InlineData("estimate NaCl2", "", 1)]
    [InlineData("batch no-such-file.csv --property solid-cp", "", 1)]
    [InlineData("batch - --property solid-cp", Salts + "NaCl2,1\n", 1)]
    [InlineData("validate - --property solid-cp", Salts + "NaBr,x\n", 1)]
    [InlineData("fit - --property solid-cp", Salts + "NaBr,x\n", 1)]
    [InlineData("export -", Salts + "NaCl2,1\n", 1)]
    [InlineData("plot NaCl2", "", 1)]
    [InlineData("heat NaCl --from 300 --to 400", "", 0)]
    [InlineData("heat - --from 300 --to 400", Salts + "NaCl2,1\n", 1)]
    [InlineData("heat NaCl --from 300", "", 2)]
    [InlineData("no-such-command", "", 2)]
    [InlineData("estimate NaCl --no-such-flag", "", 2)]
    [InlineData("estimate NaCl --temperature warm", "", 2)]
    [InlineData("batch -", Salts, 2)]
    public void The_exit_code_is_0_when_done_1_for_a_refusal_and_2_for_wrong_usage(
        string command,
        string input,
        int code
    )
    {
        Assert.Equal(code, Run(command, input).Code);
    }

    [Theory]
    [InlineData(
        "batch - --property solid-cp",
        "formula,measured,value,unit,low,high,method,split,warning,error,value_source,value_phase"
    )]
    [InlineData(
        "batch - --property solid-cp,melting-point --per-kilogram",
        "formula,measured,value,unit,low,high,method,split,warning,error,value_source,value_phase,"
            + "property,value_per_kg,unit_per_kg,low_per_kg,high_per_kg"
    )]
    [InlineData(
        "heat NaCl --from 300 --to 400 --format csv",
        "compound,from_K,to_K,value,unit,low,high,value_per_kg,value_per_m3,kWh_per_m3,sensible,sensible_source,"
            + "transition,transition_source,latent,latent_source,phases,warning,density,density_source"
    )]
    [InlineData(
        "export NaCl --format janaf --per-kilogram",
        "temperature_K,cp_J_kg_K,entropy_J_kg_K,h_minus_h298_J_kg,minus_g_minus_h298_over_t_J_kg_K,"
            + "cp_low_J_kg_K,cp_high_J_kg_K,species,note"
    )]
    [InlineData(
        "estimate NaCl --format csv",
        "compound,property,temperature_K,value,unit,low,high,method,split,warning,error,"
            + "value_per_kg,unit_per_kg,molar_mass_g_mol,accuracy,value_source,value_phase"
    )]
    [InlineData(
        "validate - --property solid-cp --format csv",
        "method,class,rows,compounds,coverage,mean,median,worst,bias,interval_holds,error_unit"
    )]
    [InlineData(
        "export NaCl --format janaf",
        "temperature_K,cp_J_mol_K,entropy_J_mol_K,h_minus_h298_J_mol,minus_g_minus_h298_over_t_J_mol_K,"
            + "cp_low_J_mol_K,cp_high_J_mol_K,species,note"
    )]
    [InlineData("fit - --property solid-cp", "term,a,b,c,compounds")]
    [InlineData("fit - --property solid-cp --model mostafa", "group,a,b,c,d,sd_a,sd_b,sd_c,sd_d,warning")]
    [InlineData(
        "fit - --property liquid-cp --model williams-2",
        "group,sm_J_mol_K,cp_J_mol_K,sd_cp_J_mol_K,cp_warning"
    )]
    [InlineData("fit - --property liquid-cp --model williams-3", "term,coefficient,standard_error")]
    public void A_CSV_keeps_its_columns_in_their_order(string command, string released)
    {
        var header = Run(command, Salts).Out.Split('\n').First(line => !line.StartsWith('#'));

        var expected = released.Split(',');
        Assert.Equal(expected, header.Split(',').Take(expected.Length));
    }

    [Fact]
    public void The_JSON_keeps_its_keys()
    {
        var run = Run("estimate AgNO2 --property solid-cp --property fusion-enthalpy --explain --format json");

        var report = JsonDocument.Parse(run.Out).RootElement;
        var estimate = report.GetProperty("estimates")[0];
        AssertKeeps("compound split molar_mass_g_mol estimates refusals hints", KeysOf(report));
        AssertKeeps(
            "property temperature_K value unit low high value_per_kg unit_per_kg method accuracy split warnings terms",
            KeysOf(estimate)
        );
        AssertKeeps("term count value", KeysOf(estimate.GetProperty("terms")[0]));
        AssertKeeps("property temperature_K error", KeysOf(report.GetProperty("refusals")[0]));
    }

    [Fact]
    public void The_JSON_of_sources_phases_and_heats_keeps_its_keys()
    {
        var estimate = JsonDocument.Parse(Run("estimate KNO3 --format json").Out).RootElement;
        var heat = JsonDocument.Parse(Run("heat KNO3 --from 300 --to 700 --format json").Out).RootElement;

        AssertKeeps("source phase", KeysOf(estimate.GetProperty("estimates")[0]));
        AssertKeeps("phase form from_K to_K entry_enthalpy", KeysOf(estimate.GetProperty("phases")[0]));
        AssertKeeps(
            "compound from_K to_K value unit low high value_per_kg value_per_m3 kWh_per_m3 density density_low "
                + "density_high density_source molar_mass_g_mol parts warnings",
            KeysOf(heat)
        );
        AssertKeeps("kind phase from_K to_K value low high source method", KeysOf(heat.GetProperty("parts")[0]));
    }

    private static IEnumerable<string> KeysOf(JsonElement element) => element.EnumerateObject().Select(key => key.Name);

    private static void AssertKeeps(string released, IEnumerable<string> current)
    {
        var lost = released.Split(' ').Except(current);
        Assert.Empty(lost);
    }
}

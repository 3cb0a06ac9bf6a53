using System.Text.Json;

namespace ThermoTyped.Tests;

public class ImportCommandTests : CommandTest
{
    // NASA Glenn's coefficients were made with this.
    private const double NasaR = 8.314510;

    [Fact]
    public void A_polynomial_comes_in_exactly()
    {
        var table = Import(ImportSamples.Nasa);

        foreach (var kelvin in new[] { 250.0, 700, 1900 })
        {
            var expected = NasaR * ImportSamples.Powers.Select((a, i) => a * Math.Pow(kelvin, i - 2)).Sum();
            Near(expected, Value(Property.GasHeatCapacity, "NaCl(g)", table, kelvin), 1e-8);
        }
    }

    [Fact]
    public void Phases_are_joined_with_the_heat_between_them()
    {
        var table = Import(ImportSamples.Nasa);

        Near(1000, Value(Property.MeltingPoint, "NaCl", table), 1e-9);
        Near(3000 * NasaR, Value(Property.FusionEnthalpy, "NaCl", table), 1e-4);
        Near(((6 * 298.15) - 51_000) * NasaR, Value(Property.FormationEnthalpy, "NaCl", table), 1e-3);
        Near(((6 * Math.Log(298.15)) - 25) * NasaR, Value(Property.SolidEntropy, "NaCl", table), 1e-6);
    }

    [Fact]
    public void What_is_skipped_is_summed_up_by_cause_and_line()
    {
        var broken = ImportSamples.Nasa.Replace("8.000000000D+00", "8.0000OO000D+00");

        var outcome = Run("import -", broken);

        Assert.Equal(0, outcome.Code);
        Assert.Contains("1 substance from 2 records", outcome.Error);
        Assert.Contains("Skipped 1 where it is an ion: line 8.", outcome.Error);
        Assert.Contains("Skipped 1 where it cannot be read: line 18.", outcome.Error);
        Assert.DoesNotContain("liquid", outcome.Out);
    }

    [Fact]
    public void A_record_that_lacks_a_line_does_not_take_the_next_with_it()
    {
        var lines = ImportSamples.Chemkin.Split('\n').ToList();
        lines.RemoveAt(4);

        var outcome = Run("import -", string.Join("\n", lines));

        Assert.Contains("Skipped 1 where it cannot be read: line 3.", outcome.Error);
        Assert.DoesNotContain("AC3H5", outcome.Out);
        Assert.Contains("TC3H5", outcome.Out);
    }

    [Fact]
    public void An_isomer_is_found_by_its_name_and_its_formula_is_refused()
    {
        var table = Import(ImportSamples.Chemkin);

        Near(5 * R, Value(Property.GasHeatCapacity, "AC3H5", table), 1e-9);
        Near(7 * R, Value(Property.GasHeatCapacity, "TC3H5", table), 1e-9);
        Assert.False(
            Estimator.TryEstimate(
                Property.GasHeatCapacity,
                Substance.Parse("C3H5", catalogue: table.Catalogue),
                out _,
                out _,
                method: table
            )
        );
    }

    [Fact]
    public void Every_command_takes_the_names_of_an_imported_table()
    {
        var path = ImportToFile(ImportSamples.Chemkin);

        var batch = Run("batch - --property gas-cp --table", "formula\nTC3H5\n", path);
        using var reaction = JsonDocument.Parse(Run("reaction|AC3H5 = TC3H5|--format|json|--table", "", path).Out);

        Near(7 * R, batch.ReadValue(), 1e-6);
        Near(
            (10_000 + (2 * 298.15)) * R,
            reaction.RootElement.GetProperty("rows")[0].GetProperty("enthalpy").GetDouble(),
            0.01
        );
    }

    [Fact]
    public void Canteras_units_pressure_and_phases_are_read()
    {
        var table = Import(ImportSamples.Cantera);

        // Both the file and the property are at 1 atm, and the table between them at 1 bar.
        Near(((3.5 * Math.Log(298.15)) + 5) * R, Value(Property.GasEntropy, "NO", table), 1e-6);
        Near(45, Value(Property.SolidHeatCapacity, "periclase", table, 900), 1e-9);
        Near(-601_600, Value(Property.FormationEnthalpy, "MgO", table), 1e-3);
        Near(3500, Value(Property.SolidDensity, "MgO", table), 1e-6);
    }

    [Fact]
    public void Species_of_another_file_are_named()
    {
        var outcome = Run(
            "import -",
            "phases:\n- name: gas\n  thermo: ideal-gas\n  species: [{gri30.yaml/species: all}]\n"
        );

        Assert.Equal(1, outcome.Code);
        Assert.Contains("It takes species from 'gri30.yaml'", outcome.Error);
    }

    [Fact]
    public void A_janaf_table_is_fitted_and_keeps_its_melting()
    {
        var table = Import(ImportSamples.Janaf);

        Near(50, Value(Property.SolidHeatCapacity, "LiBr", table, 500), 0.003 * 50);
        Near(70, Value(Property.LiquidHeatCapacity, "LiBr", table, 900), 0.003 * 70);
        Near(20_000, Value(Property.FusionEnthalpy, "LiBr", table), 1);
        Near(-350_000, Value(Property.FormationEnthalpy, "LiBr", table), 1e-3);
        Assert.Contains("The worst deviation is 0.0", Run("import -", ImportSamples.Janaf).Error);
    }

    [Theory]
    [InlineData(0, 0.003)]
    [InlineData(0.02, 0.02)]
    public void A_calorimeters_peaks_become_changes_of_phase(double noise, double tolerance)
    {
        var outcome = Run("import - --compound KNO3", ImportSamples.Calorimeter(noise));
        var table = Method.FromTable("run", outcome.Out);
        var heats = Csv(string.Join("\n", outcome.Out.Split('\n').Skip(2)))
            .Select(row => row["entry_enthalpy"])
            .Where(cell => cell != "")
            .Select(Number)
            .ToList();

        Assert.Equal(2, heats.Count);
        Near(5_000, heats[0], tolerance * 5_000);
        Near(10_000, heats[1], tolerance * 10_000);
        Near(607, Value(Property.MeltingPoint, "KNO3", table), 0.3);
        Near(120, Value(Property.SolidHeatCapacity, "KNO3", table, 604), tolerance * 120);
        Assert.Matches(@"The peak at 40[23][.\d]* K was taken for a transition", outcome.Error);
    }

    [Theory]
    [InlineData("KNO3", "cantera", 1e-8)]
    [InlineData("Fe2O3", "cantera", 1e-8)]
    [InlineData("LiFePO4", "cantera", 1e-8)]
    [InlineData("CO2", "cantera", 1e-8)]
    [InlineData("NaCl", "chemkin", 0.01)]
    public void An_export_that_is_imported_is_the_same_material(string formula, string format, double tolerance)
    {
        var substance = Substance.Parse(formula);
        var original = Material.Create(substance);
        var (cold, hot) = (
            Math.Max(298.15, original.MinTemperature.Kelvin),
            Math.Min(1500, original.MaxTemperature.Kelvin)
        );

        var table = Import(Run($"export {formula} --format {format}").Out);
        var again = Material.Create(substance, new() { Methods = [table] });

        Assert.Equal(original.MeltingPoint, again.MeltingPoint);
        for (var kelvin = cold + 1; kelvin < hot; kelvin += 37)
        {
            var (before, after) = (original.Evaluate(Kelvin(kelvin)), again.Evaluate(Kelvin(kelvin)));
            Near(
                1,
                after.HeatCapacity.JoulesPerMoleKelvin / before.HeatCapacity.JoulesPerMoleKelvin,
                tolerance,
                $"Cp at {kelvin}"
            );
            Near(1, after.Enthalpy.JoulesPerMole / before.Enthalpy.JoulesPerMole, tolerance, $"H at {kelvin}");
        }

        Assert.Contains(again.Estimates, estimate => estimate.Method == table.Name);
    }

    [Fact]
    public void Yaml_that_expands_through_its_aliases_is_refused()
    {
        var levels = Enumerable
            .Range(1, 12)
            .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n");

        AssertRefused("a0: &a0 [x]\n" + string.Concat(levels) + "species: *a12\n", "limit of 2,000,000 values");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        AssertRefused("species: " + new string('[', 10_000), "limit of 32 levels");
        AssertRefused(new string('!', 17_000_000), "16 MB");
        AssertRefused(
            string.Concat(Enumerable.Repeat(ImportSamples.ChemkinRecord("A", 5, 0), 20_001)),
            "limit of 20,000 records"
        );
    }

    [Fact]
    public void A_sheet_needs_its_compound() =>
        AssertRefused(ImportSamples.Calorimeter(0), "name its compound with --compound");

    [Fact]
    public void A_failed_import_leaves_the_old_table()
    {
        var path = ImportToFile(ImportSamples.Chemkin);
        var before = File.ReadAllText(path);

        Assert.Equal(1, Run("import - --output", "species: [\n", path).Code);
        Assert.Equal(before, File.ReadAllText(path));
    }

    private static void AssertRefused(string file, string says)
    {
        var outcome = Run("import -", file);
        Assert.Equal(1, outcome.Code);
        Assert.Contains(says, outcome.Error);
    }

    private static Method Import(string file)
    {
        var outcome = Run("import -", file);
        Assert.True(outcome.Code == 0, outcome.Error);
        return Method.FromTable("imported", outcome.Out);
    }

    private static double Value(Property property, string name, Method table, double kelvin = 298.15)
    {
        var substance = Substance.Parse(name, catalogue: table.Catalogue);
        Assert.True(
            Estimator.TryEstimate(property, substance, out var estimate, out var refusal, At(kelvin), table),
            refusal?.Message
        );
        Assert.Equal(table.Name, estimate.Method);
        return estimate.Value;
    }

    private string ImportToFile(string file)
    {
        var path = InFolder("table.csv");
        Assert.Equal(0, Run("import - --output", file, path).Code);
        return path;
    }
}

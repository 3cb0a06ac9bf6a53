namespace ThermoTyped.Tests;

/// <summary>The files for solvers. tests/solvers/check.py compiles and runs them too.</summary>
public class SolverFileTests : CommandTest
{
    private static readonly MaterialOptions Given = new()
    {
        SolidConductivity = ThermalConductivity.FromWattsPerMetreKelvin(0.6),
        LiquidConductivity = ThermalConductivity.FromWattsPerMetreKelvin(0.5),
        Viscosity = DynamicViscosity.FromPascalSeconds(2e-3),
        EstimateMeltingPoint = true,
    };

    private static string Text(ExportFormat format, Material material, string name = null) =>
        Export.Create(format, new ExportItem(material) { Name = name }).Text;

    private static List<(double Kelvin, double Cp)> HeatCapacities(ExportFormat format, string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Trim());
        var cells = format switch
        {
            ExportFormat.Abaqus => lines
                .SkipWhile(line => line != "*SPECIFIC HEAT")
                .Skip(1)
                .Select(line => Enumerable.Reverse(line.Split(',')).ToArray()),
            ExportFormat.OpenFoam => lines
                .SkipWhile(line => line != "Cp")
                .Skip(2)
                .TakeWhile(line => line != ");")
                .Select(line => line.Trim('(', ')').Split(' ')),
            _ => lines.Where(line => line[0] != '%').Select(line => line.Split('\t')),
        };
        return [.. cells.Select(row => (Number(row[0]), Number(row[1])))];
    }

    [Theory]
    [InlineData("KNO3")]
    [InlineData("Fe")]
    [InlineData("Solar Salt")]
    [InlineData("LiF:80 KF:20 mol%")]
    [InlineData("octadecane")]
    [InlineData("Al2O3")]
    public void The_area_under_a_tables_Cp_is_the_enthalpy_with_its_latent_heats(string text)
    {
        var material = Material.Create(Substance.Parse(text), Given);
        var specific = material.PerKilogram();
        var whole =
            specific.Enthalpy(material.MaxTemperature).JoulesPerKilogram
            - specific.Enthalpy(material.MinTemperature).JoulesPerKilogram;
        foreach (var format in new[] { ExportFormat.Abaqus, ExportFormat.OpenFoam, ExportFormat.Table })
        {
            var points = HeatCapacities(format, Text(format, material));
            var steps = points.Zip(points.Skip(1)).ToList();

            Assert.All(steps, step => Assert.True(step.Second.Kelvin > step.First.Kelvin));
            Near(
                1,
                steps.Sum(step => (step.Second.Kelvin - step.First.Kelvin) * (step.First.Cp + step.Second.Cp) / 2)
                    / whole,
                1e-3,
                $"{format}"
            );
        }
    }

    [Theory]
    [InlineData(ExportFormat.C, "//")]
    [InlineData(ExportFormat.Fortran, "!")]
    [InlineData(ExportFormat.Python, "#")]
    [InlineData(ExportFormat.OpenFoam, "//")]
    [InlineData(ExportFormat.Abaqus, "**")]
    [InlineData(ExportFormat.Table, "%")]
    public void No_text_breaks_out_of_a_comment_or_a_name(ExportFormat format, string mark)
    {
        const string Hostile = "9 a\nBOOM(); */ \\\r\u2028??/";
        var material = Material.Create(Substance.Parse("NaNO3"), Given);

        var text = Export.Create(format, new ExportItem(material) { Name = Hostile, Command = Hostile }).Text;

        Assert.All(text.Split('\n').Where(line => line.Contains("BOOM(")), line => Assert.StartsWith(mark, line));
        Assert.DoesNotMatch(@"[^\t\n -~]|\\|\?\?|\*/", text);
        Assert.Contains("tabulated as", text);
    }

    [Fact]
    public void Source_code_leaves_out_what_is_lacking_and_a_definition_names_its_flag()
    {
        var source = Run("export KNO3 --format c --name salt").Out;

        Assert.Contains("salt_viscosity(double", source);
        Assert.DoesNotContain("salt_conductivity(double", source);
        Assert.Contains("There is no conductivity here.", source);
        Assert.Contains("--conductivity", source);
        Assert.Contains("Made by: thermotyped export KNO3 --format c --name salt", source);
        Assert.Contains("--conductivity", Run("export KNO3 --format abaqus").Error);
        Assert.Contains("*CONDUCTIVITY", Run("export KNO3 --format abaqus --conductivity 0.7").Out);
        Assert.Contains("one compound", Run("export KNO3 NaCl --format python").Error);
    }

    [Fact]
    public void A_data_sheets_conductivity_runs_straight_across_its_melting()
    {
        const string Table =
            "name,cp_solid,cp_liquid,melting_point,melting_width,fusion_enthalpy,density\nWax,2000,2000,320,4,250000,880\n";
        var wax = Material.Create(Substance.Parse("Wax", catalogue: Method.FromTable("waxes", Table).Catalogue), Given);

        Near(0.55, wax.Conductivity(Kelvin(320)).WattsPerMetreKelvin, 1e-9);
        Assert.Contains("*CONDUCTIVITY", Text(ExportFormat.Abaqus, wax));
        Assert.Contains("placeholder", Text(ExportFormat.OpenFoam, wax));
    }

    [Fact]
    public void A_data_sheet_and_a_composite_need_no_atoms()
    {
        const string Table = "name,cp_solid,cp_liquid,melting_point,fusion_enthalpy\nWax,2000,2000,320,250000\n";
        var wax = Material.Create(Substance.Parse("Wax", catalogue: Method.FromTable("waxes", Table).Catalogue));
        var composite = Material.Combine((wax, 9), (Material.Create(Substance.Parse("Cu")), 1));

        // The peak is a triangle that is 10 K wide.
        Near(
            2000 + (250_000 / 5),
            HeatCapacities(ExportFormat.Table, Text(ExportFormat.Table, wax)).Max(point => point.Cp),
            1e-6
        );
        Assert.Contains("225000 J/kg at 320 K", Text(ExportFormat.Table, composite));
        Assert.Contains("def enthalpy", Text(ExportFormat.Python, composite));
    }
}

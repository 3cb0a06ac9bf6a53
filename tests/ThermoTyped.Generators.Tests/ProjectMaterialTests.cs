using Microsoft.CodeAnalysis;

namespace ThermoTyped.Generators.Tests;

public class ProjectMaterialTests
{
    private const string Waxes = """
        name,cp_solid (kJ/(kg K)),cp_liquid (kJ/(kg K)),melting_point (°C),melting_width (K),fusion_enthalpy (kJ/kg),density (g/cm3),enthalpy (kJ/kg)
        Wax28,2.0,2.2,28,2,250,0.88,
        "wax ""35"" ",2,2,,,,,0@20C; 20@30C; 230@35C; 240@40C
        """;

    [Fact]
    public void A_table_of_materials_becomes_typed_properties()
    {
        const string Program = """
            foreach (var (name, material) in Lab.Waxes.All)
            {
                var perKilogram = material.PerKilogram();
                var heat = perKilogram.Enthalpy(Temperature.FromCelsius(40)) - perKilogram.Enthalpy(Temperature.FromCelsius(20));
                Console.WriteLine($"{name}: {Math.Round(heat.JoulesPerKilogram)}");
            }

            Console.WriteLine(ReferenceEquals(Lab.Waxes.Wax35, Lab.Waxes.Wax35));
            Console.WriteLine(Material.FromDataSheet(Lab.Waxes.Sheets.Wax28 with { MushyWidth = 0 }).MeltingPoint);
            """;

        var printed = new Consumer(Consumer.Usings + Program, [new("waxes.csv", "materials", Waxes)]).Run();

        Assert.Equal(["Wax28: 292400", "wax \"35\": 240000", "True", "301.15 K"], printed);
    }

    [Theory]
    [InlineData("materials", "name,cp_solid\nrock,«0.8»", "Is it in kJ/(kg K)?")]
    [InlineData("reference", "formula,state,from_K,to_K,a\nKCl,solid,300,900,«700»", "Is it in J/(kg K)?")]
    [InlineData("reference", "formula,state,from_K,to_K,a\nKCl,solid,«25»,700,52", "in °C?")]
    [InlineData("reference", "formula,state,from_K,to_K,a,b\nKCl,solid,300,900,41,«0.022»", "should be 22?")]
    [InlineData("reference", "formula,state,from_K,to_K,a,«densty»\nKCl,solid,300,900,52,1980", "meant to be density?")]
    [InlineData(
        "reference",
        "formula,state,from_K,to_K,a,formation_enthalpy\nKCl,solid,300,900,52,«-436.7»",
        "kJ/mol?"
    )]
    public void A_slip_is_a_warning_at_its_cell(string kind, string marked, string says)
    {
        var text = marked.Replace("«", "").Replace("»", "");

        var consumer = new Consumer("", [new("lab.csv", kind, text)]);

        var slip = consumer.Problems.Single();
        var span = slip.Location.GetLineSpan();
        Assert.Equal(("TT020", DiagnosticSeverity.Warning), (slip.Id, slip.Severity));
        Assert.Contains(says, slip.GetMessage(null));
        Assert.Equal(
            marked.Split('«', '»')[1],
            text.Split('\n')[span.StartLinePosition.Line][
                span.StartLinePosition.Character..span.EndLinePosition.Character
            ]
        );
        Assert.Contains(kind == "reference" ? says : "FromDataSheet", consumer.Generated);
    }

    [Fact]
    public void A_compiled_table_keeps_its_mixtures()
    {
        const string Rows = "formula,state,from_K,to_K,a\nSolar Salt,liquid,500,850,140\n";
        const string Program = """
            var conditions = new Conditions { Temperature = Temperature.FromKelvin(700) };
            var cp = Estimator.Estimate(Property.LiquidHeatCapacity, Substance.Parse("NaNO3:60 KNO3:40 wt%"), conditions, Lab.Own.Method);
            Console.WriteLine(cp.Value);
            Console.WriteLine(cp.Method);
            """;

        Assert.Equal(
            ["140", "Own"],
            new Consumer(Consumer.Usings + Program, [new("own.csv", "reference", Rows)]).Run()
        );
    }

    [Fact]
    public void Sums_and_texts_that_may_be_right_get_no_warning()
    {
        const string Program = """
            #pragma warning disable CS8321
            Salt Mixed(double x) => Na[2 - x] + K[x] + SO4[1];
            Salt Open(double x, double y) => Na[x] + Cl[y];
            Salt Vacant(double x) => Zr[1 - x] + Y[x] + O[2 - x / 2];
            Salt Whole(int n) => Na[n / 2] + K[n - n / 2] + Cl[n];
            Substance.Parse("NaNO3:60 KNO3:40", MixtureBasis.Mass);
            Substance.Parse("Fe:70 Cr:30 wt%");
            Substance.Parse("LiF-NaF-KF (46.5-11.5-42 mol%)");
            Substance.Parse("Solar Salt");
            Substance.Parse("Na+:1 Cl-:1");
            Substance.Parse("Wax28", catalogue: Method.Fitted.Catalogue);
            Substance.FromName("water");
            Temperature.Parse("25 °C");
            Temperature.Parse("25,5 °C", new System.Globalization.CultureInfo("de"));
            """;

        Assert.Empty(new Consumer(Consumer.Usings + Program).Problems);
    }
}

using ThermoTyped.Fitting;
using static ThermoTyped.Ions;

namespace ThermoTyped.Generators.Tests;

/// <summary>Tables that meet other tables: over a paper's, or from another project.</summary>
public class OverlayTests
{
    private static readonly double[] Kelvins = [300, 450, 700, 900, 1000];

    // Two groups of salts that share no ion, so the data leave each group an offset of its own.
    private static readonly Salt[] Salts = [Na[1] + Cl[1], K[1] + Cl[1], K[1] + Br[1], Ca[1] + O[1], Al[2] + O[3]];

    [Theory]
    [InlineData(5)]
    [InlineData(1)]
    public void A_fit_to_Mostafas_own_values_gives_his_values_over_his_table(int temperatures)
    {
        var rows =
            from salt in Salts
            from kelvin in Kelvins.Skip(temperatures == 1 ? 2 : 0).Take(temperatures).Select(Temperature.FromKelvin)
            select new Measurement(salt, Mostafa.HeatCapacity(salt, kelvin).JoulesPerMoleKelvin)
            {
                Conditions = new() { Temperature = kelvin },
            };
        var table = PaperFit.Run(PaperModel.Mostafa, Property.SolidHeatCapacity, rows).ToTable()!;
        const string Program = """
            var t = Temperature.FromKelvin(700);
            foreach (var salt in new Salt[] { Ca[1] + F[2], Na[2] + O[1], Li[1] + Br[1] })
                Console.WriteLine((Lab.Own.HeatCapacity(salt, t) / Mostafa.HeatCapacity(salt, t)).ToString("F5"));
            """;

        var project = new Consumer(Consumer.Usings + Program, [new("own.csv", "solid-cp", table, inherits: "mostafa")]);
        Assert.Equal(["1.00000", "1.00000", "1.00000"], project.Run());
        Assert.DoesNotContain(project.All, found => found.Id == "TT007");
    }

    [Fact]
    public void A_fit_of_melts_is_aligned_with_Williams()
    {
        var rows = Salts.Select(salt => new Measurement(salt, Williams.LiquidHeatCapacity(salt).JoulesPerMoleKelvin));
        var table = PaperFit.Run(PaperModel.Williams2, Property.LiquidHeatCapacity, rows).ToTable()!;
        const string Program = """
            Console.WriteLine((Lab.Own.LiquidHeatCapacity(Ca[1] + F[2]) / Williams.LiquidHeatCapacity(Ca[1] + F[2])).ToString("F5"));
            """;
        Assert.Equal(
            ["1.00000"],
            new Consumer(Consumer.Usings + Program, [new("own.csv", "melting", table, inherits: "williams")]).Run()
        );
    }

    [Fact]
    public void An_older_fit_keeps_its_values_and_says_that_it_is_not_aligned()
    {
        const string Older = """
            # format: 1
            # property: solid-cp
            group,a,b,c,d,sd_a,sd_b,sd_c,sd_d,warning
            Na+,25,0,0,0,1,,,,
            Cl-,25,0,0,0,1,,,,

            """;
        const string Program = """
            foreach (var salt in new Salt[] { Na[1] + Cl[1], Na[1] + F[1], K[1] + F[1] })
                Console.WriteLine(string.Join(" ", Estimator.Estimate(Property.SolidHeatCapacity, salt, null, Lab.Own.Method).Warnings).Contains("not aligned"));
            Console.WriteLine(Lab.Own.HeatCapacity(Na[1] + Cl[1], Temperature.Standard));
            """;

        var over = new Consumer(Consumer.Usings + Program, [new("own.csv", "solid-cp", Older, inherits: "mostafa")]);
        Assert.Equal(["True", "True", "False", "50 J/(mol K)"], over.Run());
        Assert.Single(over.All, found => found.Id == "TT007");
        Assert.DoesNotContain(new Consumer("", [new("own.csv", "solid-cp", Older)]).All, found => found.Id == "TT007");
    }

    [Theory]
    [InlineData("Na+,,,,,never,")]
    [InlineData("Na+,1,2,3,4,never,")]
    [InlineData("Na+,,,,,never,K+:1")]
    public void Never_withdraws_the_row_of_the_base(string row)
    {
        var table = new Table("own.csv", "solid-cp", $"group,a,b,c,d,restriction,sum_of\n{row}\n", inherits: "mostafa");
        const string Program = "Lab.Own.Curve(K[1] + Cl[1]); Lab.Own.Curve(Na[1] + Cl[1]);";
        Assert.Contains(
            "Na+",
            Consumer.Message(Assert.Single(new Consumer(Consumer.Usings + Program, [table]).Problems))
        );
    }

    [Fact]
    public void A_project_reads_formulas_with_the_ions_of_its_libraries()
    {
        var library = new Consumer("", [new("ions.csv", "ions", "ion,name\nSbF6-,hexafluoroantimonate\n", "LabIons")]);
        const string Program = """
            Console.WriteLine(Known.Salt);
            Console.WriteLine(App.Feed.Salt);
            static partial class Known { [Formula("LiSbF6")] public static partial Salt Salt { get; } }
            """;
        Table[] tables =
        [
            new("feed.csv", "compounds", "name,formula\nsalt,KSbF6\n"),
            new("own.csv", "solid-cp", "group,a,b,c,d\nSbF6-,120,0,0,0\n"),
        ];
        Assert.Equal(
            ["Li+:1 SbF6-:1", "K+:1 SbF6-:1"],
            new Consumer(Consumer.Usings + Program, tables, "App", library).Run()
        );
    }

    [Theory]
    [InlineData("catalogue.csv", "ions", "ion\nSbF6-\n")]
    [InlineData("parts.csv", "ions", "ion\nSbF6-\n")]
    [InlineData("heat-capacity.csv", "solid-cp", "group,a,b,c,d\nNa+,1,0,0,0\n")]
    [InlineData("solid-table.csv", "solid-cp", "group,a,b,c,d\nNa+,1,0,0,0\n")]
    [InlineData("method.csv", "reference", "formula,state,from_K,to_K,a\nNaCl,solid,300,400,50\n")]
    public void A_table_named_like_a_member_of_its_class_is_told_to_take_another_name(
        string file,
        string kind,
        string text
    )
    {
        var found = Assert.Single(new Consumer("", [new(file, kind, text)]).Problems);
        Assert.Equal("TT005", found.Id);
        Assert.Contains("ThermoName", Consumer.Message(found));
    }

    [Theory]
    [InlineData("feed.csv", "all", "")]
    [InlineData("all.csv", "salt", "")]
    [InlineData(
        "feed.csv",
        "salt",
        "namespace Lab { public static partial class Feed { public static int All => 1; } }"
    )]
    public void The_index_of_a_list_gives_way_to_a_name_that_is_taken(string file, string name, string code) =>
        Assert.Empty(new Consumer(code, [new(file, "compounds", $"name,formula\n{name},NaCl\n")]).Problems);
}

using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ThermoTyped.Fitting;

namespace ThermoTyped.Generators.Tests;

public class TableTests
{
    private const string Solids = "group,a,b,c,d\nNa+,20.5,10,0,0\nPF6-,120,0,-1,0\n";

    private const string WithAttribute =
        Consumer.Usings + "static partial class M { [Formula(\"NaCl\")] static partial Salt A { get; } }";

    private static readonly Table Ions = new("lab-ions.csv", "ions", "ion,name\nPF6-,hexafluorophosphate\nIn+4,\n");
    private static readonly Table Solid = new("lab-solids.csv", "solid-cp", Solids);
    private static readonly Table Measured = new(
        "measured.csv",
        "reference",
        "formula,smiles,state,from_K,to_K,a,entry_enthalpy,warning\nKNO3,,liquid,610,800,150,10000,\"A \"\"rough\"\" run.\"\n,CCO,liquid,200,350,112,,\n"
    );
    private static readonly Table List = new(
        "feed.csv",
        "compounds",
        "name,formula,smiles\nlithium salt,LiPF6,\nspirit,,CCO\n"
    );

    [Fact]
    public Task Ions_coefficients_and_compounds_generate_this() =>
        Verify(new Consumer("", [Ions, Solid, List]).Generated);

    [Fact]
    public Task A_reference_table_generates_this() => Verify(new Consumer("", [Measured]).Generated);

    [Fact]
    public void A_compiled_reference_table_goes_before_ours()
    {
        const string Program = """
            var options = new MaterialOptions { Methods = [Lab.Measured.Method] };
            var material = Material.Create(K[1] + NO3[1], options);
            Console.WriteLine(material.MeltingPoint);
            Console.WriteLine(string.Join(" ", System.Linq.Enumerable.Select(material.Estimates, piece => piece.Method)));
            """;

        Assert.Equal(
            ["610 K", "reference Measured Measured"],
            new Consumer(Consumer.Usings + Program, [Measured]).Run()
        );
    }

    [Fact]
    public void A_compiled_table_of_format_3_has_its_further_terms_and_its_names()
    {
        const string Rows =
            "# format: 3\nname,formula,state,from_K,to_K,a,inverse,cube,fourth\nAC3H5,C3H5,gas,200,3000,40,0,0,0\nTC3H5,C3H5,gas,200,3000,50,2,3,4\n";
        const string Program = """
            var isomer = Substance.Parse("TC3H5", catalogue: Lab.Imported.Method.Catalogue);
            var conditions = new Conditions { Temperature = Temperature.FromKelvin(2000) };
            Console.WriteLine(Math.Round(Estimator.Estimate(Property.GasHeatCapacity, isomer, conditions, Lab.Imported.Method).Value, 6));
            """;

        var printed = new Consumer(Consumer.Usings + Program, [new("imported.csv", "reference", Rows)]).Run();

        Assert.Equal([$"{50 + (2 / 2) + (3 * 8) + (4 * 16)}"], printed);
    }

    [Fact]
    public void A_fault_in_a_reference_table_is_reported_in_its_cell()
    {
        var table = new Table(
            "bad.csv",
            "reference",
            "formula,state,from_K,to_K,a\nNaCl,solid,300,400,50\nNaCl,steam,400,500,50\n"
        );

        var start = new Consumer("", [table]).Problems.Single().Location.GetLineSpan().StartLinePosition;

        Assert.Equal((2, 5), (start.Line, start.Character));
    }

    [Fact]
    public Task The_librarys_own_kinds_of_table_generate_this()
    {
        const string BuiltInIons = """
            ion,name,usual,cost,rules
            Na+,sodium,yes,0,
            Fe+2,iron(II),,5,
            Fe+3,iron(III),,5,
            NO3-,nitrate,,0,
            O-,bookkeeping,,0,artefact
            """;
        Table[] tables =
        [
            new("ions.csv", "built-in-ions", BuiltInIons),
            new("groups.csv", "built-in-groups", "group,name,member,pattern\nOH,hydroxyl,Hydroxyl,*[OH]"),
            new("rule.csv", "built-in-records", "name,value\nwalden,56.5"),
            new("grid.csv", "built-in-matrix", "x,weight\n0.5,-2\n1,3"),
        ];
        return Verify(new Consumer("", tables).Generated);
    }

    [Fact]
    public void They_are_typed_and_work_with_formulas_and_the_estimator()
    {
        const string Program = """
            using Lab;
            var hot = Temperature.FromKelvin(500);
            Console.WriteLine(LabSolids.HeatCapacity(Na[1] + LabIons.PF6[1], hot).JoulesPerMoleKelvin);
            Console.WriteLine(Feed.LithiumSalt);
            Console.WriteLine(Mine.Sodium);
            Console.WriteLine(Salt.Parse("NaPF6", LabIons.Catalogue) == Mine.Sodium);
            var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Mine.Sodium, method: LabSolids.Method);
            Console.WriteLine(estimate.Method);
            static partial class Mine { [Formula("NaPF6")] public static partial Salt Sodium { get; } }
            """;
        var printed = new Consumer(Consumer.Usings + Program, [Ions, Solid, List]).Run();
        Assert.Equal(["141.5", "Li+:1 PF6-:1", "Na+:1 PF6-:1", "True", "LabSolids"], printed);
    }

    [Fact]
    public void A_table_may_override_some_rows_of_a_built_in_one()
    {
        const string Program = """
            var t = Temperature.Standard;
            Console.WriteLine(Lab.Own.HeatCapacity(K[1] + Cl[1], t) == Mostafa.HeatCapacity(K[1] + Cl[1], t));
            Console.WriteLine(Lab.Own.HeatCapacity(Na[1] + Cl[1], t).JoulesPerMoleKelvin > 1000);
            """;
        var own = new Table("own.csv", "solid-cp", "group,a,b,c,d\nNa+,1000,0,0,0", inherits: "mostafa");
        Assert.Equal(["True", "True"], new Consumer(Consumer.Usings + Program, [own]).Run());
    }

    [Fact]
    public void Two_libraries_that_add_ions_work_together_and_are_checked()
    {
        const string Sound = """
            Console.WriteLine(First.LabIons.PF6 == Second.More.Hexa);
            var hot = Temperature.FromKelvin(500);
            Console.WriteLine(First.LabSolids.HeatCapacity(Na[1] + Second.More.Hexa[1], hot).JoulesPerMoleKelvin);
            Console.WriteLine(Salt.Parse("N(CH3)4PF6", First.LabIons.Catalogue.With(Second.More.Catalogue)));
            """;
        const string Wrong = """
            Salt s = Second.More.Tma[2] + First.LabIons.PF6[1];
            First.LabSolids.Curve(K[1] + Second.More.Hexa[1]);
            """;
        var first = new Consumer("", [Ions, Solid], "First");
        var second = new Consumer("", [new("more.csv", "ions", "ion,member\nN(CH3)4+,Tma\nF6P-,Hexa")], "Second");

        var printed = new Consumer(Consumer.Usings + Sound, libraries: [first, second]).Run();
        var problems = new Consumer(Consumer.Usings + Wrong, libraries: [first, second]).Problems;

        Assert.Equal(["True", "141.5", "N(CH3)4+:1 PF6-:1"], printed);
        Assert.Equal(["TT010", "TT011"], problems.Select(found => found.Id));
    }

    [Theory]
    [InlineData(null, "fitted")]
    [InlineData(PaperModel.Mostafa, "solid-cp")]
    public void What_a_fit_writes_compiles_to_the_values_that_it_gives_at_run_time(PaperModel? model, string kind)
    {
        const string Program = """
            var at = new Conditions { Temperature = Temperature.FromKelvin(300) };
            Console.WriteLine(Estimator.Estimate(Property.SolidHeatCapacity, Li[1] + F[1], at, Lab.Own.Method).Value);
            """;
        List<Measurement> rows =
        [
            .. from metal in "Li Na K Rb".Split(' ')
            from halogen in "F Cl Br".Split(' ')
            from kelvin in new double[] { 300, 400, 500, 600 }
            let salt = Salt.Parse(metal + halogen)
            let at = Temperature.FromKelvin(kelvin)
            select new Measurement(salt, Mostafa.HeatCapacity(salt, at).JoulesPerMoleKelvin)
            {
                Conditions = new() { Temperature = at },
            },
        ];
        var table = model is { } paper
            ? PaperFit.Run(paper, Property.SolidHeatCapacity, rows).ToTable()!
            : RegularisedFit.Run(Property.SolidHeatCapacity, rows).ToTable();

        var compiled = new Consumer(Consumer.Usings + Program, [new("own.csv", kind, table)]).Run().Single();
        var loaded = Comparison.Of(Property.SolidHeatCapacity, rows, Method.FromTable("own", table))[0];

        Assert.Equal(loaded.Estimate!.Value, double.Parse(compiled, CultureInfo.InvariantCulture), precision: 9);
    }

    [Theory]
    [InlineData("solid-cp", "group,a,b,c\nNa+,1,2,3", "TT001", 0, 0)]
    [InlineData("solid-cp", "", "TT001", 0, 0)]
    [InlineData("solid-cp", "group,a,b,c,d\nNa+,1,2,3,4\nNa+1,1,2,3,4", "TT002", 2, 0)]
    [InlineData("solid-cp", "group,a,b,c,d\nXx+,1,2,3,4", "TT003", 1, 0)]
    [InlineData("solid-cp", "# Mine\ngroup,a,b,c,d\nNa+,1,two,3,4", "TT004", 2, 6)]
    [InlineData("solid-cp", "group,a,b,c,d\nNa+,1,,3,4", "TT004", 1, 6)]
    [InlineData("solid-cp", "group,a,b,c,d\nNa+,1,NaN,3,4", "TT004", 1, 6)]
    [InlineData("solid-cp", "group,a,b,c,d\nNa+,1,5,2,3,4", "TT005", 1, 12)]
    [InlineData("solid-cp", "# format: 2\ngroup,a,b,c,d\nNa+,1,2,3,4", "TT005", 0, 0)]
    [InlineData("solid-cp", "group,a,b,c,d\nNa+5,1,2,3,4", "TT006", 1, 0)]
    [InlineData("ions", "ion,member\nPF6-,not a name", "TT005", 1, 5)]
    [InlineData("compounds", "name,formula\nbad,NaCl2", "TT003", 1, 4)]
    [InlineData("nothing", "a\n1", "TT005", 0, 0)]
    public void A_fault_is_reported_at_its_cell_and_stops_no_other_file(
        string kind,
        string text,
        string id,
        int line,
        int column
    )
    {
        var found = Assert.Single(new Consumer("_ = Lab.LabIons.PF6;", [new("bad.csv", kind, text), Ions]).Problems);
        var place = found.Location.GetLineSpan();
        Assert.Equal(id, found.Id);
        Assert.Equal("/project/bad.csv", place.Path);
        Assert.Equal(new(line, column), place.StartLinePosition);
    }

    [Fact]
    public void Two_files_of_one_name_both_work() =>
        Assert.Empty(
            new Consumer(
                "_ = (Lab.A.Ions.PF6, Lab.B.Ions.SiF6);",
                [new("a/ions.csv", "ions", "ion\nPF6-"), new("b/ions.csv", "ions", "ion\nSiF6-2")]
            ).Problems
        );

    [Fact]
    public void Users_text_stays_text() =>
        Assert.Equal(
            ["a\"; */ <b> & \\ \u2028c"],
            new Consumer(
                "System.Console.WriteLine(Lab.Odd.@class.Name);",
                [new("odd.csv", "ions", "ion,member,name\nPF6-,class,\"a\"\"; */ <b> & \\ \u2028c\"")]
            ).Run()
        );

    [Fact]
    public void A_table_saved_by_Excel_gives_the_same_code()
    {
        var rows = Solids.Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n");
        var saved = new Table("lab-solids.csv", "solid-cp", $"\uFEFF{rows};;;;\r\n;;;;\r\n");
        Assert.Equal(new Consumer("", [Solid]).Generated, new Consumer("", [saved]).Generated);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        Table[] tables =
        [
            Ions,
            Solid,
            List,
            new("iron.csv", "MELTING", File.ReadAllText(Path.Combine(Consumer.Root, "tables/williams.csv"))),
            new("all.csv", "built-in-ions", File.ReadAllText(Path.Combine(Consumer.Root, "tables/catalogue/ions.csv"))),
        ];
        var expected = new Consumer("", tables).Generated;
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        var actual = new Consumer("", tables).Generated;
        CultureInfo.CurrentCulture = before;
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void Editing_one_table_reruns_only_its_steps()
    {
        var project = new Consumer(WithAttribute, [Ions, Solid, List]);
        var edited = new Table("lab-solids.csv", "solid-cp", Solids.Replace("120", "121"));

        var rerun = project.Driver.ReplaceAdditionalText(Solid, edited).RunGenerators(project.Source);

        var steps = rerun.GetRunResult().Results[0].TrackedSteps;
        Assert.Equal(
            [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified],
            steps["Tables"].Select(step => step.Outputs[0].Reason)
        );
        string[] untouched = ["Ions", "Lists", "Formula", "FormulaHosts"];
        foreach (var step in untouched.SelectMany(name => steps[name]))
        {
            Assert.Equal(IncrementalStepRunReason.Cached, step.Outputs[0].Reason);
        }
    }

    [Fact]
    public void A_keystroke_elsewhere_regenerates_nothing()
    {
        var project = new Consumer(WithAttribute, [Ions, Solid, List]);
        var edited = CSharpSyntaxTree.ParseText($"// A note\n{WithAttribute} class Other;", Consumer.Language);

        var rerun = project.Driver.RunGenerators(project.Source.RemoveAllSyntaxTrees().AddSyntaxTrees(edited));

        var steps = rerun.GetRunResult().Results[0].TrackedOutputSteps.Values.SelectMany(ofOneName => ofOneName);
        var outputs = steps.SelectMany(step => step.Outputs).ToList();
        Assert.Equal(4, outputs.Count);
        Assert.All(outputs, output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }

    [Fact]
    public void No_text_crashes_the_generator_or_makes_code_that_does_not_compile()
    {
        const string Alphabet = ",;\"\n#+-.09e(é<\\ _";
        var random = new Random(1);
        var melts = new Table(
            "melts.csv",
            "melting",
            "group,sm_J_mol_K,cp_J_mol_K,sum_of\na0,1,2,\nNa+,3,,\nNa2+2,,,Na+:2"
        );
        Table[] seeds = [Ions, Solid, List, melts];
        var isLongRun = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds);
        var projects = isLongRun ? rounds / 10_000 : 2;
        for (var project = 0; project < projects; project++)
        {
            Table[] tables = [.. Enumerable.Range(0, 200).Select(Damaged)];
            foreach (var found in new Consumer("", tables).Problems)
            {
                Assert.True(found.Id.StartsWith("TT00", StringComparison.Ordinal), found.ToString());
            }
        }

        Table Damaged(int index)
        {
            var seed = seeds[index % seeds.Length];
            return new($"t{index}.csv", seed.Metadata["ThermoTable"], Edit(Edit(seed.GetText().ToString())));
        }

        string Edit(string text)
        {
            var at = random.Next(text.Length);
            var removes = random.Next(3) == 0;
            return removes ? text.Remove(at, 1) : text.Insert(at, Alphabet[random.Next(Alphabet.Length)].ToString());
        }
    }
}

using static ThermoTyped.Tests.Books;

namespace ThermoTyped.Tests;

/// <summary>Files as people keep them. Each must get the answer of the plain file that says the same.</summary>
public class SheetReadingTests : CommandTest
{
    private const string Solid = "batch - --property solid-cp";

    [Theory]
    [InlineData("chart-sheet-first.xlsx", "NaCl", "500")]
    [InlineData("dates-and-times.xlsx", "NaCl", "500")]
    [InlineData("dots-in-part-names.xlsx", "NaCl", "500")]
    [InlineData("german-headers.csv", "KNO3", "200 C")]
    [InlineData("german-with-title.csv", "NaCl", "25 C")]
    [InlineData("hidden-sheet-first.xlsx", "Fe2O3", "300 C")]
    [InlineData("merged-cells.xlsx", "Fe2O3", "300 C")]
    [InlineData("one-column-per-oxide.csv", "SiO2:72 Al2O3:1.5 CaO:10.5 Na2O:16 wt%", "1200 C")]
    [InlineData("own-column-named-groups.xlsx", "NaCl", "300")]
    [InlineData("points-with-typo.csv", "NaNO3", "298.15")]
    [InlineData("remark-beside-the-table.xlsx", "NaCl", "300")]
    [InlineData("semicolons-in-quotes.csv", "NaCl", "298.15")]
    [InlineData("sep-line-and-commas.csv", "NaCl", "298.15")]
    [InlineData("shares-in-their-own-column.csv", "LiF:60 NaF:40 mol%", "1000")]
    [InlineData("superscript.xlsx", "Fe2O3", "300 C")]
    [InlineData("title-and-comment.csv", "NaCl", "300")]
    [InlineData("two-sheets-with-formats.xlsx", "NaCl", "25 C")]
    [InlineData("unit-in-number-format.xlsx", "NaCl", "500 C")]
    [InlineData("units-row.xlsx", "Fe2O3", "300 C")]
    [InlineData("unused-columns.csv", "NaCl", "298.15")]
    [InlineData("windows-1251.csv", "NaCl", "500.5")]
    public void A_saved_file_is_read(string name, string compound, string temperature)
    {
        var run = Run("batch --property solid-cp --by mass", "", DataPath($"files/{name}"));

        Assert.Equal(Cp(compound, temperature), Number(run.ReadRows()[0]["value"]));
    }

    [Theory]
    [InlineData("batch --property solid-cp", "formula-without-value.xlsx", "no stored value")]
    [InlineData("batch --property solid-cp", "sheet.ods", "OpenDocument")]
    [InlineData("batch --property solid-cp", "thousands-point-in-celsius.csv", "could be 1200")]
    [InlineData("batch --property solid-cp", "one-column-per-oxide.csv", "--by mass")]
    [InlineData("export --file", "thousands-point.xlsx", "could be -467900")]
    public void A_saved_file_is_refused_with_its_cause(string command, string name, string cause)
    {
        var run = Run(command, "", DataPath($"files/{name}"));

        Assert.Equal(1, run.Code);
        Assert.Contains(cause, run.Out + run.Error);
    }

    [Theory]
    [InlineData("Formule;Température (°C)\nNaCl;226,85", "NaCl")]
    [InlineData("Fórmula química;Temperatura en K\nNaCl;500", "NaCl")]
    [InlineData("My list\n\nname,T\nsodium chloride,500", "NaCl")]
    [InlineData("formula;T;x\nNaCl;500.000;0.125", "NaCl")]
    [InlineData("sep=|\nformula|T|a,b;c,d\nNaCl|500|", "NaCl")]
    [InlineData("formula,T\n,-\nNaCl,500", "NaCl")]
    [InlineData("SiO₂ （wt%）,CaO （wt%）,T\n60,40,500", "SiO2:60 CaO:40 wt%")]
    [InlineData("formula,T,,\nNaCl,500,,check this", "NaCl")]
    [InlineData("Material,Groups,T\nNaCl,B,500", "NaCl")]
    [InlineData("formula,ratio,T\nNaCl,1:1,500", "NaCl")]
    [InlineData("name,Fe (wt%),Ca (wt%),T\nNaCl,0.1,0.2,500", "NaCl")]
    [InlineData("No,x_LiF,x(NaF),x_KF,T\n1,0.6,0.4,0,500", "LiF:60 NaF:40 mol%")]
    [InlineData("name;SiO2 Gew.-%;CaO Gew.-%;MgO Gew.-%;T\nglass A;60,5;39,5;;500", "SiO2:60.5 CaO:39.5 wt%")]
    [InlineData("Material,Fe,Cr,Ni,T\n,wt%,wt%,wt%,K\nalloy 7,bal.,18,8,500", "Fe:74 Cr:18 Ni:8 wt%")]
    [InlineData("Gemisch;Anteile (mol%);T\nLiF-NaF-KF;46,5-53,5-0;500", "LiF:46.5 NaF:53.5 mol%")]
    [InlineData("components,wt%,T\nNaNO3/KNO3,60:40,500", "NaNO3:60 KNO3:40 wt%")]
    public void A_typed_file_is_read(string file, string compound) =>
        Near(Cp(compound, "500"), Run(Solid, file).ReadValue(), 1e-7);

    [Theory]
    [InlineData("Stock, March\nsample,colour,size,mass\na,red,1,2\nb,blue,3,4", "Found: sample, colour")]
    [InlineData("formula;T;x\nNaCl;1.200;0,5\nKCl;300.5;1", "could be 1200")]
    [InlineData("formula;T;x\nNaCl;1,200;0.5", "could be 1200")]
    [InlineData("formula,T,\nNaCl,300,5", "more cells")]
    [InlineData("formula,groups\nNaCl,Na+:1 Cll-:1", "Cll")]
    [InlineData("SiO2 (wt%),CaO (wt%)\n60,<0.1", "column CaO (wt%)")]
    [InlineData("SiO2 (wt%),CaO (mol%)\n60,40", "some by mass")]
    [InlineData("SiO2 (vol%),CaO (vol%)\n60,40", "by volume")]
    [InlineData("SiO2 (wt%),CaO (wt%),Binder (wt%)\n50,30,20", "add up to 80")]
    [InlineData("Material,Fe (wt%),Ca (wt%)\nNaCL,0.1,0.2", "NaCl")]
    public void What_could_be_misread_is_said(string file, string says)
    {
        var run = Run(Solid, file);

        Assert.Contains(says, run.Out + run.Error);
    }

    [Fact]
    public void A_column_can_be_named_for_a_component()
    {
        var run = Run($"{Solid} --by mass --column SiO2=sand --column CaO=burnt", "sand,burnt,T\n60,40,500");

        Assert.Equal(Cp("SiO2:60 CaO:40 wt%", "500"), run.ReadValue());
    }

    [Fact]
    public void A_column_of_names_is_left_alone_where_no_compound_is_needed()
    {
        const string Command = "batch - --property vaporization-enthalpy-298";
        const string Columns = "vaporization_enthalpy_298,measured_at_K,cp_liquid";

        Assert.Equal(
            Run(Command, $"{Columns}\n40000,350,150").ReadValue(),
            Run(Command, $"name,{Columns}\nrun 1,40000,350,150").ReadValue()
        );
    }

    [Theory]
    [InlineData("solid-cp", "formula,T\nNaCl,25\nKCl,200\nMgO,400", true)]
    [InlineData("liquid-cp", "formula,T\nNaNO3,350\nKNO3,400", true)]
    [InlineData("fusion-enthalpy", "formula,mp\nNaCl,801\nKCl,770\nRbReO4,598", true)]
    [InlineData("fusion-enthalpy", "formula,mp\nNaCl,1074\nKCl,1043", false)]
    [InlineData("solid-cp", "formula,T\nNaCl,50\nNaCl,298.15\nNaCl,400", false)]
    [InlineData("solid-cp", "formula,T (K)\nNaCl,25", false)]
    [InlineData("solid-cp", "formula,T\nNaCl,25 C", false)]
    [InlineData("liquid-cp", "formula,T\nNaNO3,600\nKNO3,650", false)]
    public void A_column_with_no_unit_that_only_makes_sense_in_Celsius_gets_one_warning(
        string property,
        string file,
        bool warns
    )
    {
        var lines = Run($"batch - --property {property}", file).Error.Split('\n');

        Assert.Equal(warns ? 1 : 0, lines.Count(line => line.StartsWith("warning:", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("oven (°C)", "temperature_K")]
    [InlineData("Temperatre", "temperature_K")]
    [InlineData("DSC melting point", "melting_point_K")]
    public void A_column_that_looks_meant_for_us_is_named(string header, string field) =>
        Assert.Contains($"'{header}' may be meant as {field}", Run(Solid, $"formula,{header}\nNaCl,500").Error);

    [Fact]
    public void A_property_that_lacks_its_inputs_fails_alone()
    {
        var run = Run("batch - --property fusion-enthalpy-298,solid-cp", "formula\nNaCl");

        var rows = run.ReadRows();
        Assert.Equal(1, run.Code);
        Assert.Contains("fusion_enthalpy", rows[0]["error"]);
        Assert.Equal(Cp("NaCl", "298.15"), Number(rows[1]["value"]));
    }

    [Fact]
    public void The_first_sheet_with_compounds_is_read_and_the_others_that_have_some_are_named()
    {
        var book = Book(
            new Part("cover", Row(Text("Material"), Text("Temperature")) + Row(Text("see the list"))),
            new Part("first", Row(Text("name")) + Row(Text("sodium chloride"))),
            new Part("log", Row(Text("T (K)")) + Row(Value("300"))),
            new Part("second_x0020_run", Row(Text("formula")) + Row(Text("KCl")))
        );

        var run = Run(Solid, book);

        Assert.Equal(Cp("NaCl", "298.15"), run.ReadValue());
        Assert.Contains("has compounds in 'second run' too", run.Error);
    }

    [Theory]
    [InlineData("T", "0.0\\ \\°\\C", "226.85", "")]
    [InlineData("T", "General\" K\";[Red]\\-0", "500", "")]
    [InlineData("T", "0.0,\" °C\"", "500", "")]
    [InlineData("T (K)", "0\" approx.\"", "500", "")]
    [InlineData("T (K)", "0\" °C\"", "500", "not its column's unit")]
    [InlineData("t", "0\" min\"", "500", "its format shows 'min'")]
    [InlineData("T", "[h]", "500", "12000:00:00")]
    [InlineData("T", "31", "500", "1901-05-14")]
    [InlineData("T", "57", "500", "1901-05-14")]
    [InlineData("T", "81", "500", "1901-05-14")]
    public void A_number_format_gives_the_unit_or_shows_that_the_cell_is_something_else(
        string header,
        string format,
        string number,
        string error
    )
    {
        var rows = Row(Text("formula"), Text(header)) + Row(Text("NaCl"), Formatted(number));

        var row = Run(Solid, Book(format, new Part("list", rows))).ReadRows().Single();

        Assert.Contains(error, row["error"]);
        Assert.Equal(
            error.Length == 0 ? Cp("NaCl", "500") : null,
            row["value"].Length > 0 ? Number(row["value"]) : (double?)null
        );
    }

    [Theory]
    [InlineData("Formula,State,From K,To K,A\nRbReO4,solid,250,600,150")]
    [InlineData("Lab 3\nformula,state,From (°C),To （°C）,a\nRbReO4,solid,0,300,150")]
    public void A_table_may_spell_its_header_as_a_sheet_would(string table)
    {
        File.WriteAllText(InFolder("lab.csv"), table);

        Assert.Equal(150, Run(Solid, "formula\nRbReO4", "--table", InFolder("lab.csv")).ReadValue());
    }

    private static double Cp(string compound, string temperature) =>
        Run(Solid, $"formula,T\n{compound},{temperature}\n").ReadValue();
}

using System.Text;
using MiniExcelLibs;

namespace ThermoTyped.Tests;

public class BatchCommandTests : CommandTest
{
    private const string Solid = "batch - --property solid-cp --method mostafa";
    private const string Clean = "formula,temperature_K\nCuSO4·5H2O,298.15\nNaCl,773.15\n";

    [Theory]
    [InlineData("\uFEFFformula,temperature_K\r\nCuSO4·5H2O,298.15\r\nNaCl,773.15\r\n", "utf-8")]
    [InlineData("\uFEFFFormula\tT (°C)\r\nCuSO4·5H2O\t25\r\nNaCl\t500", "utf-16")]
    [InlineData("formula,temperature_K\nCuSO4·5H2O,298.15\nNaCl,773.15\n", "utf-16BE")]
    [InlineData("Formula;T [°C]\rCuSO4·5H2O;25,0\rNaCl;500\r", "latin1")]
    [InlineData("sep=;\nformula;temperature_K\nCuSO4·5H2O;298,15\nNaCl;773,15\n", "utf-8")]
    [InlineData(
        "My salts, by formula\n\n FORMULA , Temperature / K ,,\n,,,\nCuSO4·5H2O , ,,\n\n\"NaCl\",500C,,\n,,,\n",
        "utf-8"
    )]
    [InlineData("note,temperature_F,formula\n\"two\nlines\",77,CuSO4·5H2O\n5\" pipe,932,NaCl", "utf-8")]
    public void A_file_as_people_save_it_gives_the_clean_files_values(string text, string encoding) =>
        Assert.Equal(Values(Run(Solid, Clean)), Values(Run(Solid, Encoding.GetEncoding(encoding).GetBytes(text))));

    [Fact]
    public void So_does_a_workbook_whose_list_is_on_its_second_sheet()
    {
        using var book = new MemoryStream();
        book.SaveAs(
            new Dictionary<string, object>
            {
                ["About"] = new[] { new { Title = "Salts" } },
                ["List"] = new[] { new { Formula = "CuSO4·5H2O", T = 298.15 }, new { Formula = "NaCl", T = 773.15 } },
            }
        );
        Assert.Equal(Values(Run(Solid, Clean)), Values(Run(Solid, book.ToArray())));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("sample,mass\nsalt,1\n", "Wanted: formula, smiles or groups. Found: sample, mass")]
    [InlineData("formula,T (eV)\nNaCl,900\n", "line 1: the unit of the column 'T (eV)'")]
    [InlineData("formula,T (K),T (C)\nNaCl,300,27\n", "both give")]
    [InlineData("formula\nNaCl\n\"KCl\nLiF\n", "line 3: a quote is never closed")]
    [InlineData("PK\u0003\u0004junk", "not a workbook")]
    [InlineData("a\0\0\0b", "not text")]
    public void A_file_that_cannot_be_read_says_why_and_leaves_the_output_alone(string text, string says)
    {
        var output = InFolder("out.csv");
        File.WriteAllText(output, "before");

        var run = Run(Solid, text, "--output", output);

        Assert.Equal(1, run.Code);
        Assert.Contains(says, run.Error);
        Assert.Equal([output], Directory.GetFiles(InFolder("")));
        Assert.Equal("before", File.ReadAllText(output));
    }

    [Theory]
    [InlineData("formula,T\nNaCl,298,15\nKCl,300", "more cells than the header")]
    [InlineData("formula,T\nNaCl,\"1,200\"\nKCl,300", "1200 or 1.200")]
    [InlineData("formula;T\nNaCl;1.200\nKCl;298,15", "1200 or 1.200")]
    [InlineData("formula,T\nNaCl,#N/A\nKCl,300", "Line 2, column T")]
    [InlineData("formula,T\n,300\nKCl,300", "a compound")]
    [InlineData("formula,T\nMnO2,300\nKCl,300", "Mn+4")]
    [InlineData("groups,formula\nNa+:2 Cl-:1,NaCl\n,KCl", "net charge is +1")]
    public void A_refused_row_has_its_reason_and_the_others_go_on(string text, string says)
    {
        var run = Run(Solid, text);
        var rows = run.ReadRows();
        Assert.Equal(1, run.Code);
        Assert.Empty(rows[0]["value"]);
        Assert.Contains(says, rows[0]["error"]);
        Assert.Empty(rows[1]["error"]);
        Assert.NotEmpty(rows[1]["value"]);
    }

    [Theory]
    [InlineData(1_100_000)]
    [InlineData(9_000_000)]
    public void A_row_over_the_limit_is_refused(int length) =>
        Assert.Contains("limit of 1 MB", Run(Solid, "formula\nNaCl\n" + new string('x', length) + "\n").Error);

    [Fact]
    public void An_empty_temperature_is_298_K_with_a_warning() =>
        Assert.Contains("298.15 K", Csv(Run(Solid, "formula,T\nNaCl,\n").Out).Single()["warning"]);

    [Fact]
    public void A_cell_may_hold_a_name_or_a_mixture()
    {
        const string Cells = """
            formula,basis
            sodium nitrate,
            NaNO3,
            NaNO3:60 KNO3:40,
            Solar Salt,
            NaNO3:60 KNO3:40,mole
            NaNO3-KNO3 (60-40 mol%),
            """;

        var rows = Run($"{Solid} --by mass", Cells).ReadRows();

        Assert.Contains("'sodium nitrate' was taken for NaNO3", rows[0]["warning"]);
        Assert.Equal(3, rows.Select(row => Number(row["value"])).Distinct().Count());
        Assert.All(rows.Chunk(2), pair => Assert.Equal(pair[0]["value"], pair[1]["value"]));
        Assert.Contains("--by mole or --by mass", Run(Solid, Cells).ReadRows()[2]["error"]);
    }

    [Fact]
    public void Columns_pass_through_and_never_become_spreadsheet_formulas()
    {
        var row = Csv(Run(Solid, "a,b,c,d,value,formula\n=1+1,-3.5,@x,\"+A1,\"\"q\"\"\",7,NaCl\n").Out).Single();
        Assert.Equal(
            "a,b,c,d,input_value,formula,value,unit,low,high,method,split,warning,error,value_source,value_phase,warning_kinds,warning_weights",
            string.Join(",", row.Keys)
        );
        Assert.Equal(["'=1+1", "-3.5", "'@x", "'+A1,\"q\"", "7"], row.Values.Take(5));
    }

    [Theory]
    [InlineData("solid-cp --method mostafa", "groups,temperature_K\nCa+2:1 Al+3:2 O-2:4,298", 118.54, 0.05)]
    [InlineData("fusion-entropy --method williams --allow-unbalanced", "groups\nP+3:2 O-2:3", 24.057, 0.002)]
    [InlineData("fusion-enthalpy --method williams", "Formula,Melting point [°C]\nP2O3,23.85", 24.057 * 297, 0.6)]
    [InlineData("liquid-cp --method missenard", "smiles,formula,T (C)\nCCCCCN,C5H13N,-25", 49.2 * 4.184, 1e-6)]
    [InlineData("gas-entropy --method stolevik", "formula,boiling_point_K\nBF3,172", 30.64 * 8.3145, 0.1)]
    [InlineData(
        "fusion-enthalpy-298",
        "melting_point_K,fusion_enthalpy (kJ/mol),cp_solid,cp_liquid\n400,20,200,250",
        15_434.06,
        0.01
    )]
    [InlineData(
        "sublimation-enthalpy-298 --method sum",
        "smiles,melting_point_K,fusion_enthalpy,vaporization_enthalpy_298\nCCO,400,20000,50000",
        70_000,
        0
    )]
    public void Each_property_reads_its_columns(string arguments, string text, double expected, double tolerance) =>
        Near(expected, Run($"batch - --property {arguments}", text).ReadValue(), tolerance);

    private static List<string> Values(Outcome run)
    {
        Assert.True(run.Code == 0, run.Error + run.Out);
        return run.ReadRows().ConvertAll(row => row["value"]);
    }
}

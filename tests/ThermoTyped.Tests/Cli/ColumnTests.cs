using System.Text;

namespace ThermoTyped.Tests;

public class ColumnTests : CommandTest
{
    private const string Solid = "batch - --property solid-cp --method mostafa";

    private static double At500K => Run(Solid, "formula,temperature_K\nNaCl,500\n").ReadValue();

    [Fact]
    public void A_handbooks_headers_are_known_and_what_was_used_is_said_once()
    {
        const string Plain = "formula,melting_point_K,formation_enthalpy,fusion_enthalpy\nRb2SO4,1340,-1435600,38400\n";
        const string Handbook =
            "Compound,m.p. (K),heat of formation (kJ/mol),ΔHfus (kJ/mol),lot\nRb2SO4,1340,-1435.6,38.4,A\n";

        var run = Run("export --file - --format janaf", Handbook);

        Assert.Equal(Run("export --file - --format janaf", Plain).Out, run.Out);
        var note = Assert.Single(run.Error.Split('\n'), line => line.Contains("Read:"));
        Assert.Contains("fusion_enthalpy from 'ΔHfus (kJ/mol)'", note);
        Assert.Contains("Not used: 'lot'", note);
    }

    [Fact]
    public void A_synonym_with_another_things_unit_is_left_unused()
    {
        var run = Run("export --file -", "formula,rho (ohm m)\nNaCl,1e12\n");

        Assert.Equal(0, run.Code);
        Assert.Contains("Not used: 'rho (ohm m)'", run.Error);
    }

    [Fact]
    public void A_column_may_be_named_or_switched_off()
    {
        const string File = "sample,t,oven (K)\nNaCl,60,500\n";

        var named = Run(Solid, File, "--column", "formula=sample", "--column", "temperature=oven (K)");
        var off = Run($"{Solid} --temperature 500", File, "--column", "formula=sample", "--column", "temperature=");

        Assert.Equal((At500K, At500K), (named.ReadValue(), off.ReadValue()));
        Assert.Contains("'t'", named.Error);
        Assert.NotEqual(0, Run(Solid, File, "--column", "formula=missing").Code);
    }

    [Theory]
    [InlineData("formula,\"T\n(°C)\"\nNaCl,226.85\n")]
    [InlineData("\"my\r\nnote\";formula;\"Temperature\r\n[K]\"\r\na;NaCl;500\r\n")]
    public void A_header_may_have_a_line_break(string file) => Assert.Equal(At500K, Run(Solid, file).ReadValue(), 6);

    [Theory]
    [InlineData("windows-1251", "поваренная соль")]
    [InlineData("gbk", "氯化钠")]
    public void An_assumed_encoding_is_said_and_another_may_be_named(string name, string label)
    {
        var file = CodePagesEncodingProvider.Instance.GetEncoding(name)!.GetBytes($"label,formula\n{label},NaCl\n");

        Assert.Contains("was read as Windows-1252", Run(Solid, file).Error);
        Assert.Equal(label, Run($"{Solid} --encoding {name}", file).ReadRows().Single()["label"]);
    }

    [Theory]
    [InlineData("NaN03")]
    [InlineData("")]
    public void A_point_of_no_certain_compound_is_reported_by_its_line(string formula)
    {
        var run = Run(
            "plot NaNO3 KNO3 --points -",
            $"formula,temperature_K,measured\nNaNO3,300,93\n{formula},400,105\n"
        );

        Assert.Equal(1, run.Code);
        Assert.Contains("line 3", run.Error);
    }

    [Fact]
    public void Classes_that_differ_only_in_case_are_one()
    {
        const string Validate = "validate - --property solid-cp --method mostafa";
        const string Rows = "formula,measured,class\nNaCl,50.5,Halide\nKCl,51.3,";

        Assert.Equal(Run(Validate, Rows + "Halide").Out, Run(Validate, Rows + "HALIDE").Out);
    }
}

using Microsoft.CodeAnalysis.CSharp;

namespace ThermoTyped.Generators.Tests;

public class LanguageTests
{
    [Theory]
    [InlineData("Ca[1] + Al[2] + O[4]", "Ca+2:1 Al+3:2 O-2:4")]
    [InlineData("Ca[1] + (Al[2] + O[4])", "Ca+2:1 Al+3:2 O-2:4")]
    [InlineData("(Na[1] + K[1]) + (Cl[1] + F[1])", "Na+:1 K+:1 Cl-:1 F-:1")]
    [InlineData("0.25 * (Na[1] + Cl[1]) + 0.75 * (K[1] + Cl[1])", "Na+:0.25 K+:0.75 Cl-:1")]
    [InlineData("Na[1] * 2 + O[1]", "Na+:2 O-2:1")]
    [InlineData("2 * Salt.From(Ca[1] + SO4[1]) + H2O[1]", "Ca+2:2 SO4-2:2 H2O:1")]
    public void An_expression_is_the_same_salt_in_every_version(string expression, string split)
    {
        var program = InMain($"Salt salt = {expression}; Console.WriteLine(salt);");
        Assert.Empty(new Consumer(LanguageVersion.CSharp7_3, program).Problems);
        Assert.Equal(
            [split],
            new Consumer(
                LanguageVersion.CSharp12,
                $"{Consumer.Usings}Console.WriteLine(Salt.From({expression}));"
            ).Run()
        );
    }

    [Fact]
    public void The_ordinary_operators_never_check_a_part_of_a_sum()
    {
        const string Program = """
            Salt water = H2O[1];
            Console.WriteLine(Salt.From(water + (Na[1] + K[1]) + (Cl[1] + F[0.5] + Br[0.5])));
            """;
        Assert.Equal(["Na+:1 K+:1 Cl-:1 F-:0.5 Br-:0.5 H2O:1"], new Consumer(Consumer.Usings + Program).Run());
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "Salt s = Na[1] + SO4[1];", "TT010", "net charge")]
    [InlineData(LanguageVersion.CSharp7_3, "Molecule m = CH3[1] + CH2[2];", "TT016", "open bonds")]
    [InlineData(
        LanguageVersion.CSharp7_3,
        "var c = new Conditions { Extrapolate = true };",
        "TT018",
        "<LangVersion>9<"
    )]
    [InlineData(LanguageVersion.CSharp12, "Salt s = Ca[1] + Mg[1] + 2 * (C.IV[1] + O[3]);", "TT018", "SaltBuilder")]
    public void An_old_version_gets_the_checks_and_hears_what_to_set(
        LanguageVersion version,
        string code,
        string id,
        string says
    ) => AssertReports(new(version, InMain(code)), id, says);

    [Fact]
    public void A_formula_property_says_that_it_needs_version_13()
    {
        const string Code =
            Consumer.Usings + "static partial class F { [Formula(\"NaCl\")] static partial Salt A { get; } }";
        AssertReports(new(LanguageVersion.CSharp12, Code), "TT018", "<LangVersion>13<");
        Assert.Empty(new Consumer(LanguageVersion.CSharp13, Code).Problems);
    }

    [Fact]
    public void A_table_says_that_it_needs_version_12()
    {
        Table[] tables =
        [
            new("ions.csv", "ions", "ion\nSbF6-\n"),
            new("solids.csv", "solid-cp", "group,a,b,c,d\nSbF6-,120,0,0,0\n"),
            new("melts.csv", "melting", "group,sm_J_mol_K,cp_J_mol_K\nSbF6-,20,150\n", inherits: "williams"),
            new("feed.csv", "compounds", "name,formula\nsalt,LiSbF6·2D2O\n"),
            new("known.csv", "reference", "formula,state,from_K,to_K,a\nLiSbF6,solid,300,400,150\n"),
        ];
        Assert.Empty(new Consumer(LanguageVersion.CSharp12, "", tables).Problems);

        var old = Assert.Single(new Consumer(LanguageVersion.CSharp7_3, "", [tables[0]]).Problems);
        Assert.Equal(("TT018", "/project/ions.csv"), (old.Id, old.Location.GetLineSpan().Path));
        Assert.Contains("<LangVersion>12<", Consumer.Message(old));
    }

    private static string InMain(string code) => $"{Consumer.Usings}class P {{ static void Main() {{ {code} }} }}";

    private static void AssertReports(Consumer project, string id, string says)
    {
        var ours = Assert.Single(project.Problems, found => found.Id.StartsWith("TT", StringComparison.Ordinal));
        Assert.Equal(id, ours.Id);
        Assert.Contains(says, Consumer.Message(ours));
    }
}

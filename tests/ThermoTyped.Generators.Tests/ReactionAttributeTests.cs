namespace ThermoTyped.Generators.Tests;

public class ReactionAttributeTests
{
    [Fact]
    public void An_equation_is_balanced_at_build_time()
    {
        var consumer = new Consumer(
            Program(
                "Mg + O2 -> MgO",
                "Console.WriteLine(Kiln.Burn.Enthalpy(Temperature.Standard).JoulesPerMole < -1.2e6);"
            )
        );

        Assert.Contains("(-2, \"Mg\", null), (-1, \"O2\", null), (2, \"MgO\", null)", consumer.Generated);
        Assert.Equal(["2 Mg + O2 = 2 MgO", "True"], consumer.Run());
    }

    [Fact]
    public void A_species_may_hold_the_projects_own_ions()
    {
        var program = Program("LiPF6(s) = LiF + PF5", "Console.WriteLine(Kiln.Burn.Reactants[0].Substance.Split);");

        var printed = new Consumer(
            program,
            [new("lab-ions.csv", "ions", "ion,name\nPF6-,hexafluorophosphate\n")]
        ).Run();

        Assert.Equal(["LiPF6(s) = LiF + PF5", "Li+:1 PF6-:1"], printed);
    }

    [Theory]
    [InlineData("2 Mg + O2 = MgO", "TT019", "\"2 Mg + O2 = MgO\"")]
    [InlineData("C + O2 = CO + CO2", "TT019", "\"C + O2 = CO + CO2\"")]
    [InlineData("2 Mg + Qq2 = 2 MgO", "TT014", "Q")]
    public void A_fault_is_the_only_error_and_stands_at_its_place(string equation, string id, string marked)
    {
        var program = Program(equation);

        var found = Assert.Single(new Consumer(program).Problems);

        Assert.Equal(
            (id, marked),
            (found.Id, program.Substring(found.Location.SourceSpan.Start, found.Location.SourceSpan.Length))
        );
    }

    [Theory]
    [InlineData("Reaction.Parse(\"2 H2 + O2 = H2O\");", "TT019")]
    [InlineData("Reaction.TryParse(\"2 H2 + O2 = H2O\", out _, out _);", "")]
    [InlineData("Reaction.Parse(\"H2 + O2 = H2O\");", "")]
    [InlineData("return; partial class A { [Reaction(\"C + O2 = CO2\")] public static int B => 0; }", "TT017")]
    public void Constant_equations_and_declarations_are_checked(string code, string id) =>
        Assert.Equal(id, string.Concat(new Consumer(Consumer.Usings + code).Problems.Select(found => found.Id)));

    private static string Program(string equation, string statement = "") =>
        $$"""
            {{Consumer.Usings}}
            Console.WriteLine(Kiln.Burn);
            {{statement}}
            static partial class Kiln { [Reaction("{{equation}}")] public static partial Reaction Burn { get; } }
            """;
}

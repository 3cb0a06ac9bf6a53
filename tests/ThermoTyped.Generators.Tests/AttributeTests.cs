namespace ThermoTyped.Generators.Tests;

public class AttributeTests
{
    private const string Hosts =
        Consumer.Usings
        + """
            Console.WriteLine(Bare.Aluminate);
            Console.WriteLine(A.B.Outer<int>.Inner<string>.Heavy.MolarMass == Salt.Parse("NaOD").MolarMass);
            Console.WriteLine(A.B.Outer<int>.Inner<string>.@event);
            static partial class Bare { [Formula("CaAl2O4")] public static partial Salt Aluminate { get; } }
            namespace A.B
            {
                partial record struct Outer<T> where T : struct
                {
                    internal partial interface Inner<out U>
                    {
                        [Formula("NaOD")] public static partial Salt Heavy { get; }
                        [Smiles("CCO")] internal static partial Molecule @event { get; }
                    }
                }
            }
            """;

    [Fact]
    public Task Properties_generate_this() => Verify(new Consumer(Hosts).Generated);

    [Fact]
    public void Nested_generic_and_namespace_less_hosts_work() =>
        Assert.Equal(["Ca+2:1 Al+3:2 O-2:4", "True", "CH3:1 CH2:1 OH:1"], new Consumer(Hosts).Run());

    [Fact]
    public void The_attribute_agrees_with_Parse_on_Mostafas_list_and_on_formulas_from_the_field()
    {
        var formulas = File.ReadLines(Path.Combine(Consumer.Root, "tables/papers/mostafa-salts.csv"))
            .Skip(2)
            .Select(line => line.Split(',')[0])
            .Concat(["(CaO)1.67(SiO2)(H2O)2.1", "Fe^2+^_3_Al_2_(SiO_4_)_3_", "LiNi0.6Mn0.2Co0.2O2", "Na3C6H5O7"])
            .ToList();
        var statements = formulas.Select((_, i) => $"Console.WriteLine(All.S{i});\n");
        var properties = formulas.Select(
            (formula, i) => $"[Formula(\"{formula}\")] public static partial Salt S{i} {{ get; }}\n"
        );
        var program = $"{string.Concat(statements)} static partial class All {{ {string.Concat(properties)} }}";

        var printed = new Consumer(Consumer.Usings + program).Run();
        Assert.Equal(664 + 4, printed.Length);
        Assert.Equal(formulas.Select(formula => Salt.Parse(formula).ToString()), printed);
    }
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Generators.Tests;

// Each decision has one home. These tests fail when other code starts to make it again.
public partial class LayerTests
{
    private const string Known = "ThermoTyped/Estimates/Known/";
    private const string Reference = "ThermoTyped/Methods/Reference/";
    private const string Compounds = "ThermoTyped/Compounds/";

    [Theory]
    // What the tables hold.
    [InlineData(@"\.Tabulate\(", Known + "SubstanceData", "ThermoTyped/Estimates/MethodChain", "ThermoTyped.Refit/")]
    // Which melting point wins.
    [InlineData(
        @"\.UsualMeltingPoint\b",
        Known + "SubstanceData",
        Compounds,
        "ThermoTyped/Estimates/Mixtures/IdealMixture"
    )]
    [InlineData(@"([tT]ables|[tT]abulation|TablesFor\(.*\))\.MeltingPoint\b", Known, Reference)]
    [InlineData(@"MeltingPoint(\?\.Kelvin)? \?\?", Known, "ThermoTyped.Queries/Validate/ValidateReport")]
    [InlineData(@"Estimator\.\w+\(\s*Property\.MeltingPoint", Known + "SubstanceData")]
    // Which state it is in.
    [InlineData(@"\bStateRules\.In\(|new StateRules|StateRules States =>.*new", Known, Reference)]
    [InlineData(@"\.Tables\.Has\(\w+\.StatedPhase|StatedPhase switch", Known + "StateRules")]
    [InlineData(
        @"\? (StateOfMatter\.)?Liquid : (StateOfMatter\.)?(Solid|None)",
        Known + "StateRules",
        "ThermoTyped.Refit/Reference/SubstanceEvidence"
    )]
    // What counts as given, and where a phase begins.
    [InlineData(@"Source = ValueSource\.Given|\?\? ValueSource\.Given", "ThermoTyped/Estimates/Answer")]
    [InlineData(@"\{ Value: > 0 \}|Entry\w*\.Value > 0", "ThermoTyped/Materials/PhaseFilling")]
    // How intervals combine, and which units there are.
    [InlineData(@"double\.Hypot", "ThermoTyped/Estimates/Interval")]
    [InlineData(@"""k?cal""|Unit\.(Of|EnergiesPer)\(", "ThermoTyped/Chemistry/Units/")]
    public void A_decision_is_made_only_in_its_home(string pattern, params string[] homes)
    {
        var files = FilesThatMatch(pattern);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Contains(homes, home => file.StartsWith(home, StringComparison.Ordinal)));
    }

    [Fact]
    public void No_code_reads_the_words_of_a_message()
    {
        const string Words = @"(\.Message|\b[wW]arning(\.Text)?|\b(message|remedy)|\.(Phase|MethodName))";
        const string Reading = @"\??\.(Contains|StartsWith|EndsWith|IndexOf|Split|Replace)\(";

        // That one only puts the user's path in place of a draft's, in an error of the operating system.
        Assert.Equal(["ThermoTyped.Cli/Files/OutputFile.cs"], FilesThatMatch(Words + Reading));
    }

    private static List<string> FilesThatMatch(string pattern)
    {
        var root = Path.Combine(Consumer.Root, "src");
        return
        [
            .. from path in Directory.GetFiles(root, "*", SearchOption.AllDirectories)
            where Path.GetExtension(path) is ".cs" or ".razor" && Regex.IsMatch(File.ReadAllText(path), pattern)
            select Path.GetRelativePath(root, path).Replace('\\', '/'),
        ];
    }
}

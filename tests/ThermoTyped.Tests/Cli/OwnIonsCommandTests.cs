namespace ThermoTyped.Tests;

public class OwnIonsCommandTests : CommandTest
{
    private const string Measured = "formula,measured\nLiSbF6,150\nNaSbF6,155\nLiCl,48\nNaCl,50\nKCl,51.5\n";

    [Theory]
    [InlineData("estimate LiSbF6 --property solid-cp", "SbF6-:1")]
    [InlineData("estimate|--mix|LiSbF6:1 KCl:1|--by|mole|--property|solid-cp|--details", "SbF6-:1")]
    [InlineData("batch - --property solid-cp", "Na+:1 SbF6-:1")]
    [InlineData("fit - --property solid-cp", "complex SbF6-,")]
    [InlineData("fit - --property solid-cp --model mostafa", "\nSbF6-,")]
    [InlineData("fit - --property solid-cp --base fitted", "complex SbF6-,")]
    [InlineData("export LiSbF6", "SbF6-")]
    [InlineData("heat --file - --from 300 --to 350", "SbF6-")]
    public void Every_command_reads_formulas_with_the_users_ions(string command, string sign)
    {
        File.WriteAllText(InFolder("ions.csv"), "Ion;Name\r\nSbF6-;hexafluoroantimonate\r\n");
        var with = Run(command, Measured, "--ions", InFolder("ions.csv"));
        var without = Run(command, Measured);

        Assert.Equal(0, with.Code);
        Assert.Contains(sign, with.Out + with.Error);
        Assert.DoesNotContain(sign, without.Out + without.Error);
    }

    [Fact]
    public void A_fault_in_the_ions_is_refused_with_its_line()
    {
        File.WriteAllText(InFolder("ions.csv"), "ion\nSbF6-\nQq+\n");
        var outcome = Run("estimate NaCl", "", "--ions", InFolder("ions.csv"));
        Assert.Equal(1, outcome.Code);
        Assert.Contains("line 3", outcome.Error);
    }
}

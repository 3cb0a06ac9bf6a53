namespace ThermoTyped.Tests;

public abstract class ReadingTest
{
    /// <summary>The expected atoms are written as "Ca1.67 Si1", so that no formula reader is needed for them.</summary>
    protected static void AssertAtoms(string expected, Substance substance)
    {
        var atoms = expected
            .Split(' ')
            .ToDictionary(
                atom => new string([.. atom.TakeWhile(char.IsLetter)]),
                atom => Number(new([.. atom.SkipWhile(char.IsLetter)]))
            );
        AssertAtoms(atoms, substance);
    }

    protected static void AssertAtoms(Dictionary<string, double> expected, Substance substance)
    {
        Assert.Equal(expected.Keys.Order(), substance.Composition.Atoms.Select(atom => atom.Element).Order());
        foreach (var (element, count) in expected)
        {
            Near(count, substance.Composition[element], 1e-7, $"{element} in {substance}");
        }
    }

    protected static Estimate HeatCapacity(Substance substance) =>
        Estimator.Estimate(substance.IsOrganic ? Property.LiquidHeatCapacity : Property.SolidHeatCapacity, substance);

    protected static IReadOnlyList<string> WarningsOf(string text) => HeatCapacity(Substance.Parse(text)).Warnings;

    /// <summary>The refusal, whether it comes on reading the text or on estimating it.</summary>
    protected static Refusal RefusalOf(string text) =>
        Assert.Throws<RefusalException>(() => HeatCapacity(Substance.Parse(text))).Refusal;
}

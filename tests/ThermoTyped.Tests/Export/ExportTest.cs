namespace ThermoTyped.Tests;

/// <summary>Each file is read back, evaluated by its format's own equations, and held against its material.</summary>
public abstract class ExportTest
{
    protected const double Formation = -467_900;
    protected const double Entropy = 116.5;

    protected static Material Build(string formula, double meltingKelvin, Method method)
    {
        var options = new MaterialOptions
        {
            MeltingPoint = Kelvin(meltingKelvin),
            Methods = [method],
            FormationEnthalpy = Joules(Formation),
            StandardEntropy = MolarEntropy.FromJoulesPerMoleKelvin(Entropy),
        };
        return Material.Create(Salt.Parse(formula), options);
    }

    /// <summary>Cp, H and S agree with the material's, and the two phases have the same G where they meet.</summary>
    protected static void AssertSameAs(
        Material material,
        Func<double, ThermoValues> solid,
        Func<double, ThermoValues> liquid,
        double tolerance
    )
    {
        var melting = material.MeltingPoint!.Value.Kelvin;
        for (var step = 0; step < 50; step++)
        {
            var kelvin = 298.15 + ((melting + 200) * step / 50);
            var ours = material.Evaluate(Kelvin(kelvin));
            var read = kelvin <= melting ? solid(kelvin) : liquid(kelvin);
            var allowed = tolerance * read.HeatCapacity;
            Near(ours.HeatCapacity.JoulesPerMoleKelvin, read.HeatCapacity, allowed);
            Near(Formation + ours.Enthalpy.JoulesPerMole, read.Enthalpy, allowed * kelvin);
            Near(Entropy + ours.Entropy.JoulesPerMoleKelvin, read.Entropy, allowed);
        }

        Near(Gibbs(solid(melting)), Gibbs(liquid(melting)), Math.Min(1, 1e6 * tolerance));

        double Gibbs(ThermoValues values) => values.Enthalpy - (melting * values.Entropy);
    }

    protected static void AssertSaysWhatIsEstimated(ExportFormat format)
    {
        var export = Export.Create(format, new ExportItem(Material.Create(Salt.Parse("AgNO2"))));
        Assert.Matches(@"Entropy at 298.15 K: estimated as [^\n]*95 %", export.Text);
    }
}

namespace ThermoTyped.Tests;

/// <summary>Cp and S in J/(mol K), and H in J/mol.</summary>
public sealed record ThermoValues(double HeatCapacity, double Enthalpy, double Entropy);

/// <summary>Each format's equations, written from its definition and apart from the library.</summary>
internal static class FormatEquations
{
    public static ThermoValues Nasa9(double[] a, double t)
    {
        var heatCapacity = Enumerable.Range(0, 7).Sum(k => a[k] * Math.Pow(t, k - 2));

        var enthalpyPowers = Enumerable.Range(2, 5).Sum(k => a[k] * Math.Pow(t, k - 1) / (k - 1));
        var enthalpy = (-a[0] / t) + (a[1] * Math.Log(t)) + enthalpyPowers + a[7];

        var entropyPowers = Enumerable.Range(3, 4).Sum(k => a[k] * Math.Pow(t, k - 2) / (k - 2));
        var entropy = (-a[0] / (2 * t * t)) - (a[1] / t) + (a[2] * Math.Log(t)) + entropyPowers + a[8];
        return new(R * heatCapacity, R * enthalpy, R * entropy);
    }

    /// <summary>NASA9 without its two negative powers.</summary>
    public static ThermoValues Nasa7(double[] a, double t) => Nasa9([0, 0, .. a], t);

    public static ThermoValues Shomate(double[] a, double kelvin)
    {
        var t = kelvin / 1000;
        var t2 = t * t;
        var t3 = t2 * t;
        var heatCapacity = a[0] + (a[1] * t) + (a[2] * t2) + (a[3] * t3) + (a[4] / t2);
        var kilojoules = (a[0] * t) + (a[1] * t2 / 2) + (a[2] * t3 / 3) + (a[3] * t3 * t / 4) - (a[4] / t) + a[5];
        var entropy = (a[0] * Math.Log(t)) + (a[1] * t) + (a[2] * t2 / 2) + (a[3] * t3 / 3) - (a[4] / (2 * t2)) + a[6];
        return new(heatCapacity, 1000 * kilojoules, entropy);
    }
}

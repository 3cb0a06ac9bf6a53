using ThermoTyped;
using static ThermoTyped.Ions;

namespace Consumer;

internal static partial class Program
{
    [Formula("CaAl2O4")]
    private static partial Salt Aluminate { get; }

    private static void Main()
    {
        double[] kelvins = [.. Enumerable.Range(300, 100).Select(t => (double)t)];
        var curve = Mostafa.Curve(Aluminate);
        curve.Enthalpy(kelvins, kelvins);
        curve.Temperature(kelvins, kelvins);
        Console.WriteLine(
            $"formula {Mostafa.HeatCapacity(Aluminate, Temperature.FromKelvin(298)).JoulesPerMoleKelvin:F1}"
        );
        Console.WriteLine(
            $"own table {LabSolids.HeatCapacity(Na[1] + LabIons.PF6[1], Temperature.FromKelvin(500)).JoulesPerMoleKelvin:F1}"
        );
        Console.WriteLine($"inverse {kelvins[50]:F6}");
        Console.WriteLine(
            $"own fit {Estimator.Estimate(Property.SolidHeatCapacity, Aluminate, method: OwnFit.Method).Value:F4}"
        );
    }
}

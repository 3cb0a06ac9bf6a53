using System.Text.Json;
using System.Text.Json.Serialization;
using ThermoTyped;
using static ThermoTyped.Ions;

namespace Consumer;

internal static partial class Program
{
    [Formula("CaAl2O4")]
    private static partial Salt Aluminate { get; }

    private static void Main()
    {
        var fromFormula = Mostafa.HeatCapacity(Aluminate, Temperature.FromKelvin(298));
        Console.WriteLine($"formula {fromFormula.JoulesPerMoleKelvin:F1}");

        var fromOwnTable = LabSolids.HeatCapacity(Na[1] + LabIons.PF6[1], Temperature.FromKelvin(500));
        Console.WriteLine($"own table {fromOwnTable.JoulesPerMoleKelvin:F1}");

        double[] kelvins = [.. Enumerable.Range(300, 100).Select(t => (double)t)];
        var curve = Mostafa.Curve(Aluminate);
        curve.Enthalpy(kelvins, kelvins);
        curve.Temperature(kelvins, kelvins);
        Console.WriteLine($"inverse {kelvins[50]:F6}");

        var fromOwnFit = Estimator.Estimate(Property.SolidHeatCapacity, Aluminate, method: OwnFit.Method);
        Console.WriteLine($"own fit {fromOwnFit.Value:F4}");

        var json = JsonSerializer.Serialize(new(Temperature.FromKelvin(500), Aluminate), Stored.Default.Sample);
        var sample = JsonSerializer.Deserialize(json, Stored.Default.Sample)!;
        Console.WriteLine($"json {sample.Substance} at {sample.Temperature}");
    }
}

internal sealed record Sample(Temperature Temperature, Substance Substance);

[JsonSerializable(typeof(Sample))]
internal sealed partial class Stored : JsonSerializerContext;

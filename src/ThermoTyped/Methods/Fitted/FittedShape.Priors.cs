namespace ThermoTyped.Chemistry;

// The library's half. The generator has its own, which reads the CSV.
internal sealed partial class FittedShape
{
    private static partial IEnumerable<string> PriorKeys() => PriorRow.All.Select(row => row.Key);
}

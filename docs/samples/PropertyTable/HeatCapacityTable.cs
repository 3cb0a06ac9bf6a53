using System.Globalization;
using ThermoTyped;

namespace PropertyTable;

/// <summary>The solid Cp of every salt in salts.csv, as CSV that is the same wherever it is made.</summary>
public static class HeatCapacityTable
{
    public static string Write(Method method, params int[] kelvins)
    {
        var columns = kelvins.Select(kelvin => kelvin.ToString(CultureInfo.InvariantCulture) + " K");
        var lines = new List<string> { string.Join(",", columns.Prepend("Cp in J/(mol K)")) };
        foreach (var (name, salt) in Salts.All)
        {
            var cells = kelvins.Select(kelvin => Cell(method, salt, kelvin));
            lines.Add(string.Join(",", cells.Prepend(name)));
        }

        // Not the platform's own line end, which differs on Windows.
        return string.Join("\n", lines);
    }

    /// <summary>A refusal goes by its kind, since the wording of its message may improve.</summary>
    private static string Cell(Method method, Substance salt, int kelvin)
    {
        var conditions = new Conditions { Temperature = Temperature.FromKelvin(kelvin) };
        return Estimator.TryEstimate(
            Property.SolidHeatCapacity,
            salt,
            out var estimate,
            out var refusal,
            conditions,
            method
        )
            ? Rounded(estimate.Value)
            : refusal.Kind.ToString();
    }

    // Processors differ in a double's last bits, and runtimes in how they round one that ends in 5.
    // The first rounding drops those bits, and a decimal is then rounded alike everywhere.
    internal static string Rounded(double value)
    {
        var settled = Math.Round((decimal)value, 8);
        return Math.Round(settled, 2, MidpointRounding.AwayFromZero).ToString("F2", CultureInfo.InvariantCulture);
    }
}

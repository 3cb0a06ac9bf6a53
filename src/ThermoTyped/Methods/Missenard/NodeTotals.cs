namespace ThermoTyped;

/// <summary>
/// A liquid's Cp in J/(mol K) at the six temperatures, or nodes, that a table like Missenard's has. An empty cell is
/// NaN, and spoils only its own node.
/// </summary>
internal struct NodeTotals
{
    public const int Count = 6;
    public const double KelvinsApart = 25;

    // In nodes. Without it, 50 °C converted from Celsius could fall a hair inside an interval that has no value.
    private const double Tolerance = 1e-9;

    // Fields rather than an array, which the JIT could not fold.
    private double _atMinus25;
    private double _at0;
    private double _at25;
    private double _at50;
    private double _at75;
    private double _at100;

    /// <summary>Adds so many of the group whose row, in calories, starts at this index.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(ReadOnlySpan<double> calories, int start, double count)
    {
        var factor = count * Physics.JoulesPerCalorie;
        _atMinus25 += factor * calories[start];
        _at0 += factor * calories[start + 1];
        _at25 += factor * calories[start + 2];
        _at50 += factor * calories[start + 3];
        _at75 += factor * calories[start + 4];
        _at100 += factor * calories[start + 5];
    }

    [MethodImpl(AggressiveInlining)]
    public readonly double AtKelvin(double kelvin, double firstNodeKelvin) =>
        AtNode((kelvin - firstNodeKelvin) * (1 / KelvinsApart));

    /// <summary>Linear between the nodes, which count from 0, and NaN outside them.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly double AtNode(double node)
    {
        if (node <= 2 + Tolerance)
        {
            if (node > 1 + Tolerance)
            {
                return Between(_at0, _at25, node - 1);
            }

            return node >= -Tolerance ? Between(_atMinus25, _at0, node) : double.NaN;
        }

        if (node <= 3 + Tolerance)
        {
            return Between(_at25, _at50, node - 2);
        }

        if (node <= 4 + Tolerance)
        {
            return Between(_at50, _at75, node - 3);
        }

        return node <= 5 + Tolerance ? Between(_at75, _at100, node - 4) : double.NaN;
    }

    // A node that has a value keeps it though its neighbour has none.
    [MethodImpl(AggressiveInlining)]
    private static double Between(double low, double high, double share)
    {
        if (double.IsNaN(low))
        {
            return share >= 1 - Tolerance ? high : double.NaN;
        }

        if (double.IsNaN(high))
        {
            return share <= Tolerance ? low : double.NaN;
        }

        return low + (share * (high - low));
    }
}

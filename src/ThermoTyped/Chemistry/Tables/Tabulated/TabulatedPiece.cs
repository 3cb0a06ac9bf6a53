namespace ThermoTyped.Chemistry;

/// <summary>A piece of a table's Cp: its two temperatures, a to d, and perhaps the further terms.</summary>
internal static class TabulatedPiece
{
    /// <summary>The generator cannot use the library's kernels, so the curve is written out here.</summary>
    public static double HeatCapacity(double[] piece, double kelvin)
    {
        var t = kelvin / 1000;
        var usual = piece[2] + (piece[3] * t) + (piece[4] / (t * t)) + (piece[5] * t * t);
        return piece is [_, _, _, _, _, _, var inverse, var cube, var fourth]
            ? usual + (inverse / t) + (((fourth * t) + cube) * t * t * t)
            : usual;
    }
}

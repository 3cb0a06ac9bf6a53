namespace ThermoTyped;

/// <summary>The few small, well-posed fits that the library makes itself, since it takes no dependencies.</summary>
internal static class LeastSquares
{
    /// <summary>Minimises |rows x - targets| by modified Gram-Schmidt on the augmented columns.</summary>
    public static double[] Solve(double[][] rows, double[] targets)
    {
        var width = rows[0].Length;
        double[][] columns =
        [
            .. Enumerable.Range(0, width).Select(j => rows.Select(row => row[j]).ToArray()),
            [.. targets],
        ];
        var shares = new double[width, width + 1];
        for (var j = 0; j < width; j++)
        {
            for (var k = j + 1; k <= width; k++)
            {
                var share = shares[j, k] = Dot(columns[j], columns[k]) / Dot(columns[j], columns[j]);
                columns[k] = [.. columns[k].Zip(columns[j], (value, basis) => value - (share * basis))];
            }
        }

        var solution = new double[width];
        for (var j = width - 1; j >= 0; j--)
        {
            solution[j] =
                shares[j, width] - Enumerable.Range(j + 1, width - j - 1).Sum(k => shares[j, k] * solution[k]);
        }

        return solution;
    }

    public static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();
}

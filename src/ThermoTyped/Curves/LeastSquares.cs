namespace ThermoTyped;

/// <summary>The few small, well-posed fits that the library makes itself, since it takes no dependencies.</summary>
internal static class LeastSquares
{
    /// <summary>The x that minimises |rows x - targets|, by modified Gram-Schmidt.</summary>
    public static double[] Solve(double[][] rows, double[] targets)
    {
        // The targets ride along as one more column.
        var width = rows[0].Length;
        double[][] columns =
        [
            .. Enumerable.Range(0, width).Select(j => Array.ConvertAll(rows, row => row[j])),
            [.. targets],
        ];

        // shares[j, k] is how much of column j was taken out of column k to leave the two orthogonal.
        var shares = new double[width, width + 1];
        for (var j = 0; j < width; j++)
        {
            for (var k = j + 1; k <= width; k++)
            {
                var share = Dot(columns[j], columns[k]) / Dot(columns[j], columns[j]);
                shares[j, k] = share;
                for (var row = 0; row < targets.Length; row++)
                {
                    columns[k][row] -= share * columns[j][row];
                }
            }
        }

        var solution = new double[width];
        for (var j = width - 1; j >= 0; j--)
        {
            var ofLaterColumns = 0.0;
            for (var k = j + 1; k < width; k++)
            {
                ofLaterColumns += shares[j, k] * solution[k];
            }

            solution[j] = shares[j, width] - ofLaterColumns;
        }

        return solution;
    }

    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}

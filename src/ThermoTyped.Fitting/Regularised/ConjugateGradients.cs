using System.Numerics;

namespace ThermoTyped.Fitting;

/// <summary>
/// Solves symmetric, positive definite equations that are known only by what they multiply a vector to.
/// </summary>
internal static class ConjugateGradients
{
    private const int MaxSteps = 20_000;

    // The squared residual at which the iteration stops. Where no eigenvalue is below one, that bounds the solution's
    // squared error too.
    private const double Tolerance = 1e-8;

    /// <summary>Improves <paramref name="solution"/> in place. False if it does not settle.</summary>
    /// <param name="multiply">Writes the matrix times its first argument into its second.</param>
    /// <param name="rightHandSide">What the product should be.</param>
    /// <param name="solution">The first guess.</param>
    /// <param name="roughSolve">Solves similar equations, which saves steps. The identity will do.</param>
    public static bool TrySolve(
        Action<double[], double[]> multiply,
        double[] rightHandSide,
        double[] solution,
        Func<double[], double[]> roughSolve
    )
    {
        var product = new double[solution.Length];
        multiply(solution, product);
        double[] residual = [.. rightHandSide.Zip(product, (wanted, reached) => wanted - reached)];
        double[] direction = [.. roughSolve(residual)];
        var size = Dot(residual, direction);
        for (var step = 0; step < MaxSteps && Dot(residual, residual) > Tolerance; step++)
        {
            multiply(direction, product);
            var length = size / Dot(direction, product);
            Combine(solution, length, direction, solution);
            Combine(residual, -length, product, residual);

            var correction = roughSolve(residual);
            var shrinkage = Dot(residual, correction) / size;
            size *= shrinkage;
            Combine(correction, shrinkage, direction, direction);
        }

        return Dot(residual, residual) <= Tolerance;
    }

    /// <summary>Writes the first plus a multiple of the second into the result, which may be either.</summary>
    public static void Combine(double[] first, double factor, double[] second, double[] result)
    {
        var i = 0;
        for (; i <= first.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(first, i) + (factor * new Vector<double>(second, i))).CopyTo(result, i);
        }

        for (; i < first.Length; i++)
        {
            result[i] = first[i] + (factor * second[i]);
        }
    }

    private static double Dot(double[] left, double[] right)
    {
        var sums = Vector<double>.Zero;
        var i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(left, i) * new Vector<double>(right, i);
        }

        var rest = 0.0;
        for (; i < left.Length; i++)
        {
            rest += left[i] * right[i];
        }

        return Vector.Sum(sums) + rest;
    }
}

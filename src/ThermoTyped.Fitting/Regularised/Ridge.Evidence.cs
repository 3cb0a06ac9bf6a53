using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

/// <summary>The sums of squares of a solution, in units of the priors, by which those are judged.</summary>
/// <param name="Kinds">Of the coefficients of each kind of term.</param>
/// <param name="Misses">Of each sample's residuals.</param>
internal sealed record Evidence(Dictionary<string, double[]> Kinds, double[] Misses);

// What the tuning of priors needs of a fit.
internal sealed partial class Ridge
{
    public Evidence Observed() => Measure(Array.ConvertAll(_samples, sample => sample.RightHandSide));

    /// <summary>
    /// The evidence from made-up measurements that follow the priors exactly. This replaces the solution, so the fit is
    /// of no other use afterwards.
    /// </summary>
    public Evidence Simulated(Random random)
    {
        // Signs have the variance of normal draws, and give the same sums on average with less noise.
        double Sign() => random.Next(2) == 0 ? -1 : 1;
        double[] signs = [.. _terms.Keys.SelectMany(_ => new[] { Sign(), Sign(), Sign(), 0 })];
        ScaleByWidths(signs, _coefficients);
        var sides = new CurveParameters[_samples.Length];
        for (var i = 0; i < sides.Length; i++)
        {
            var draws = Vector<double>.Build.Dense(CurveParameters.Count, _ => Sign());
            var noise = Power(_samples[i].NormalMatrix, 0.5) * draws / Math.Sqrt(_sampleWeights[i]);
            sides[i] = CurveParameters.Of((VectorOf(_samples[i].LeftHandSide(CurveOf(i))) + noise).ToArray());
        }

        Array.Clear(_solution);
        TrySolve(sides);
        return Measure(sides);
    }

    private static Vector<double> VectorOf(CurveParameters values) =>
        Vector<double>.Build.DenseOfArray(values.ToArray());

    /// <summary>A power of a symmetric matrix, within the directions that the measurements fix.</summary>
    private static Matrix<double> Power(Matrix<double> matrix, double exponent)
    {
        var eigen = matrix.Evd(Symmetricity.Symmetric);
        var values = eigen.D.Diagonal();
        var floor = 1e-10 * values.Maximum();
        var powers = values.Map(value => value > floor ? Math.Pow(value, exponent) : 0, Zeros.Include);
        return eigen.EigenVectors
            * Matrix<double>.Build.DiagonalOfDiagonalVector(powers)
            * eigen.EigenVectors.Transpose();
    }

    private Evidence Measure(CurveParameters[] sides)
    {
        var kinds = new Dictionary<string, double[]>();
        foreach (var (index, term) in _terms.Keys.Index())
        {
            kinds.TryAdd(term.Kind, new double[CurveParameters.Count]);
            for (var part = 0; part < CurveParameters.Count; part++)
            {
                kinds[term.Kind][part] += Math.Pow(_solution[(ColumnsPerTerm * index) + part], 2);
            }
        }

        return new(kinds, [.. sides.Select(Miss)]);

        double Miss(CurveParameters side, int i)
        {
            var rest = VectorOf(side) - VectorOf(_samples[i].LeftHandSide(CurveOf(i)));
            return _sampleWeights[i] * (rest * Power(_samples[i].NormalMatrix, -1) * rest);
        }
    }
}

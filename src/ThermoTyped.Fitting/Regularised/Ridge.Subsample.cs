using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ThermoTyped.Fitting;

internal sealed partial class Ridge
{
    /// <summary>
    /// Solves the equations of a fixed share of the samples exactly, by Woodbury's identity. What all compounds have in
    /// common is then taken care of, and the steps that are left do not grow with their number.
    /// </summary>
    private sealed class Subsample
    {
        private const int OneIn = 16;
        private const int MostSamples = 300;

        private readonly Ridge _ridge;
        private readonly Equation[] _equations;
        private readonly Cholesky<double>? _factors;
        private readonly double[] _columns;

        public Subsample(Ridge ridge)
        {
            _ridge = ridge;
            _columns = new double[ridge._solution.Length];
            var stride = Math.Max(OneIn, ridge._samples.Length / MostSamples);
            var samples = Enumerable.Range(0, ridge._samples.Length).Where(sample => sample % stride == 0);
            _equations = [.. samples.SelectMany(EquationsOf)];
            if (_equations.Length == 0)
            {
                return;
            }

            var overlaps = Matrix<double>.Build.DenseOfColumnVectors(
                _equations.Select(one => Measure(Spread([one], [1])))
            );

            // Absurd weights are left for the solver to refuse.
            if (overlaps.Diagonal().Maximum() < LargestFactored)
            {
                _factors = (overlaps + Matrix<double>.Build.DenseIdentity(_equations.Length)).Cholesky();
            }
        }

        /// <summary>The result serves until the next call.</summary>
        public double[] Solve(double[] residual)
        {
            if (_factors is null)
            {
                return residual;
            }

            var explained = Spread(_equations, [.. _factors.Solve(Measure(residual))]);
            ConjugateGradients.Combine(residual, -1, explained, explained);
            return explained;
        }

        /// <summary>One for each direction in which a sample's measurements fix its curve.</summary>
        private IEnumerable<Equation> EquationsOf(int sample)
        {
            var matrix = _ridge._sampleWeights[sample] * _ridge._samples[sample].NormalMatrix;
            if (!matrix.ForAll(double.IsFinite))
            {
                return [];
            }

            var eigen = matrix.Evd(Symmetricity.Symmetric);
            var values = eigen.D.Diagonal();
            return from index in Enumerable.Range(0, CurveParameters.Count)
                where values[index] > 1e-6 * values.Maximum()
                let direction = Math.Sqrt(values[index]) * eigen.EigenVectors.Column(index)
                select new Equation(sample, CurveParameters.Of(direction.ToArray()));
        }

        /// <summary>What each equation makes of a solution.</summary>
        private Vector<double> Measure(double[] solution)
        {
            _ridge.ScaleByWidths(solution, _ridge._coefficients);
            return Vector<double>.Build.Dense(_equations.Length, index =>
                _equations[index].Direction.Dot(_ridge.CurveOf(_equations[index].Sample))
            );
        }

        /// <summary>The reverse: so much of each equation, added up in the columns.</summary>
        private double[] Spread(Equation[] equations, double[] amounts)
        {
            Array.Clear(_columns);
            foreach (var (equation, amount) in equations.Zip(amounts))
            {
                _ridge.SpreadOverTerms(equation.Sample, equation.Direction, amount, _columns);
            }

            _ridge.ScaleByWidths(_columns, _columns);
            return _columns;
        }

        private readonly record struct Equation(int Sample, CurveParameters Direction);
    }
}

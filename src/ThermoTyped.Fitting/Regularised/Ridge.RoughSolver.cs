using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

// A short cut for fits of many compounds to few terms, as of thousands of molecules. Those take the most steps.
internal sealed partial class Ridge
{
    // The matrix is then 72 MB.
    private const int MostTermsFactored = 3000;

    /// <summary>
    /// Factors the normal equations of the terms' levels once, with the first weights. Every later solution then takes
    /// a few steps.
    /// </summary>
    private Func<double[], double[]> RoughSolver()
    {
        var count = _terms.Count;
        if (count > MostTermsFactored || count > _samples.Length || _form.Property.IsHeatCapacity)
        {
            return residual => residual;
        }

        var equations = LevelEquations();

        // Absurd weights are left for the solver to refuse.
        if (!(equations.Diagonal().Maximum() < 1e12))
        {
            return residual => residual;
        }

        var factors = equations.Cholesky();
        return residual =>
        {
            var levels = factors.Solve(
                Vector<double>.Build.Dense(count, term => residual[CurveParameters.Count * term])
            );
            double[] correction = [.. residual];
            for (var term = 0; term < count; term++)
            {
                correction[CurveParameters.Count * term] = levels[term];
            }

            return correction;
        };
    }

    private Matrix<double> LevelEquations()
    {
        var count = _terms.Count;
        var cells = new double[count * count];
        for (var i = 0; i < _samples.Length; i++)
        {
            var weight = _sampleWeights[i] * _samples[i].LeftHandSide(new(1, 0, 0)).Level;
            var row = Columns[i]
                .Zip(_samples[i].Terms, (column, term) => (Column: column, term.Amount))
                .Where(cell => cell.Column >= 0)
                .Select(cell => (Term: cell.Column / CurveParameters.Count, Size: cell.Amount * _widths[cell.Column]))
                .ToArray();
            foreach (var (term, size) in row)
            {
                foreach (var (other, otherSize) in row)
                {
                    cells[(term * count) + other] += weight * size * otherSize;
                }
            }
        }

        for (var term = 0; term < count; term++)
        {
            cells[(term * count) + term] += 1;
        }

        return Matrix<double>.Build.Dense(count, count, cells);
    }
}

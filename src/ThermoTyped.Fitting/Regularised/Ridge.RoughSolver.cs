using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

// Short cuts without which more compounds would take ever more steps.
internal sealed partial class Ridge
{
    // The matrix is then 72 MB.
    private const int MostTermsFactored = 3000;

    // Beside anything larger, rounding would swallow the priors.
    private const double LargestFactored = 1e12;

    /// <summary>
    /// Where the terms are few, it factors the normal equations of their levels once, with the first weights. Every later
    /// solution then takes a few steps.
    /// </summary>
    private Func<double[], double[]> RoughSolver()
    {
        var count = _terms.Count;
        if (count > MostTermsFactored || count > _samples.Length || _form.Property.IsHeatCapacity)
        {
            return new Subsample(this).Solve;
        }

        var equations = LevelEquations();

        // Absurd weights are left for the solver to refuse.
        if (!(equations.Diagonal().Maximum() < LargestFactored))
        {
            return residual => residual;
        }

        var factors = equations.Cholesky();
        return residual =>
        {
            var levels = factors.Solve(Vector<double>.Build.Dense(count, term => residual[ColumnsPerTerm * term]));
            double[] correction = [.. residual];
            for (var term = 0; term < count; term++)
            {
                correction[ColumnsPerTerm * term] = levels[term];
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
            var row = Places[i]
                .Zip(_samples[i].Terms, (place, term) => (Place: place, term.Amount))
                .Where(cell => cell.Place >= 0)
                .Select(cell => (Term: cell.Place, Size: cell.Amount * _widths[ColumnsPerTerm * cell.Place]))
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

namespace ThermoTyped.Refit;

/// <summary>A design, and the logarithm that its terms should add up to.</summary>
/// <param name="System">Its set of components, all of whose rows stay in one fold.</param>
/// <param name="Design">The terms.</param>
/// <param name="Target">What they should add to its baseline.</param>
internal sealed record TermSample(string System, Design Design, double Target);

/// <summary>Fits the terms of a <see cref="TermModel"/> by ridge regression, in which rows that fit badly count for less.</summary>
internal sealed class TermFit
{
    private const int Reweightings = 2;

    // The rows of one system err together, so all of them count for no more than this many.
    private const double RowsPerSystem = 3;

    private readonly OrderedDictionary<string, double> _widths = [];
    private readonly (int Column, double Amount)[][] _rows;
    private readonly double[] _targets;

    // In units of the prior widths, which makes the penalty the identity matrix.
    private readonly double[] _solution;

    public TermFit(TermModel kind, List<TermSample> samples)
    {
        foreach (
            var term in samples.SelectMany(sample => sample.Design.Terms.Keys).Distinct().Order(StringComparer.Ordinal)
        )
        {
            if (kind.WidthOf(term) is > 0 and var width)
            {
                _widths.Add(term, width);
            }
        }

        _rows = [.. samples.Select(sample => Columns(sample.Design))];
        _targets = [.. samples.Select(sample => sample.Target)];
        _solution = new double[_widths.Count];

        var rowsOf = samples.CountBy(sample => sample.System).ToDictionary();
        double[] weights =
        [
            .. samples.Select(sample =>
                Math.Pow(kind.WidthOf("row"), -2) / Math.Max(1, rowsOf[sample.System] / RowsPerSystem)
            ),
        ];
        Solve(weights);
        for (var pass = 0; pass < Reweightings; pass++)
        {
            Solve([
                .. weights.Select(
                    (weight, row) => weight * Math.Pow(Math.Min(1, kind.WidthOf("robust") / Miss(row)), 2)
                ),
            ]);
        }

        var systems = samples
            .SelectMany(sample => sample.Design.Terms.Keys.Select(term => (Term: term, sample.System)))
            .Distinct()
            .CountBy(use => use.Term)
            .ToDictionary();
        Rows = _widths
            .Select(
                (term, column) =>
                    (
                        term.Key,
                        new TermRow(term.Value * _solution[column], term.Value / Math.Sqrt(1 + systems[term.Key]))
                    )
            )
            .ToDictionary();
        Model = new(kind.Name, term => Rows.TryGetValue(term, out var row) ? row : null);
    }

    public Dictionary<string, TermRow> Rows { get; }

    public TermModel Model { get; }

    private static double Sum((int Column, double Amount)[] row, double[] solution)
    {
        var sum = 0.0;
        foreach (var (column, amount) in row)
        {
            sum += amount * solution[column];
        }

        return sum;
    }

    private (int, double)[] Columns(Design design) =>
        [
            .. from term in design.Terms
            let column = _widths.IndexOf(term.Key)
            where column >= 0
            select (column, term.Value * _widths[term.Key]),
        ];

    private double Miss(int row) => Math.Abs(_targets[row] - Sum(_rows[row], _solution));

    private void Solve(double[] weights)
    {
        var rightHandSide = new double[_solution.Length];
        var diagonal = Array.ConvertAll(_solution, _ => 1.0);
        for (var row = 0; row < _rows.Length; row++)
        {
            foreach (var (column, amount) in _rows[row])
            {
                rightHandSide[column] += weights[row] * amount * _targets[row];
                diagonal[column] += weights[row] * amount * amount;
            }
        }

        if (
            !ConjugateGradients.TrySolve(Multiply, rightHandSide, _solution, residual =>
                [.. residual.Zip(diagonal, (rest, own) => rest / own)]
            )
        )
        {
            throw new InvalidOperationException("The fit of the terms does not settle.");
        }

        void Multiply(double[] trial, double[] product)
        {
            trial.CopyTo(product, 0);
            for (var row = 0; row < _rows.Length; row++)
            {
                var weighted = weights[row] * Sum(_rows[row], trial);
                foreach (var (column, amount) in _rows[row])
                {
                    product[column] += amount * weighted;
                }
            }
        }
    }
}

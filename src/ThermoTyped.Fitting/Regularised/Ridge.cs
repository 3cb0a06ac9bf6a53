using System.Numerics;

namespace ThermoTyped.Fitting;

/// <summary>
/// Robust ridge regression over nested terms. There are thousands of terms and each compound has few,
/// so the normal equations are never formed: conjugate gradients only multiply by them.
/// </summary>
internal sealed class Ridge
{
    private const int P = Sample.Parameters;
    private const int Reweightings = 3;
    private const int MaxSteps = 20_000;
    private const double Tolerance = 1e-8;

    // Beyond this many standard deviations a compound's pull stops growing, as in Huber's loss.
    private const double Clip = 1.5;

    private readonly FittedForm _form;
    private readonly Sample[] _samples;
    private readonly OrderedDictionary<string, (double[] Widths, HashSet<string> Compounds)> _terms = [];
    private readonly (int Column, double Amount)[][] _design;
    private readonly double[] _weights;
    private readonly double[] _widths;

    // In units of the prior widths, which makes the penalty the identity and a width of zero no special case.
    private readonly double[] _solution;

    public Ridge(FittedForm form, Sample[] samples)
    {
        (_form, _samples) = (form, samples);
        _design =
        [
            .. samples.Select(sample =>
                sample
                    .Terms.Where(term => Register(term, sample))
                    .Select(term => (P * _terms.IndexOf(term.Name), term.Amount))
                    .ToArray()
            ),
        ];
        _widths = [.. _terms.Values.SelectMany(term => term.Widths)];
        _solution = new double[_widths.Length];
        _weights = [.. samples.Select(_ => 1.0)];
        Solve();
        for (var pass = 0; pass < Reweightings; pass++)
        {
            var coefficients = Scaled(_solution);
            for (var i = 0; i < samples.Length; i++)
            {
                var (level, fading, slope) = Gather(i, coefficients);
                _weights[i] = Math.Min(1, Clip / samples[i].Misfit([level, fading, slope]));
            }

            Solve();
        }
    }

    /// <summary>Each term's a, b, c and number of compounds.</summary>
    public IEnumerable<(string Term, double[] Values, int Compounds)> Rows =>
        _terms.Select((term, index) => (term.Key, Row(index), term.Value.Compounds.Count));

    /// <summary>What the estimate layer would answer from these rows.</summary>
    public IEnumerable<Comparison> Predict(Sample sample)
    {
        var sum = new FittedSum(
            Array.ConvertAll(sample.Terms, term =>
                _terms.IndexOf(term.Name) is >= 0 and var index
                    ? new FittedRow(term, FittedForm.Row(Row(index)), _terms[term.Name].Compounds.Count)
                    : new(term, default, 0)
            )
        );
        return sample.Rows.Select(row => new Comparison(_form.Property, row)
        {
            Estimate = _form.Value(sum.Total, row.Kelvin, row.Substance),
            Risk = _form.Risk(row.Substance, sum.Sparseness, row.Kelvin),
        });
    }

    private static double Dot(double[] left, double[] right)
    {
        var (sum, i) = (Vector<double>.Zero, 0);
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sum += new Vector<double>(left, i) * new Vector<double>(right, i);
        }

        return Vector.Sum(sum) + Enumerable.Range(i, left.Length - i).Sum(k => left[k] * right[k]);
    }

    private bool Register(Term term, Sample sample)
    {
        if (!_terms.ContainsKey(term.Name) && Priors.Widths(_form, term.Kind) is { } widths)
        {
            _terms[term.Name] = (widths, []);
        }

        _terms.GetValueOrDefault(term.Name).Compounds?.Add(sample.Compound);
        return _terms.ContainsKey(term.Name);
    }

    private double[] Row(int index) =>
        Sample.ToRow(_form, [.. Enumerable.Range(P * index, P).Select(k => _solution[k] * _widths[k])]);

    private double[] Scaled(double[] x) => [.. x.Select((value, k) => value * _widths[k])];

    private void Solve()
    {
        var size = _solution.Length;
        var (residual, product, scratch) = (new double[size], new double[size], new double[size]);
        for (var i = 0; i < _samples.Length; i++)
        {
            Scatter(i, _samples[i].Pull[0], _samples[i].Pull[1], _samples[i].Pull[2], residual);
        }

        residual = Scaled(residual);
        Multiply(_solution, product, scratch);
        residual = [.. residual.Zip(product, (wanted, reached) => wanted - reached)];
        var (direction, norm) = ((double[])residual.Clone(), Dot(residual, residual));

        // No eigenvalue is below one, so the residual bounds the solution's error, in prior widths.
        for (var step = 0; step < MaxSteps && norm > Tolerance; step++)
        {
            Multiply(direction, product, scratch);
            var length = norm / Dot(direction, product);
            for (var k = 0; k < size; k++)
            {
                _solution[k] += length * direction[k];
                residual[k] -= length * product[k];
            }

            var turn = Dot(residual, residual) / norm;
            norm *= turn;
            for (var k = 0; k < size; k++)
            {
                direction[k] = residual[k] + (turn * direction[k]);
            }
        }

        Generated.ThrowIfRefused(
            norm <= Tolerance
                ? null
                : new(
                    RefusalKind.InvalidValue,
                    "The fit does not settle. Check the measurements for wrong units or absurd values and weights."
                )
        );
    }

    private void Multiply(double[] x, double[] product, double[] scratch)
    {
        for (var k = 0; k < x.Length; k++)
        {
            (scratch[k], product[k]) = (x[k] * _widths[k], 0);
        }

        for (var i = 0; i < _samples.Length; i++)
        {
            var ((a, b, c), m) = (Gather(i, scratch), _samples[i].Information);
            Scatter(
                i,
                (m[0] * a) + (m[1] * b) + (m[2] * c),
                (m[3] * a) + (m[4] * b) + (m[5] * c),
                (m[6] * a) + (m[7] * b) + (m[8] * c),
                product
            );
        }

        for (var k = 0; k < x.Length; k++)
        {
            product[k] = (product[k] * _widths[k]) + x[k];
        }
    }

    private (double, double, double) Gather(int sample, double[] coefficients)
    {
        double a = 0,
            b = 0,
            c = 0;
        foreach (var (column, amount) in _design[sample])
        {
            a += amount * coefficients[column];
            b += amount * coefficients[column + 1];
            c += amount * coefficients[column + 2];
        }

        return (a, b, c);
    }

    private void Scatter(int sample, double a, double b, double c, double[] sums)
    {
        var weight = _weights[sample];
        foreach (var (column, amount) in _design[sample])
        {
            sums[column] += amount * weight * a;
            sums[column + 1] += amount * weight * b;
            sums[column + 2] += amount * weight * c;
        }
    }
}

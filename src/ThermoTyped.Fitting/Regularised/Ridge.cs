using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ThermoTyped.Fitting;

/// <summary>
/// Ridge regression over nested terms, in which compounds that fit badly count for less. There are thousands of terms
/// and each compound has few, so the solver only multiplies by the normal equations, and does not form them.
/// </summary>
internal sealed partial class Ridge : IModel<Sample>
{
    private const int Reweightings = 3;

    private const int ColumnsPerTerm = 4;

    private readonly FittedForm _form;
    private readonly Priors _priors;
    private readonly Sample[] _samples;

    // Each term has a vector of neighbouring columns, in the order of this dictionary. The last of those is idle.
    private readonly OrderedDictionary<TermName, FittedTerm> _terms = [];

    private readonly double[] _sampleWeights;

    // By column. The solution is in units of the prior widths, which makes the penalty the identity matrix
    // and a width of zero no special case. The coefficients are the solution times the widths.
    private readonly double[] _widths;
    private readonly double[] _solution;
    private readonly double[] _coefficients;

    // These may be large, so a fit keeps them only while it is solving.
    private Func<double[], double[]>? _roughSolve;
    private int[][]? _places;

    private Ridge(FittedForm form, Sample[] samples, Priors priors)
    {
        _priors = priors;
        _form = form;
        _samples = samples;
        AddTerms();
        _sampleWeights = Array.ConvertAll(samples, sample => Math.Pow(priors.ScatterOf(form, sample.Source), -2));
        _widths = [.. _terms.Values.SelectMany(term => term.Widths.ToArray().Append(0))];
        _solution = new double[_widths.Length];
        _coefficients = new double[_widths.Length];
    }

    /// <summary>Each term's a, b and c, and the number of compounds that have it.</summary>
    public IEnumerable<(string Term, double[] Cells)> Rows =>
        _terms
            .Keys.Select(name => (Term: name.Text, Cells: RowOf(name)))
            .UnionBy(_priors.Start?.Rows ?? [], row => row.Term);

    /// <summary>
    /// By sample: the place of each of its terms, or -1 for a term that the form does not use.
    /// </summary>
    private int[][] Places =>
        _places ??= Array.ConvertAll(_samples, sample =>
            Array.ConvertAll(sample.Terms, term => _terms.IndexOf(term.Name))
        );

    public static Result<Ridge> Fit(FittedForm form, Sample[] samples, Priors priors)
    {
        var ridge = new Ridge(form, samples, priors);
        var settles = ridge.TrySolve();
        for (var pass = 0; settles && pass < Reweightings; pass++)
        {
            ridge.Reweight();
            settles = ridge.TrySolve();
        }

        ridge._roughSolve = null;
        ridge._places = null;
        const string Unsettled =
            "The fit does not settle. Check the measurements for wrong units or absurd values and weights.";
        return settles ? ridge : new Refusal(RefusalKind.InvalidValue, Unsettled);
    }

    public FittedSum Sum(Term[] terms)
    {
        var sum = new FittedSum.Builder();
        foreach (var term in terms)
        {
            sum.Add(term.Amount, new(term.Name, RowOf(term.Name)));
        }

        return sum.Finish(_form);
    }

    /// <summary>What the estimator would answer from these rows.</summary>
    public IEnumerable<Comparison> Predict(Sample sample)
    {
        var sum = Sum(sample.Terms);
        return sample.Rows.Select(row => new Comparison(_form.Property, row)
        {
            Estimate = _form.Value(sum.Total, row.Kelvin, row.Substance),
            Risk = _form.Risk(row.Substance, sum.Sparseness, row.Kelvin),
        });
    }

    /// <summary>Gives columns to the terms, and counts the compounds that have each.</summary>
    private void AddTerms()
    {
        foreach (var compound in _samples.GroupBy(sample => sample.Compound))
        {
            foreach (var name in compound.SelectMany(sample => sample.Terms).Select(term => term.Name).Distinct())
            {
                if (_terms.TryGetValue(name, out var known))
                {
                    known.Compounds++;
                }
                else if (_priors.Widths(_form, name) is { } widths)
                {
                    _terms.Add(name, new(widths));
                }
            }
        }
    }

    /// <summary>What the fit started from, and what it has added.</summary>
    private double[] RowOf(TermName name)
    {
        var start = _priors.Start?.RowOf(name) ?? default;
        if (!_terms.TryGetValue(name, out var fitted, out var index))
        {
            return [start.A, start.B, start.C, start.Compounds];
        }

        var own = Row(index);
        return [start.A + own[0], start.B + own[1], start.C + own[2], start.Compounds + fitted.Compounds];
    }

    private double[] Row(int index)
    {
        var column = ColumnsPerTerm * index;
        return new CurveParameters(_coefficients[column], _coefficients[column + 1], _coefficients[column + 2]).ToRow(
            _form
        );
    }

    private void Reweight()
    {
        for (var i = 0; i < _samples.Length; i++)
        {
            var scatter = _priors.ScatterOf(_form, _samples[i].Source);
            var misfit = _samples[i].Misfit(CurveOf(i)) / scatter;
            _sampleWeights[i] = Math.Min(1, _priors.RobustLimit(_form) / misfit) / (scatter * scatter);
        }
    }

    private bool TrySolve() => TrySolve(Array.ConvertAll(_samples, sample => sample.RightHandSide));

    /// <summary>Solves for each sample's part of the right-hand side.</summary>
    private bool TrySolve(CurveParameters[] sides)
    {
        var rightHandSide = new double[_solution.Length];
        for (var i = 0; i < _samples.Length; i++)
        {
            SpreadOverTerms(i, sides[i], _sampleWeights[i], rightHandSide);
        }

        ScaleByWidths(rightHandSide, rightHandSide);
        _roughSolve ??= RoughSolver();
        var settles = ConjugateGradients.TrySolve(Multiply, rightHandSide, _solution, _roughSolve);
        ScaleByWidths(_solution, _coefficients);
        return settles;
    }

    /// <summary>
    /// The normal equations' matrix times a trial solution. The coefficients are left as the trial's.
    /// </summary>
    private void Multiply(double[] trial, double[] product)
    {
        ScaleByWidths(trial, _coefficients);
        Array.Clear(product);
        for (var i = 0; i < _samples.Length; i++)
        {
            SpreadOverTerms(i, _samples[i].LeftHandSide(CurveOf(i)), _sampleWeights[i], product);
        }

        ScaleByWidths(product, product);
        ConjugateGradients.Combine(product, 1, trial, product);
    }

    private void ScaleByWidths(double[] values, double[] scaled)
    {
        var source = ByTerm(values);
        var widths = ByTerm(_widths);
        var target = ByTerm(scaled);
        for (var term = 0; term < source.Length; term++)
        {
            target[term] = source[term] * widths[term];
        }
    }

    /// <summary>A sample's curve: the sum over its terms of amount times coefficients.</summary>
    private CurveParameters CurveOf(int sample)
    {
        var coefficients = ByTerm(_coefficients);
        var places = Places[sample];
        var terms = _samples[sample].Terms;
        var sum = Vector256<double>.Zero;
        for (var k = 0; k < places.Length; k++)
        {
            if (places[k] >= 0)
            {
                sum += terms[k].Amount * coefficients[places[k]];
            }
        }

        return new(sum[0], sum[1], sum[2]);
    }

    /// <summary>The reverse: adds a sample's three numbers to the columns of each of its terms.</summary>
    private void SpreadOverTerms(int sample, CurveParameters values, double weight, double[] columns)
    {
        var sums = ByTerm(columns);
        var places = Places[sample];
        var terms = _samples[sample].Terms;
        var weighted = weight * Vector256.Create(values.Level, values.Fading, values.Slope, 0);
        for (var k = 0; k < places.Length; k++)
        {
            if (places[k] >= 0)
            {
                sums[places[k]] += terms[k].Amount * weighted;
            }
        }
    }

    private static Span<Vector256<double>> ByTerm(Span<double> columns) =>
        MemoryMarshal.Cast<double, Vector256<double>>(columns);

    private sealed class FittedTerm(CurveParameters widths)
    {
        public CurveParameters Widths => widths;

        public int Compounds { get; set; } = 1;
    }
}

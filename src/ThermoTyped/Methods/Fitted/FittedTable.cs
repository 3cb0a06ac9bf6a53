namespace ThermoTyped;

/// <summary>One fitted table, and the sums that it has formed.</summary>
internal sealed class FittedTable(ICoefficients coefficients)
{
    // A sum is slow to form and is the same at every temperature, so it is kept for as long as its substance lives.
    private readonly ConditionalWeakTable<Substance, FittedSum> _sums = [];

    public ICoefficients Coefficients => coefficients;

    public FittedForm Form { get; } = FittedForm.Of(coefficients);

    public Result<FittedSum> Sum(Substance substance)
    {
        if (_sums.TryGetValue(substance, out var kept))
        {
            return kept;
        }

        if (!Form.Terms(substance).TryGet(out var terms, out var refusal))
        {
            return refusal;
        }

        var sum = new FittedSum(Array.ConvertAll(terms, Row));
        _sums.TryAdd(substance, sum);
        return sum;
    }

    /// <summary>What each term adds to a value. It is worked out only if it is read.</summary>
    public IEnumerable<Contribution> Breakdown(Substance substance, double kelvin, double value)
    {
        // Beyond the table's range, the value need not be the plain sum. The terms keep the shares of its edge.
        var edge = Form.LevelsOff ? Math.Clamp(kelvin, coefficients.MinKelvin, coefficients.MaxKelvin) : kelvin;
        var scale = edge == kelvin ? 1 : value / Form.Value(Sum(substance).Value.Total, edge, substance);
        foreach (var (term, values, _) in Form.Terms(substance).Value.Select(Row))
        {
            if (values != default)
            {
                yield return new(term.Name, term.Amount, scale * term.Amount * Form.Value(values, edge, substance));
            }
        }
    }

    private FittedRow Row(Term term)
    {
        var row = Lookup.Row(coefficients, Keys.OfText(term.Name));
        return row.IsEmpty ? FittedRow.Unseen(term) : new(term, Form.Row(row), Compounds: row[^1]);
    }
}

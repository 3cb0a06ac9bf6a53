namespace ThermoTyped;

/// <summary>One fitted table, which sums a compound's terms.</summary>
internal sealed class FittedTable(ICoefficients coefficients)
{
    private readonly NumberedRows _rows = new(coefficients);

    public ICoefficients Coefficients => coefficients;

    /// <summary>Only of a built-in table is it known how large its molecules were.</summary>
    public FittedTable(ICoefficients coefficients, bool isBuiltIn)
        : this(coefficients) => Form = isBuiltIn ? Form with { Reach = Reach.OfBuiltIn(Form.Name) } : Form;

    public FittedForm Form { get; } = FittedForm.Of(coefficients);

    /// <summary>By the numbers of their names.</summary>
    public FittedRow[] Rows => _rows.All;

    public ErrorModel? Errors => field ??= ErrorModel.Of(coefficients);

    /// <summary>A substance's rows added up. The sum holds at every temperature, so the substance keeps it.</summary>
    public Result<FittedSum> Sum(Substance substance)
    {
        if (substance.Recall<FittedSum>(this) is { } kept)
        {
            return kept;
        }

        if (!FittedTerms.Of(Form, substance).TryGet(out var terms, out var refusal))
        {
            return refusal;
        }

        return substance.Keep(this, Sum(terms));
    }

    /// <summary>What each term adds to a value. It is worked out only if it is read.</summary>
    public IEnumerable<Contribution> Breakdown(Substance substance, double kelvin, double value)
    {
        foreach (var contribution in ListContributions(substance, kelvin, value))
        {
            yield return contribution;
        }
    }

    private FittedSum Sum(TermTally terms)
    {
        var rows = _rows.All;
        var amounts = terms.AmountsByNumber;
        var sum = new FittedSum.Builder();
        foreach (var number in terms.Numbers)
        {
            if (Term.Counts(amounts[number]))
            {
                sum.Add(amounts[number], rows[number]);
            }
        }

        return sum.Finish(Form);
    }

    private Contribution[] ListContributions(Substance substance, double kelvin, double value)
    {
        // Beyond the table's range, the value need not be the plain sum. The terms keep the shares of its edge.
        var edge = Form.LevelsOff ? Math.Clamp(kelvin, coefficients.MinKelvin, coefficients.MaxKelvin) : kelvin;
        var scale = edge == kelvin ? 1 : value / Form.Value(Sum(substance).Value.Total, edge, substance);
        var contributions = new List<Contribution>();
        foreach (var (name, amount) in Form.Terms(substance).Value)
        {
            var row = Lookup.Row(coefficients, name.Key);
            if (!row.IsEmpty && Form.Row(row) is var values && values != default)
            {
                contributions.Add(new(name.Text, amount, scale * amount * Form.Value(values, edge, substance)));
            }
        }

        return [.. contributions];
    }
}

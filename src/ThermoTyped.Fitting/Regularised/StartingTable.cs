namespace ThermoTyped.Fitting;

/// <summary>A fitted table that a fit corrects, in place of starting from nothing.</summary>
internal sealed class StartingTable
{
    private readonly CoefficientSet _rows;
    private readonly FittedTable _table;

    /// <summary>From the text of a sound table, since a compiled one has lost its terms' names.</summary>
    public StartingTable(string csv)
    {
        var reader = new CoefficientReader(new(csv, TableShape.Fitted.Required), TableShape.Fitted);
        _rows = reader.Read("start").Single();
        _table = new(_rows);
    }

    public ErrorModel? Errors => _table.Errors;

    public (double Min, double Max) Range => (_rows.MinKelvin, _rows.MaxKelvin);

    /// <summary>Each term's name, and its a, b, c and number of compounds.</summary>
    public IEnumerable<(string Term, double[] Cells)> Rows => _rows.Rows.Select(row => (row.Symbol, row.Values!));

    public static StartingTable BuiltIn(FittedForm form)
    {
        using var reader = new StreamReader(typeof(StartingTable).Assembly.GetManifestResourceStream(form.Name)!);
        return new(reader.ReadToEnd());
    }

    public FittedRow RowOf(TermName name) => new(name, Lookup.Row(_rows, name.Key));

    /// <summary>What its terms add up to for a measurement.</summary>
    public double TotalFor(Measurement row) => _table.Form.Total(_table.Sum(row.Substance).Value.Total, row.Kelvin);

    /// <summary>How free a term still is, from 1 down. The more compounds have fixed it, the less it gives way.</summary>
    /// <remarks>It falls faster than a mean's error would, or the broad terms that all compounds share would drift.</remarks>
    public double Freedom(TermName name) => 1 / (1 + RowOf(name).Compounds);
}

namespace ThermoTyped;

/// <summary>
/// Sums a salt's solid Cp with no allocation, for a loop in which the counts vary. It remembers what the terms of each
/// element, ion and pair add up to, since it need not know how rare any of them is.
/// </summary>
internal sealed class QuickSolidSum : TermSink
{
    private const int MostIons = 32;

    [ThreadStatic]
    private static QuickSolidSum? t_sum;

    private readonly FittedTable _table = ((FittedMethod)Method.Fitted).InorganicSolids;
    private readonly Dictionary<Term[], Cells> _ofCached = [];
    private readonly List<PartCount> _parts = [];
    private readonly AtomTally _tally = new();
    private readonly PartCount[] _ions = new PartCount[MostIons];
    private readonly AtomCount[] _atoms = new AtomCount[byte.MaxValue];
    private Cells _total;

    /// <summary>Null if the ions are no salt, or the temperature in K is outside the table's own range.</summary>
    public static double? HeatCapacity<TIons>(TIons salt, double kelvin)
        where TIons : struct, IIonSum
    {
        var sum = t_sum ??= new();
        sum._parts.Clear();
        var list = new PartList(sum._parts);
        salt.Visit(ref list, 1);
        var rows = sum._table.Coefficients;
        var isServed = Physics.IsWithin(kelvin, rows.MinKelvin, rows.MaxKelvin) && sum._parts.Count <= MostIons;
        return isServed && list.Check() is null ? sum.OfParts().HeatCapacity(kelvin) : null;
    }

    public override void Add(TermName name, double amount) => _total = _total.Plus(CellsOf(name), amount);

    public override void AddCached(Term[] terms, double times)
    {
        if (!_ofCached.TryGetValue(terms, out var cells))
        {
            cells = AddUp(terms);
            _ofCached[terms] = cells;
        }

        _total = _total.Plus(cells, times);
    }

    private Kernels.Polynomial OfParts()
    {
        _tally.Clear();
        _tally.Add(_parts);
        var atoms = _tally.CopyTo(_atoms);
        var atomTotal = 0.0;
        foreach (var atom in atoms)
        {
            atomTotal += atom.Count;
        }

        _parts.CopyTo(_ions);
        _total = default;
        FittedTerms.AddCommon(this, _table.Form, new(atoms, atomTotal, _ions.AsSpan(0, _parts.Count)));
        return _table.Form.Row([_total.A, _total.B, _total.C]);
    }

    private Cells AddUp(Term[] terms) =>
        terms.Aggregate(default(Cells), (sum, term) => sum.Plus(CellsOf(term.Name), term.Amount));

    private Cells CellsOf(TermName name)
    {
        ref var row = ref _table.Rows[name.Number];
        return new(row.A, row.B, row.C);
    }

    private readonly record struct Cells(double A, double B, double C)
    {
        public Cells Plus(Cells other, double times) =>
            new(A + (times * other.A), B + (times * other.B), C + (times * other.C));
    }
}

namespace ThermoTyped;

/// <summary>Adds up a compound's terms by name, and keeps the names in the order in which they were met.</summary>
internal sealed class TermTally : TermSink
{
    // The tally has a place for every name that is known, which is too much to allocate for each compound. So each
    // thread reuses one.
    [ThreadStatic]
    private static TermTally? t_tally;

    // By a name's number: its amount, and 1 if it has been met.
    private double[] _amounts = [];
    private byte[] _wasMet = [];

    // The numbers of the names that were met.
    private int[] _order = [];
    private int _count;

    private TermTally() { }

    /// <summary>The numbers of the names that were met, even those whose amounts have cancelled.</summary>
    public ReadOnlySpan<int> Numbers => _order.AsSpan(0, _count);

    public ReadOnlySpan<double> AmountsByNumber => _amounts;

    /// <summary>This thread's tally, emptied. It serves until the thread asks again.</summary>
    public static TermTally Empty()
    {
        var tally = t_tally ??= new();
        foreach (var number in tally.Numbers)
        {
            tally._amounts[number] = 0;
            tally._wasMet[number] = 0;
        }

        tally._count = 0;
        return tally;
    }

    public override void Add(TermName name, double amount) => Add([new Term(name, amount)]);

    public override void AddCached(Term[] terms, double times) => Add(terms, times);

    public void Add(ReadOnlySpan<Term> terms, double times = 1)
    {
        MakeRoom();
        var amounts = _amounts;
        var wasMet = _wasMet;
        var order = _order;
        var count = _count;
        foreach (var (name, amount) in terms)
        {
            // Whether a name is new cannot be predicted, so it is always written down, and kept only if it is.
            var number = name.Number;
            order[count] = number;
            count += 1 - wasMet[number];
            wasMet[number] = 1;
            amounts[number] += times * amount;
        }

        _count = count;
    }

    public void DivideBy(double divisor)
    {
        foreach (var number in Numbers)
        {
            _amounts[number] /= divisor;
        }
    }

    /// <summary>The terms that count.</summary>
    public Term[] ToArray()
    {
        var terms = new List<Term>(_count);
        foreach (var number in Numbers)
        {
            if (Term.Counts(_amounts[number]))
            {
                terms.Add(new(TermName.Numbered(number), _amounts[number]));
            }
        }

        return [.. terms];
    }

    private void MakeRoom()
    {
        if (_amounts.Length < TermName.Count)
        {
            var capacity = 2 * TermName.Count;
            Array.Resize(ref _amounts, capacity);
            Array.Resize(ref _wasMet, capacity);
            Array.Resize(ref _order, capacity + 1);
        }
    }
}

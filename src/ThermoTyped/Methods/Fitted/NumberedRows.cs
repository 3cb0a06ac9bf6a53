namespace ThermoTyped;

/// <summary>A table's rows by the numbers of their names, so that each name is looked up only once.</summary>
internal sealed class NumberedRows(ICoefficients table)
{
    private readonly object _gate = new();
    private FittedRow[] _rows = [];
    private volatile int _count;

    /// <summary>There is a row for every name that has been met so far.</summary>
    public FittedRow[] All
    {
        get
        {
            if (_count < TermName.Count)
            {
                CatchUp();
            }

            return _rows;
        }
    }

    private void CatchUp()
    {
        lock (_gate)
        {
            var count = TermName.Count;
            if (_rows.Length < count)
            {
                Array.Resize(ref _rows, count + (count / 2));
            }

            for (var number = _count; number < count; number++)
            {
                var name = TermName.Numbered(number);
                _rows[number] = new(name, Lookup.Row(table, name.Key));
            }

            _count = count;
        }
    }
}

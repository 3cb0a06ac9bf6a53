namespace ThermoTyped;

/// <summary>
/// Adds up the rows of a table like Missenard's. It is written so that the JIT folds it for constant groups.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal struct OrganicLiquidSum<TTable>(TTable table) : IPartVisitor
    where TTable : ICoefficients
{
    public NodeTotals Totals;

    private SumCheck _counts;
    private Skeleton _skeleton;

    public readonly bool Passes
    {
        [MethodImpl(AggressiveInlining)]
        get => _counts.Passes & _skeleton.Closes;
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong key, Part? part, double count)
    {
        var slot = Lookup.Slot(table, key);
        _counts.Add(charge: 0, count, known: slot >= 0);
        _skeleton.Add(Keys.Valence(key), count);

        // An unknown group has failed the check, so any row will do for it.
        Totals.Add(table.Values, slot < 0 ? 0 : slot * NodeTotals.Count, count);
    }

    public readonly void Amend(double allowedCharge, HeavyHydrogen heavy)
    {
        // A molecule has no charge, and heavy hydrogen takes hydrogen's values.
    }
}

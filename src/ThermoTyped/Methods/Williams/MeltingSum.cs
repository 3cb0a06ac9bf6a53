namespace ThermoTyped;

/// <summary>
/// Adds up one column of a table like Williams's. It is written so that the JIT folds it for constant ions.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal struct MeltingSum<TTable>(TTable table) : IPartVisitor
    where TTable : ICoefficients
{
    public SumCheck Check;
    public double Total;

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong key, Part? part, double count)
    {
        var slot = Lookup.Slot(table, key);
        Check.Add(Keys.Valence(key), count, known: slot >= 0);
        Total += slot < 0 ? 0 : count * table.Values[slot];
    }

    [MethodImpl(AggressiveInlining)]
    public void Amend(double allowedCharge, HeavyHydrogen heavy) => Check.Allow(allowedCharge);
}

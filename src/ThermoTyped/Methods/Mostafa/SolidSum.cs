using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Adds up the rows of a table like Mostafa's. It is written so that the JIT folds it for constant ions.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal struct SolidSum<TTable>(TTable table) : IPartVisitor
    where TTable : ICoefficients
{
    private SumCheck _check;
    private double _a;
    private double _b;
    private double _c;
    private double _d;
    private bool _hasAnion;
    private bool _hasUnrestrictedAnion;

    public readonly Polynomial Terms
    {
        [MethodImpl(AggressiveInlining)]
        get => Polynomial.FromScaled(_a, _b, _c, _d);
    }

    public readonly bool Passes
    {
        [MethodImpl(AggressiveInlining)]
        get => _check.Passes & (!_hasAnion | _hasUnrestrictedAnion);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong key, Part? part, double count)
    {
        var slot = Lookup.Slot(table, key);
        _check.Add(Keys.Valence(key), count, known: slot >= 0);

        // An unknown ion has failed the check, so any row will do for it.
        var row = slot < 0 ? 0 : slot * SolidShape.RowWidth;
        var values = table.Values;
        _a += count * values[row];
        _b += count * values[row + 1];
        _c += count * values[row + 2];
        _d += count * values[row + 3];

        var isAnion = Keys.Valence(key) < 0;
        _hasAnion |= isAnion;
        _hasUnrestrictedAnion |= isAnion & values[row + SolidShape.RestrictionIndex] == 0;
    }

    [MethodImpl(AggressiveInlining)]
    public void Amend(double allowedCharge, HeavyHydrogen heavy) => _check.Allow(allowedCharge);
}

namespace ThermoTyped;

/// <summary>
/// Follows a sum without allocating, to say whether its parts are known, its counts sound and its charge zero.
/// </summary>
/// <remarks>
/// Its tests are joined with &amp; and |, since the JIT folds an inline expression only without branches.
/// </remarks>
internal struct SumCheck
{
    private double _charge;
    private double _allowedCharge;
    private bool _any;
    private bool _faulty;

    public readonly bool Passes
    {
        [MethodImpl(AggressiveInlining)]
        get => _any & !_faulty & (Limits.IsZero(_charge) | Limits.IsZero(_charge - _allowedCharge));
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(int charge, double count, bool known)
    {
        _charge += charge * count;
        _faulty |= !known | !Limits.IsCount(count);
        _any = true;
    }

    [MethodImpl(AggressiveInlining)]
    public void Allow(double charge) => _allowedCharge += charge;
}

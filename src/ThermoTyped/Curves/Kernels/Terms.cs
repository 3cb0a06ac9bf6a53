namespace ThermoTyped.Kernels;

/// <summary>Where each coefficient of a segment stands in its row. Those that are used together stand in pairs.</summary>
internal static class TermColumns
{
    public const int A = 0;
    public const int C = 1;
    public const int B = 2;
    public const int D = 3;
    public const int HalfB = 4;
    public const int ThirdD = 5;
    public const int H0 = 6;
    public const int S0 = 7;
    public const int Cube = 8;
    public const int Fourth = 9;
    public const int InverseRoot = 10;
    public const int InverseRootCubed = 11;
    public const int Inverse = 12;
}

/// <summary>The rows of segments, of which each lane has that of its temperature.</summary>
internal interface ITerms<T> : IRows<T>
    where T : struct, ILanes<T>
{
    /// <summary>Takes a vector of values from this one on, which must all be within the range.</summary>
    void MoveTo(ref double values);
}

/// <summary>One segment's row in every lane. The JIT keeps what a loop reads of it in registers, and drops the rest.</summary>
internal readonly struct Terms<T> : ITerms<T>
    where T : struct, ILanes<T>
{
    private readonly T _a;
    private readonly T _b;
    private readonly T _c;
    private readonly T _d;
    private readonly T _halfB;
    private readonly T _thirdD;
    private readonly T _h0;
    private readonly T _s0;
    private readonly ExtraTerms? _extra;

    [MethodImpl(AggressiveInlining)]
    public Terms(in Polynomial usual, ExtraTerms? extra)
    {
        _a = Lanes.Of<T>(usual.A);
        _b = Lanes.Of<T>(usual.B);
        _c = Lanes.Of<T>(usual.C);
        _d = Lanes.Of<T>(usual.D);
        _halfB = Lanes.Of<T>(usual.B / 2);
        _thirdD = Lanes.Of<T>(usual.D / 3);
        _h0 = Lanes.Of<T>(usual.H0);
        _s0 = Lanes.Of<T>(usual.S0);
        _extra = extra;
    }

    public T this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get =>
            column switch
            {
                TermColumns.A => _a,
                TermColumns.B => _b,
                TermColumns.C => _c,
                TermColumns.D => _d,
                TermColumns.HalfB => _halfB,
                TermColumns.ThirdD => _thirdD,
                TermColumns.H0 => _h0,
                TermColumns.S0 => _s0,
                TermColumns.Cube => Lanes.Of<T>(_extra!.Cube),
                TermColumns.Fourth => Lanes.Of<T>(_extra!.Fourth),
                TermColumns.InverseRoot => Lanes.Of<T>(_extra!.InverseRoot),
                TermColumns.InverseRootCubed => Lanes.Of<T>(_extra!.InverseRootCubed),
                _ => Lanes.Of<T>(_extra!.Inverse),
            };
    }

    [MethodImpl(AggressiveInlining)]
    public void MoveTo(ref double values) { }
}

namespace ThermoTyped;

/// <summary>Counted ions or groups. Methods are generic over this, so that an inline expression folds to constants.</summary>
public interface IPartSum
{
    internal void Visit<TVisitor>(ref TVisitor visitor, double factor)
        where TVisitor : struct, IPartVisitor;
}

/// <summary>A <see cref="Salt"/>, or an expression of ions such as <c>Na[1] + NO3[1]</c>.</summary>
public interface IIonSum : IPartSum;

/// <summary>A <see cref="Molecule"/>, or an expression of groups such as <c>CH3[2] + CH2[4]</c>.</summary>
public interface IGroupSum : IPartSum;

internal interface IPartVisitor
{
    /// <summary><paramref name="part"/> is null for a default ion or group.</summary>
    void Add(ulong key, Part? part, double count);

    /// <summary>What a finished compound adds to its terms: a net charge that was opted into, and its heavy hydrogen.</summary>
    void Amend(double allowedCharge, HeavyHydrogen heavy);
}

/// <summary>Gathers a sum into a list, and finds what is wrong with it.</summary>
internal struct PartList() : IPartVisitor
{
    private Refusal? _refusal;
    private double _allowedCharge;

    public List<PartCount> Terms { get; } = [];

    public HeavyHydrogen Heavy { get; private set; }

    public static PartList Of<TSum>(TSum sum)
        where TSum : struct, IPartSum
    {
        var list = new PartList();
        sum.Visit(ref list, 1);
        return list;
    }

    public void Add(ulong key, Part? part, double count)
    {
        _refusal ??= part is null
            ? new(
                RefusalKind.InvalidValue,
                "A default Ion or Group stands for nothing. Use the constants of Ions and Groups."
            )
            : Limits.CheckCount(part.Symbol, count);
        if (_refusal is null)
        {
            Terms.Merge(part!, count);
        }
    }

    public void Amend(double allowedCharge, HeavyHydrogen heavy) =>
        (_allowedCharge, Heavy) = (
            _allowedCharge + allowedCharge,
            new(Heavy.Deuterium + heavy.Deuterium, Heavy.Tritium + heavy.Tritium)
        );

    public readonly Refusal? Check(bool allowUnbalanced = false) =>
        _refusal
        ?? Terms.CheckCounts()
        ?? (
            Terms.Count == 0 ? new(RefusalKind.InvalidValue, "The compound is empty.")
            : Terms[0].Part.Pattern is not null
                ? Skeleton.Of(Terms) is { Closes: false } skeleton ? skeleton.Refusal
                    : null
            : allowUnbalanced || Limits.IsZero(Terms.Valence() - _allowedCharge) ? null
            : Limits.NetCharge(Terms.Valence())
        );
}

/// <summary>Follows a sum without allocating, to say whether its parts are known, its counts sound and its charge zero.</summary>
internal struct SumCheck
{
    private double _charge;
    private bool _any;
    private bool _faulty;

    public readonly bool Passes
    {
        [MethodImpl(AggressiveInlining)]
        get => _any & !_faulty & Limits.IsZero(_charge);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(int charge, double count, bool known)
    {
        _charge += charge * count;
        _faulty |= !known | !Limits.IsCount(count);
        _any = true;
    }

    [MethodImpl(AggressiveInlining)]
    public void Allow(double charge) => _charge -= charge;
}

internal static class PartSums
{
    // A negative factor must not rescue a negative count.
    [MethodImpl(AggressiveInlining)]
    public static double Scale(double factor, double by) => by > 0 ? factor * by : double.NaN;

    [MethodImpl(AggressiveInlining)]
    public static void Visit<TVisitor>(PartCount[]? terms, ref TVisitor visitor, double factor)
        where TVisitor : struct, IPartVisitor
    {
        foreach (var (part, count) in terms.AsSpan())
        {
            visitor.Add(part.Key, part, count * factor);
        }
    }
}

namespace ThermoTyped;

/// <summary>Gathers a sum into a list, and finds what is wrong with it.</summary>
/// <param name="terms">An empty list to fill.</param>
internal struct PartList(List<PartCount> terms) : IPartVisitor
{
    private Refusal? _firstFault;
    private double _allowedCharge;

    public PartList()
        : this([]) { }

    public List<PartCount> Terms { get; } = terms;

    public HeavyHydrogen Heavy { get; private set; }

    public readonly bool HoldsGroups => Terms[0].Part.IsGroup;

    public static PartList Of<TSum>(TSum sum)
        where TSum : struct, IPartSum
    {
        var list = new PartList();
        sum.Visit(ref list, 1);
        return list;
    }

    public void Add(ulong key, Part? part, double count)
    {
        if (part is null)
        {
            _firstFault ??= new(
                RefusalKind.InvalidValue,
                "A default Ion or Group stands for nothing. Use the constants of Ions and Groups."
            );
            return;
        }

        _firstFault ??= Limits.CheckCount(part.Symbol, count);
        if (_firstFault is null)
        {
            Terms.Merge(part, count);
        }
    }

    public void Amend(double allowedCharge, HeavyHydrogen heavy)
    {
        _allowedCharge += allowedCharge;
        Heavy = Heavy.Plus(heavy);
    }

    /// <summary>Why the terms are no compound, or null if they are one.</summary>
    public readonly Refusal? Check(bool allowUnbalanced = false)
    {
        if ((_firstFault ?? Terms.CheckCounts()) is { } fault)
        {
            return fault;
        }

        if (Terms.Count == 0)
        {
            return new(RefusalKind.InvalidValue, "The compound is empty.");
        }

        if (HoldsGroups)
        {
            return Skeleton.Of(Terms).Check();
        }

        var charge = Terms.Valence();
        var isAllowed = allowUnbalanced || Limits.IsZero(charge) || Limits.IsZero(charge - _allowedCharge);
        return isAllowed ? null : Limits.NetCharge(charge);
    }
}

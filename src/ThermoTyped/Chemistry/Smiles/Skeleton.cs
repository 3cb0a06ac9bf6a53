using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>Tallies groups and their open bonds, to tell whether they can close into one molecule.</summary>
internal struct Skeleton
{
    private double _groups;
    private double _linkingGroups;
    private double _bondEnds;
    private int _mostBonds;

    public readonly double Rings
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_bondEnds / 2) - _groups + 1;
    }

    /// <summary>Whether some connected molecule has exactly these groups.</summary>
    /// <remarks>
    /// The tests are joined with &amp; and |, since the JIT folds an inline expression only without branches.
    /// </remarks>
    public readonly bool Closes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var rings = Rings;
            var hasEnoughBonds = rings > -Limits.Tolerance;
            var endsPairUp = Limits.IsWhole(rings);
            var hasEnoughNeighbours = _mostBonds < _groups;

            // Joining every two of n linking groups makes (n - 1)(n - 2)/2 rings, and there can be no more.
            var ringsFit = _linkingGroups > 2 & 2 * rings < ((_linkingGroups - 1) * (_linkingGroups - 2)) + 0.5;
            return hasEnoughBonds & endsPairUp & hasEnoughNeighbours & (rings < 0.5 | ringsFit);
        }
    }

    /// <summary>Null if the groups close.</summary>
    public readonly Refusal? Check()
    {
        if (Closes)
        {
            return null;
        }

        var lacking = (-2 * Rings).Text();
        var message =
            Rings < 0
                ? $"The groups cannot form one molecule: they lack {lacking} of the open bonds needed to join them all."
                : "The groups cannot form a molecule: open bonds are left over. Add end groups such as CH3.";
        return new(RefusalKind.Unbalanced, message);
    }

    public static Skeleton Of(IEnumerable<PartCount> groups)
    {
        var skeleton = default(Skeleton);
        foreach (var (group, count) in groups)
        {
            skeleton.Add(group.Valence, count);
        }

        return skeleton;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int openBonds, double count)
    {
        _groups += count;
        _linkingGroups += openBonds > 1 ? count : 0;
        _bondEnds += openBonds * count;
        _mostBonds = openBonds > _mostBonds ? openBonds : _mostBonds;
    }
}

using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>Tallies groups and their open bonds, to tell whether they can close into one molecule.</summary>
internal struct Skeleton
{
    private double _groups;
    private double _links;
    private double _bondEnds;
    private int _mostBonds;

    public readonly double Rings
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_bondEnds / 2) - _groups + 1;
    }

    /// <summary>A connected graph needs enough bonds, an even number of bond ends, and enough linking groups to hold its rings.</summary>
    public readonly bool Closes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            Rings > -Limits.Tolerance
            & Limits.IsWhole(Rings)
            & _mostBonds < _groups
            & (Rings < 0.5 | (_links > 2 & 2 * Rings < ((_links - 1) * (_links - 2)) + 0.5));
    }

    public readonly Refusal Refusal =>
        new(
            RefusalKind.Unbalanced,
            Rings < 0
                ? $"The groups cannot form one molecule: they lack {(-2 * Rings).Text()} of the open bonds needed to join them all."
                : "The groups cannot form a molecule: open bonds are left over. Add end groups such as CH3."
        );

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
        _links += openBonds > 1 ? count : 0;
        _bondEnds += openBonds * count;
        _mostBonds = openBonds > _mostBonds ? openBonds : _mostBonds;
    }
}

namespace ThermoTyped;

/// <summary>Adds up Kopp's values over the atoms of ions or groups, without allocating.</summary>
internal struct KoppSum(bool liquid) : IPartVisitor
{
    // Each element's row, at the index of its atomic number less one.
    private static readonly KoppRow[] Rows =
    [
        .. Elements.All.Select(element => KoppRow.Find(element.Symbol) ?? KoppRow.Find("other")!),
    ];

    private SumCheck _check;
    private Skeleton _skeleton;
    private bool _holdsGroups;

    public double Value { get; private set; }

    public readonly bool Passes => _check.Passes && (!_holdsGroups || _skeleton.Closes);

    public static double Of(ReadOnlySpan<AtomCount> atoms, bool liquid)
    {
        var total = 0.0;
        foreach (var (element, count) in atoms)
        {
            var row = Rows[element - 1];
            total += count * (liquid ? row.LiquidJMolK : row.SolidJMolK);
        }

        return total;
    }

    public void Add(ulong key, Part? part, double count)
    {
        _holdsGroups = part is { IsGroup: true };
        var charge = _holdsGroups ? 0 : Keys.Valence(key);
        _check.Add(charge, count, known: part is not null);
        _skeleton.Add(Keys.Valence(key), count);
        Value += count * Of(part?.Atoms, liquid);
    }

    public void Amend(double allowedCharge, HeavyHydrogen heavy) => _check.Allow(allowedCharge);
}

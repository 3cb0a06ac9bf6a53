using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Rows laid out by a minimal perfect hash. The generator prints these arrays; a table loaded at run time uses them as
/// they are.
/// </summary>
internal sealed class CoefficientSet : ICoefficients
{
    private readonly int[] _seeds;
    private readonly ulong[] _keys;
    private readonly double[] _values;

    public CoefficientSet(
        Measure measure,
        CoefficientRow[] rows,
        double constant,
        (double Min, double Max) range,
        TableInfo info
    )
    {
        Measure = measure;
        Constant = constant;
        MinKelvin = range.Min;
        MaxKelvin = range.Max;
        Info = info;
        Rows = new CoefficientRow[rows.Length];
        _seeds = new int[(rows.Length / 2) + 1];

        // Crowded buckets go first, while there is still room for them.
        var buckets = rows.GroupBy(row => Chemistry.Keys.Bucket(row.Key, _seeds.Length));
        foreach (var bucket in buckets.OrderByDescending(bucket => bucket.Count()).ThenBy(bucket => bucket.Key))
        {
            while (!TryPlace(bucket, _seeds[bucket.Key]))
            {
                _seeds[bucket.Key]++;
            }
        }

        _keys = [.. Rows.Select(row => row.Key)];
        _values = [.. Rows.SelectMany(row => row.Values!)];
    }

    public Measure Measure { get; }

    /// <summary>By slot.</summary>
    public CoefficientRow[] Rows { get; }

    public ReadOnlySpan<int> Seeds => _seeds;

    public ReadOnlySpan<ulong> Keys => _keys;

    public ReadOnlySpan<double> Values => _values;

    public double Constant { get; }

    public double MinKelvin { get; }

    public double MaxKelvin { get; }

    public TableInfo Info { get; }

    /// <summary>Puts each of a bucket's rows in the slot that this seed gives it, or none if one is taken.</summary>
    private bool TryPlace(IEnumerable<CoefficientRow> bucket, int seed)
    {
        var placed = 0;
        foreach (var row in bucket)
        {
            var slot = SlotOf(row, seed);
            if (Rows[slot] is not null)
            {
                foreach (var earlier in bucket.Take(placed))
                {
                    Rows[SlotOf(earlier, seed)] = null!;
                }

                return false;
            }

            Rows[slot] = row;
            placed++;
        }

        return true;
    }

    private int SlotOf(CoefficientRow row, int seed) => Chemistry.Keys.Slot(row.Key, seed, Rows.Length);
}

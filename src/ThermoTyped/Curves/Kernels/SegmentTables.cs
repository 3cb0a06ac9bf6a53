namespace ThermoTyped.Kernels;

/// <summary>Joined segments, laid out so that each lane of a vector finds its own. A table is made when it is first needed.</summary>
internal sealed class SegmentTables(Segment[] segments)
{
    private StrongBox<RowTable>? _terms;

    public int Count => segments.Length;

    public bool HasExtra { get; } = Array.Exists(segments, segment => segment.Extra is not null);

    /// <summary>A row for each segment, by temperature.</summary>
    public ref readonly RowTable Terms => ref (_terms ??= new(MakeTerms())).Value;

#if NET
    public double[] Pairs => field ??= PairedRows.TableOf(this);

    public double[] Columns => field ??= PickedRows.TableOf(this);
#endif

    public InverseTable Inverse => field ??= new(segments);

    /// <summary>Null for a default curve, which refuses every call.</summary>
    public static SegmentTables? Of(Segment[] segments) =>
        segments is [{ IsDefault: false }, ..] ? new(segments) : null;

    /// <summary>The last segment stands in for any after it.</summary>
    public double Cell(int segment, int column) =>
        Terms.Cells[(Math.Min(segment, Count - 1) * RowTable.Width) + column];

    private static double[] RowOf(Segment segment)
    {
        var terms = new Terms<Scalar>(segment.Terms, segment.Extra ?? ExtraTerms.None);
        return [.. Enumerable.Range(0, RowTable.UpperEnd).Select(column => terms[column].Value)];
    }

    private RowTable MakeTerms() =>
        new(segments[0].Min, [.. segments.Select(segment => (RowOf(segment), segment.Max))]);
}

namespace ThermoTyped;

/// <summary>One smooth piece of a material's Cp. A phase is one or more of them.</summary>
/// <param name="Segment">Its formula and its range.</param>
/// <param name="State">That of its phase.</param>
/// <param name="EstimateAt">Its Cp at a temperature in K, with source and interval. Null where its method refuses.</param>
internal sealed record PhaseSegment(Segment Segment, StateOfMatter State, Func<double, Estimate?> EstimateAt)
{
    /// <summary>
    /// Whether it lies past the table and nobody asked for it. It is there so that a table never narrows a material's
    /// range, and plots leave it out.
    /// </summary>
    public bool IsBeyondUsualRange { get; init; }

    /// <summary>Whether it is a given curve whose H and S the user has fixed.</summary>
    public bool IsAnchored { get; init; }

    public Estimate? EstimateAtMiddle => EstimateAt((Segment.Min + Segment.Max) / 2);

    public ValueSource Source => EstimateAtMiddle?.Source ?? ValueSource.Estimated;

    /// <summary>The piece that comes nearest to 298.15 K, and the temperature in K at which it does.</summary>
    public static (PhaseSegment Piece, double Kelvin) NearestToRoom(IReadOnlyList<PhaseSegment> pieces)
    {
        var nearest = pieces.FirstOrDefault(piece => piece.Segment.Max >= Physics.StandardKelvin) ?? pieces[^1];
        return (nearest, Math.Clamp(Physics.StandardKelvin, nearest.Segment.Min, nearest.Segment.Max));
    }
}

namespace ThermoTyped;

/// <summary>One smooth piece of a material's Cp. A phase is one or more of them.</summary>
internal sealed record PhaseSegment(Segment Segment, StateOfMatter State)
{
    /// <summary>The heat that is taken up on entering it. Within a phase there is none.</summary>
    public HeatStep Entry { get; init; } = HeatStep.None;

    /// <summary>The tabulated or estimated Cp at a temperature in K. Null if the curve was given.</summary>
    public Func<double, Estimate?> EstimateAt { get; init; } = _ => null;

    /// <summary>
    /// Whether it lies past the table and nobody asked for it. It is there so that a table never narrows a material's
    /// range, and plots leave it out.
    /// </summary>
    public bool IsSpare { get; init; }

    /// <summary>Whether it is a given curve whose H and S the user has fixed.</summary>
    public bool IsAnchored { get; init; }

    public bool IsLiquid => State == StateOfMatter.Liquid;

    public Estimate? EstimateAtMiddle => EstimateAt((Segment.Min + Segment.Max) / 2);

    /// <summary>The Cp of these pieces as near to 298.15 K as they go. Null if there are none.</summary>
    public static (double Kelvin, Estimate? Estimate)? NearRoom(List<PhaseSegment> pieces)
    {
        if (
            (pieces.Find(piece => piece.Segment.Max >= Physics.StandardKelvin) ?? pieces.LastOrDefault())
            is not { } nearest
        )
        {
            return null;
        }

        var kelvin = Math.Clamp(Physics.StandardKelvin, nearest.Segment.Min, nearest.Segment.Max);
        return (kelvin, nearest.EstimateAt(kelvin));
    }
}

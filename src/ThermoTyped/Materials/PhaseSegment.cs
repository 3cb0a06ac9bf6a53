namespace ThermoTyped;

/// <summary>So many moles of one body in one state, in a mole of the material.</summary>
internal sealed record Portion(MaterialPlan Plan, StateOfMatter State, double Moles)
{
    public double Grams => Moles * Plan.Substance.MolarMass.GramsPerMole;
}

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

    /// <summary>As in "liquid" or "solid and gas".</summary>
    public string Name { get; init; } = State.Word();

    /// <summary>What a mixture's piece is made of at a temperature in K. It is null for one body.</summary>
    public Func<double, List<Portion>>? PortionsAt { get; init; }

    /// <summary>The share of its mass that is liquid at a temperature in K, where its states do not tell.</summary>
    public Func<double, double>? MoltenAt { get; init; }

    /// <summary>Its density at a temperature in K, where its substance does not tell.</summary>
    public Func<double, Result<Answer>>? DensityAt { get; init; }

    /// <summary>If something evaporates or melts along this piece: the piece without that heat.</summary>
    public PhaseSegment? Sensible { get; init; }

    public Estimate? EstimateAtMiddle => EstimateAt((Segment.Min + Segment.Max) / 2);

    public ValueSource Source => EstimateAtMiddle?.Source ?? ValueSource.Estimated;

    /// <summary>The piece that comes nearest to 298.15 K, and the temperature in K at which it does.</summary>
    public static (PhaseSegment Piece, double Kelvin) NearestToRoom(IReadOnlyList<PhaseSegment> pieces)
    {
        var nearest = pieces.FirstOrDefault(piece => piece.Segment.Max >= Physics.StandardKelvin) ?? pieces[^1];
        return (nearest, Math.Clamp(Physics.StandardKelvin, nearest.Segment.Min, nearest.Segment.Max));
    }
}

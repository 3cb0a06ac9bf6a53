namespace ThermoTyped;

/// <summary>One crystal form, the melt or the gas of a material: all that lies between two heats.</summary>
/// <param name="State">Solid, liquid or gas.</param>
/// <param name="EntryHeat">The heat in J/mol that is taken up on entering it. Null if there is none.</param>
/// <param name="Pieces">Its Cp, from cold to hot.</param>
internal sealed record MaterialPhase(StateOfMatter State, Estimate? EntryHeat, PhaseSegment[] Pieces)
{
    /// <summary>In K.</summary>
    public double Min => Pieces[0].Segment.Min;

    /// <summary>In K.</summary>
    public double Max => Pieces[^1].Segment.Max;

    /// <summary>The part between two temperatures in K, if there is one.</summary>
    public MaterialPhase? Within(double min, double max)
    {
        PhaseSegment[] kept =
        [
            .. Pieces
                .Where(piece => piece.Segment.Overlaps(min, max))
                .Select(piece => piece with { Segment = piece.Segment.Within(min, max) }),
        ];
        return kept.Length == 0 ? null : new(State, min < Min ? EntryHeat : null, kept);
    }
}

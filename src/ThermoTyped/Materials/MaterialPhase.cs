namespace ThermoTyped;

/// <summary>A change of state or of crystal form on heating. In a mixture it names the component that changes.</summary>
internal sealed record StateChange(StateOfMatter Colder, StateOfMatter Hotter, string Component = "");

/// <summary>A change of state whose heat is taken up over a range, as pieces of a Cp.</summary>
internal sealed record GradualChange(StateChange Change, PhaseSegment[] Pieces);

/// <summary>One crystal form, the melt or the gas of a material: all that lies between two heats.</summary>
/// <param name="State">Solid, liquid or gas. It is None for a mixture of several states.</param>
/// <param name="EntryHeat">The heat in J/mol that is taken up on entering it. Null if there is none.</param>
/// <param name="Pieces">Its Cp, from cold to hot.</param>
internal sealed record MaterialPhase(StateOfMatter State, Estimate? EntryHeat, PhaseSegment[] Pieces)
{
    /// <summary>What happens on entering it. The first phase has none.</summary>
    public StateChange? Change { get; init; }

    /// <summary>As in "liquid" or "solid and gas".</summary>
    public string Name => Pieces[0].Name;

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
        return kept.Length == 0 ? null : this with { EntryHeat = min < Min ? EntryHeat : null, Pieces = kept };
    }
}

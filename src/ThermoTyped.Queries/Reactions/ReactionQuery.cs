namespace ThermoTyped.Queries;

/// <summary>A reaction's values at some temperatures. Temperatures are in K.</summary>
/// <param name="Reaction">As it was balanced.</param>
/// <param name="Species">Those that do not cancel.</param>
/// <param name="Rows">One for each temperature.</param>
/// <param name="Warnings">That of the sign of ΔG is first.</param>
internal sealed record ReactionReport(
    Reaction Reaction,
    List<SpeciesAmount> Species,
    List<ReactionRow> Rows,
    List<Warning> Warnings
)
{
    public double FirstKelvin => Rows[0].Kelvin;

    /// <summary>Where ΔG changes its sign.</summary>
    public required List<Bounded> Turning { get; init; }

    /// <summary>Where that was looked for. It is null if there is no ΔG.</summary>
    public required (double Min, double Max)? Searched { get; init; }

    /// <summary>Where the reactants start and where the products end, if that was asked for.</summary>
    public (double From, AdiabaticEnd End)? Adiabatic { get; init; }

    /// <summary>The letter of each species' state, as in "s = s + g".</summary>
    public string StatesAt(double kelvin) =>
        Equation.Write(Species.Select(term => ((double)Math.Sign(term.Moles), term.Curve.StateAt(kelvin).Word()[..1])));
}

/// <summary>The heat and the equilibrium of a reaction. Temperatures are in K.</summary>
internal sealed record ReactionQuery(Reaction Reaction)
{
    /// <summary>If there are none, it is asked at room temperature, or where the adiabatic reaction starts.</summary>
    public List<double> Kelvins { get; init; } = [];

    public double? AdiabaticFrom { get; init; }

    /// <exception cref="RefusalException">A species has no data at one of the temperatures.</exception>
    public ReactionReport Run()
    {
        var kelvins = Kelvins.Count > 0 ? Kelvins : [AdiabaticFrom ?? Physics.StandardKelvin];
        var curve = Reaction.Curve.Value;
        var rows = kelvins.ConvertAll(kelvin => ReactionRow.At(Reaction.CurveAt(kelvin).Value, kelvin));
        var isRange = kelvins.Min() < kelvins.Max();
        var (min, max) = isRange ? (kelvins.Min(), kelvins.Max()) : (curve.Min, curve.Covered);
        var hasGibbs = curve.NoEntropy is null;
        var adiabatic = AdiabaticFrom is { } from ? Reaction.Adiabatic(from).Value : null;
        return new(
            Reaction,
            curve.Species,
            rows,
            [.. ReactionWarnings.Of(curve, kelvins).Union(adiabatic?.Warnings ?? [])]
        )
        {
            Turning = hasGibbs ? curve.SignChanges(curve.Gibbs, min, max).ConvertAll(curve.TurningAt) : [],
            Searched = hasGibbs ? (min, max) : null,
            Adiabatic = adiabatic is null ? null : (AdiabaticFrom!.Value, adiabatic),
        };
    }
}

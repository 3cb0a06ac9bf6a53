namespace ThermoTyped;

/// <summary>What reference tables hold of one substance. Each piece comes from the first table that has it.</summary>
/// <param name="entries">The substance's phases in each entry that has it.</param>
/// <param name="doubts">Where it is not sure that a table's substance is the one asked about.</param>
internal sealed class Tabulation(ScaledPhase[][] entries, params Warning[] doubts)
{
    public static Tabulation Empty { get; } = new([]);

    public bool IsEmpty => entries.Length == 0;

    /// <summary>Whether a curve or a change of phase tells which state the substance is in.</summary>
    public bool TellsStates => All.Any(phase => phase.HasCurve || (phase.EntersAt ?? phase.StableTo) is not null);

    public Warning[] Doubts => doubts;

    /// <summary>If it is not tabulated itself: the tabulated compounds that it is near to, the nearest first.</summary>
    public Host[] Hosts { get; init; } = [];

    /// <summary>Those with curves, coldest first. They are all from one table, since two cannot be spliced.</summary>
    public ScaledPhase[] Solids { get; } = CurvesIn(entries, StateOfMatter.Solid);

    /// <summary>The liquid that has a curve.</summary>
    public ScaledPhase? Melt { get; } = CurvesIn(entries, StateOfMatter.Liquid).FirstOrDefault();

    /// <summary>The gas that has a curve.</summary>
    public ScaledPhase? Gas { get; } = CurvesIn(entries, StateOfMatter.Gas).FirstOrDefault();

    /// <summary>The liquid that has a melting point.</summary>
    public ScaledPhase? Melting => First(StateOfMatter.Liquid, phase => phase.EntersAt);

    /// <summary>The liquid that has a heat of melting, and so a melting point too.</summary>
    public ScaledPhase? Fusion => First(StateOfMatter.Liquid, phase => phase.EntryHeat);

    /// <summary>The gas that has a heat of boiling or of subliming.</summary>
    public ScaledPhase? Boiling => First(StateOfMatter.Gas, phase => phase.EntryHeat);

    /// <summary>The solid that melts, sublimes or decomposes at a known temperature, with no melt in the tables.</summary>
    public ScaledPhase? LimitedSolid =>
        Solids is [.., var last]
            ? (last.StableTo is null ? null : last)
            : First(StateOfMatter.Solid, phase => phase.StableTo);

    /// <summary>In K.</summary>
    public double? MeltingPoint => Melting?.EntersAt;

    /// <summary>In K, where it boils or sublimes. Beside a tabulated gas, the limit of the liquid is that too.</summary>
    public double? BoilingPoint
    {
        get
        {
            var stated = All.Select(phase => phase.State == StateOfMatter.Gas ? phase.EntersAt : LimitBelowGas(phase));
            return stated.FirstOrDefault(kelvin => kelvin is not null);

            double? LimitBelowGas(ScaledPhase phase) =>
                phase.State == StateOfMatter.Liquid && Gas is not null ? phase.StableTo : null;
        }
    }

    /// <summary>The first table's phases, and then the next one's.</summary>
    public IEnumerable<ScaledPhase> All => entries.SelectMany(phases => phases);

    private ScaledPhase[][] Entries => entries;

    public static Tabulation Join(Tabulation[] tables) =>
        tables is [var only]
            ? only
            : new(
                [.. tables.SelectMany(table => table.Entries)],
                // What one table has surely needs no word of the doubts of those behind it.
                [
                    .. tables
                        .TakeWhile((_, index) => tables.Take(index).All(table => table.IsEmpty))
                        .SelectMany(table => table.Doubts),
                ]
            );

    /// <summary>The phases that give a state's Cp: as curves, or as one measured value.</summary>
    public ScaledPhase[] In(StateOfMatter state) =>
        FirstIn(entries, phase => phase.State == state && phase.HasHeatCapacity);

    /// <summary>Whether they give a state's Cp.</summary>
    public bool Has(StateOfMatter state) => !IsEmpty && All.Any(phase => phase.State == state && phase.HasHeatCapacity);

    /// <summary>Whether the solid's curve goes on past a temperature in K, so that it cannot melt there.</summary>
    public bool HasSolidAbove(double kelvin) => Solids is [.., var last] && kelvin < last.Max;

    /// <summary>The first phase of a state that has a value.</summary>
    public ScaledPhase? First(StateOfMatter state, Func<ScaledPhase, object?> value) =>
        IsEmpty ? null : All.FirstOrDefault(phase => phase.State == state && value(phase) is not null);

    private static ScaledPhase[] CurvesIn(ScaledPhase[][] entries, StateOfMatter state) =>
        FirstIn(entries, phase => phase.State == state && phase.HasCurve);

    private static ScaledPhase[] FirstIn(ScaledPhase[][] entries, Predicate<ScaledPhase> belongs) =>
        entries.Select(phases => Array.FindAll(phases, belongs)).FirstOrDefault(phases => phases.Length > 0) ?? [];
}

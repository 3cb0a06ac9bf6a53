namespace ThermoTyped;

/// <summary>What reference tables hold of one substance. Each piece comes from the first table that has it.</summary>
/// <param name="entries">The substance's phases in each table that has it.</param>
internal sealed class Tabulation(ScaledPhase[][] entries)
{
    public static Tabulation Empty { get; } = new([]);

    public bool IsEmpty => entries.Length == 0;

    /// <summary>Coldest first. They are all from one table, since two accounts of a solid cannot be spliced.</summary>
    public ScaledPhase[] Solids { get; } = FirstIn(entries, StateOfMatter.Solid);

    public ScaledPhase? Melt { get; } = FirstIn(entries, StateOfMatter.Liquid).FirstOrDefault();

    public ScaledPhase? Gas { get; } = FirstIn(entries, StateOfMatter.Gas).FirstOrDefault();

    /// <summary>The melt that has a heat of melting.</summary>
    public ScaledPhase? Fusion =>
        All.FirstOrDefault(phase => phase is { State: StateOfMatter.Liquid, EntryHeat: not null });

    /// <summary>In K.</summary>
    public double? MeltingPoint { get; } = entries.Select(MeltingPointIn).FirstOrDefault(kelvin => kelvin is not null);

    /// <summary>In K, if the gas is tabulated too.</summary>
    public double? BoilingPoint => Gas is null ? null : All.FirstOrDefault(HasBoilingPoint)?.StableTo;

    /// <summary>The first table's phases, and then the next one's.</summary>
    public IEnumerable<ScaledPhase> All => entries.SelectMany(phases => phases);

    public ScaledPhase[] In(StateOfMatter state) => FirstIn(entries, state);

    public bool Has(StateOfMatter state) => !IsEmpty && All.Any(phase => phase.State == state);

    private static ScaledPhase[] FirstIn(ScaledPhase[][] entries, StateOfMatter state) =>
        entries
            .Select(phases => Array.FindAll(phases, phase => phase.State == state))
            .FirstOrDefault(phases => phases.Length > 0)
        ?? [];

    private static bool HasBoilingPoint(ScaledPhase phase) =>
        phase is { State: StateOfMatter.Liquid, StableTo: not null };

    // A liquid's curve may start anywhere. Only a heat of melting, or a solid that ends there, marks a melting point.
    private static double? MeltingPointIn(ScaledPhase[] phases)
    {
        if (Array.Find(phases, phase => phase.State == StateOfMatter.Liquid) is not { } melt)
        {
            return null;
        }

        var followsSolid = phases.Any(phase => phase.State == StateOfMatter.Solid && phase.Max == melt.Min);
        return followsSolid || melt.EntryHeat is not null ? melt.Min : null;
    }
}

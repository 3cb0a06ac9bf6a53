namespace ThermoTyped;

/// <summary>What reference tables hold of one substance. Each piece comes from the first table that has it.</summary>
/// <param name="entries">The substance's phases in each table that has it.</param>
internal sealed class Tabulation(KnownPhase[][] entries)
{
    public static Tabulation Empty { get; } = new([]);

    public bool IsEmpty => entries.Length == 0;

    /// <summary>Coldest first. They are all from one table, since two accounts of a solid cannot be spliced.</summary>
    public KnownPhase[] Solids { get; } = FirstIn(entries, StateOfMatter.Solid);

    public KnownPhase? Melt { get; } = FirstIn(entries, StateOfMatter.Liquid).FirstOrDefault();

    public KnownPhase? Gas { get; } = FirstIn(entries, StateOfMatter.Gas).FirstOrDefault();

    /// <summary>The melt that has a heat of melting.</summary>
    public KnownPhase? Fusion =>
        All.FirstOrDefault(phase => phase is { State: StateOfMatter.Liquid, EntryHeat: not null });

    /// <summary>In K.</summary>
    public double? MeltingPoint { get; } = entries.Select(MeltingPointIn).FirstOrDefault(kelvin => kelvin is not null);

    /// <summary>In K, if the gas is tabulated too.</summary>
    public double? BoilingPoint => Gas is null ? null : All.FirstOrDefault(HasBoilingPoint)?.StableTo;

    /// <summary>The first table's phases, and then the next one's.</summary>
    public IEnumerable<KnownPhase> All => entries.SelectMany(phases => phases);

    public KnownPhase[] In(StateOfMatter state) => FirstIn(entries, state);

    public bool Has(StateOfMatter state) => !IsEmpty && All.Any(phase => phase.State == state);

    /// <summary>The state that is stable at 1 bar, or none where the tables do not tell.</summary>
    public StateOfMatter StateAt(double kelvin)
    {
        // A gas's curve is the ideal gas's, which goes on below the temperature at which the real one condenses.
        var isOnlyGas = Solids.Length == 0 && Melt is null;
        if (kelvin > BoilingPoint || (isOnlyGas && kelvin >= Gas?.Min && kelvin >= Physics.StandardKelvin))
        {
            return StateOfMatter.Gas;
        }

        if (kelvin <= (MeltingPoint ?? Solids.LastOrDefault()?.Max))
        {
            return StateOfMatter.Solid;
        }

        return kelvin >= (MeltingPoint ?? Melt?.Min) ? StateOfMatter.Liquid : StateOfMatter.None;
    }

    private static KnownPhase[] FirstIn(KnownPhase[][] entries, StateOfMatter state) =>
        entries
            .Select(phases => Array.FindAll(phases, phase => phase.State == state))
            .FirstOrDefault(phases => phases.Length > 0)
        ?? [];

    private static bool HasBoilingPoint(KnownPhase phase) =>
        phase is { State: StateOfMatter.Liquid, StableTo: not null };

    // A liquid's curve may start anywhere. Only a heat of melting, or a solid that ends there, marks a melting point.
    private static double? MeltingPointIn(KnownPhase[] phases)
    {
        if (Array.Find(phases, phase => phase.State == StateOfMatter.Liquid) is not { } melt)
        {
            return null;
        }

        var followsSolid = phases.Any(phase => phase.State == StateOfMatter.Solid && phase.Max == melt.Min);
        return followsSolid || melt.EntryHeat is not null ? melt.Min : null;
    }
}

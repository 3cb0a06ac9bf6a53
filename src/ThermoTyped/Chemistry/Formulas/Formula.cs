namespace ThermoTyped.Chemistry;

/// <summary>What a formula was read as: ions where it has a neutral split, else atoms alone.</summary>
internal readonly record struct Formula
{
    public PartCount[]? Ions { get; init; }

    /// <summary>Set only when there are no <see cref="Ions"/>.</summary>
    public Unsplit? Unsplit { get; init; }

    public HeavyHydrogen Heavy { get; init; }

    public StatedPhase Phase { get; init; }

    /// <summary>How unusual the split is: that of the dearest part between dots.</summary>
    public int Cost { get; init; }

    public bool HadLookAlikes { get; init; }

    /// <summary>The atoms, with heavy hydrogen counted as hydrogen.</summary>
    public AtomCount[] Atoms => Unsplit?.Atoms ?? Ions!.Atoms();
}

/// <summary>Atoms with no ionic split. <paramref name="LooksMistyped"/> tells NaCl2 from an alloy.</summary>
internal sealed record Unsplit(AtomCount[] Atoms, Refusal Reason, bool LooksMistyped);

internal enum StatedPhase
{
    None,
    Solid,
    Liquid,
    Gas,
}

/// <summary>How many of a compound's hydrogens are D and T. They change its mass and take hydrogen's coefficients.</summary>
internal readonly record struct HeavyHydrogen(double Deuterium, double Tritium)
{
    public bool Any => Deuterium + Tritium > 0;

    public AtomCount[] ApplyTo(AtomCount[] atoms) =>
        !Any
            ? atoms
            : Elements.Merge([
                .. atoms,
                new(Elements.H, -Deuterium - Tritium),
                new(Elements.Deuterium, Deuterium),
                new(Elements.Tritium, Tritium),
            ]);

    public Refusal? Check(AtomCount[] atoms) =>
        Deuterium >= 0 && Tritium >= 0 && Deuterium + Tritium <= atoms.CountOf(Elements.H) + Limits.Tolerance
            ? null
            : new(
                RefusalKind.InvalidValue,
                "The counts of D and T must lie between zero and the number of hydrogens in the compound."
            );

    public override string ToString() =>
        (Deuterium > 0 ? $" D:{Deuterium.Exact()}" : "") + (Tritium > 0 ? $" T:{Tritium.Exact()}" : "");
}

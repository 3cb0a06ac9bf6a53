namespace ThermoTyped.Chemistry;

/// <summary>What a formula was read as: ions where it has a neutral split, else atoms alone.</summary>
internal readonly record struct Formula
{
    public PartCount[]? Ions { get; init; }

    /// <summary>Set only when there are no <see cref="Ions"/>.</summary>
    public Unsplit? Unsplit { get; init; }

    public HeavyHydrogen Heavy { get; init; }

    /// <summary>What a suffix such as (s) says.</summary>
    public StateOfMatter Phase { get; init; }

    /// <summary>The crystal form that the text names, such as the γ of γ-Al2O3.</summary>
    public string? Form { get; init; }

    /// <summary>How unusual the split is: the highest cost of any part between dots.</summary>
    public int Cost { get; init; }

    /// <summary>Whether it has a split that is usual enough to show that the text was meant as this formula.</summary>
    public bool IsOrdinary => Ions is not null && Cost <= 25;

    /// <summary>Whether Cyrillic or Greek letters were read as the Latin ones that they look like.</summary>
    public bool HadLookAlikes { get; init; }

    /// <summary>
    /// The text respelled as it was read and as it might be, if its full stops have two sound readings.
    /// </summary>
    public (string Taken, string Other)? TwoReadings { get; init; }

    /// <summary>The atoms, with heavy hydrogen counted as hydrogen.</summary>
    public AtomCount[] Atoms => Unsplit?.Atoms ?? Ions!.Atoms();
}

/// <summary>Atoms with no ionic split. <paramref name="LooksMistyped"/> tells NaCl2 from an alloy.</summary>
internal sealed record Unsplit(AtomCount[] Atoms, Refusal Reason, bool LooksMistyped)
{
    /// <summary>The ions of a measured composition, which are only nearly neutral and so make no salt.</summary>
    public PartCount[]? NearlyNeutral { get; init; }
}

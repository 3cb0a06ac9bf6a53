namespace ThermoTyped;

/// <summary>What a component does in its mixture.</summary>
internal enum PartRole
{
    /// <summary>It changes its state as it does alone, unless a gas carries its vapour off.</summary>
    Alone,

    /// <summary>It melts with others, at the mixture's melting point.</summary>
    Melt,

    /// <summary>It does not dissolve in the melt, and so melts only at its own melting point.</summary>
    Filler,

    /// <summary>It is the water of a solution.</summary>
    Solvent,

    /// <summary>It is dissolved in that water, for as long as that is liquid.</summary>
    Solute,
}

/// <summary>A component, and its moles in a mole of the mixture. Temperatures are in K.</summary>
internal sealed record MixturePart(SubstanceData Data, double Moles, PartRole Role = PartRole.Alone)
{
    public Substance Substance => Data.Substance;

    public StateOfMatter Stated => Substance.StatedPhase;

    public double Grams => Moles * Substance.MolarMass.GramsPerMole;

    /// <summary>Whether it is a gas at room temperature, or is written as one.</summary>
    public bool IsGas => Stated == StateOfMatter.None ? Data.States.IsGasAtRoom : Stated == StateOfMatter.Gas;

    /// <summary>Where it stops being a solid by itself: tabulated, or else estimated.</summary>
    public double? MeltsAt => Data.MeltingByMethod().TryGet(out var melting, out _) ? melting.Value : null;

    public Warning WarningOfFiller =>
        new(
            WarningKind.Filler,
            $"{Substance} does not dissolve in the melt, so it stays solid and adds no heat of melting."
        )
        {
            NamesSubstance = true,
        };

    /// <summary>The stated state, or else the best guess at that of the pure substance.</summary>
    public StateOfMatter StateAlone(double kelvin)
    {
        var known = Stated == StateOfMatter.None ? Data.States.Settled(kelvin) : Stated;
        return known == StateOfMatter.None ? Data.States.WithoutMeltingPoint(kelvin) : known;
    }
}

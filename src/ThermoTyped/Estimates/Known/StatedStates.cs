using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>What a state that the user wrote, as in H2O(g), asks of a material or a heat. Temperatures are in K.</summary>
internal sealed class StatedStates(SubstanceData data)
{
    private StateOfMatter Stated => data.Substance.StatedPhase;

    private StateRules States => data.States;

    /// <summary>A material is a gas only if it is one at room temperature, or if that is asked for.</summary>
    public StateChoice OfMaterial(bool includesGas)
    {
        if (Stated == Gas || (includesGas && Stated != None))
        {
            return StateChoice.Only(Stated);
        }

        return (includesGas || States.IsGas ? StateChoice.Any : StateChoice.Condensed) with
        {
            Assumed = Stated,
        };
    }

    /// <summary>For the way from 298.15 K to a material's range, along which its H and S are counted.</summary>
    public StateChoice OfBridge() => Stated == Gas ? StateChoice.Only(Gas) : StateChoice.Any with { Assumed = Stated };

    /// <summary>A component of a material has no start, and so keeps its stated state throughout.</summary>
    public StateChoice OfComponent() => Stated == None ? StateChoice.Any : StateChoice.Only(Stated);

    /// <summary>For a heat, the stated state is that at the start. It is kept until it is the stable one.</summary>
    public Result<StateChoice> StartingAt(double kelvin)
    {
        var stable = States.Settled(kelvin);
        if (Stated == None || Stated == stable)
        {
            return StateChoice.Any with { Assumed = Stated };
        }

        // No pressure keeps such a solid, as it may a liquid.
        if (Stated == Solid && stable == Gas && States.IsGasAtRoom && data.BoilingPoint is { } limit)
        {
            return new Refusal(
                RefusalKind.OutOfRange,
                $"{data.Substance} is a gas above {limit.Text()} K at 1 atm, and so cannot start as a solid at "
                    + $"{kelvin.Text()} K. Start where it is still a solid, and the heat of turning it into gas is counted."
            );
        }

        var isTooCold = stable == None ? Stated == Solid : Stated < stable;
        var kept = isTooCold ? new StateChoice(Solid, Stated) : new(Stated, Gas);
        return kept with
        {
            Assumed = Stated,
            IsDeliberate = true,
            Warning = stable == None ? null : Kept($"at {kelvin.Text()} K the {stable.Word()} is the stable state"),
        };
    }

    /// <summary>At the very temperature of a change of state, the stated state says on which side a heat starts.</summary>
    public double OnStatedSide(double kelvin)
    {
        var above = Math.BitIncrement(kelvin);
        if (Stated == None || States.Settled(kelvin) == States.Settled(above))
        {
            return kelvin;
        }

        return Stated > States.Settled(kelvin) ? above : Math.BitDecrement(kelvin);
    }

    /// <summary>The caution that the stated state is kept, with the reason why it would not last.</summary>
    public Warning Kept(string although) =>
        new(
            WarningKind.KeptState,
            $"{data.Substance} is kept a {Stated.Word()}, as it was written, although {although}."
        )
        {
            NamesSubstance = true,
        };
}

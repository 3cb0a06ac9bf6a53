using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>
/// Every rule that decides which state a substance is in at 1 bar. Temperatures are in K. A rule that cannot tell
/// returns <see cref="None"/>.
/// </summary>
internal sealed class StateRules(SubstanceData data)
{
    private const double Room = Physics.StandardKelvin;

    // How far toward the end of its 95 % interval a temperature must lie past an estimated melting point. About four in
    // five true melting points are on the near side of that.
    private const double Margin = 1.0 / 3;

    public bool IsGasAtRoom => Tabulated(Room) == Gas;

    /// <summary>Whether the tables have it turn from a solid straight into a gas.</summary>
    public bool Sublimes
    {
        get
        {
            if (data.Tables.BoilingPoint is not { } kelvin)
            {
                return false;
            }

            // Many a molecule is tabulated with a boiling point and nothing of its liquid.
            var lacksLiquid = !Substance.IsMolecule && data.Tables.All.All(phase => phase.State != Liquid);
            return data.Melting is { } melting ? melting.Kelvin >= kelvin : lacksLiquid;
        }
    }

    /// <summary>The state of most such compounds, where nothing else is known.</summary>
    public StateOfMatter Usual =>
        Substance.IsMolecule || (Substance.IsMixture && data.ForWarnings.Parts.IsMostlyLiquid) ? Liquid : Solid;

    /// <summary>
    /// Whether it is to be a gas throughout: the user says so, or the tables do and the user says nothing else.
    /// </summary>
    public bool IsGas =>
        Substance.StatedPhase switch
        {
            None => IsGasAtRoom && data is { Method.HasTables: true, Given.HasCurve: false, StatedMelting: null },
            Gas => data.Tables.Gas is not null,
            _ => false,
        };

    /// <summary>Whether it is known to be no solid at 298.15 K, so that estimates for its crystal mislead.</summary>
    public bool IsFluid =>
        IsStatedCondensedGas || (data.StatedMelting is null && (Leading(Room) is Liquid or Gas || IsMixed(Room)));

    private Substance Substance => data.Substance;

    /// <summary>
    /// Whether the user wrote a solid or a liquid, such as dry ice, for what is a gas at room temperature.
    /// </summary>
    private bool IsStatedCondensedGas =>
        Substance.StatedPhase is Solid or Liquid && data.StatedMelting is null && IsGasAtRoom;

    /// <summary>The state that one pure substance's tables make stable.</summary>
    public static StateOfMatter In(Tabulation tables, double kelvin)
    {
        // A gas's curve is the ideal gas's, which goes on below the temperature at which the real one condenses.
        var isOnlyGas = tables is { Solids: [], Melt: null, MeltingPoint: null, BoilingPoint: null };
        if (kelvin > tables.BoilingPoint || (isOnlyGas && kelvin >= tables.Gas?.Min && kelvin >= Room))
        {
            return Gas;
        }

        if (kelvin <= (tables.MeltingPoint ?? tables.Solids.LastOrDefault()?.Max ?? tables.LimitedSolid?.StableTo))
        {
            return Solid;
        }

        return kelvin >= (tables.MeltingPoint ?? tables.Melt?.Min) ? Liquid : None;
    }

    /// <summary>The stable state by the tables alone, whatever the user gave.</summary>
    public StateOfMatter Tabulated(double kelvin)
    {
        if (Substance.IsMixture && !data.Tables.TellsStates)
        {
            return OfMixture(kelvin);
        }

        var state = In(data.Tables, kelvin);
        return state == None && Sublimes ? Solid : state;
    }

    /// <summary>The stable state by the melting point that was given, and by the tables.</summary>
    public StateOfMatter Stable(double kelvin)
    {
        var tabulated = Tabulated(kelvin);
        if (data.StatedMelting is not { } melting)
        {
            return tabulated;
        }

        if (kelvin <= melting.Kelvin)
        {
            return Solid;
        }

        return tabulated == Gas ? Gas : Liquid;
    }

    /// <summary>
    /// The state where it is beyond doubt: the stable one, or else that on either side of the whole interval of the
    /// estimated melting point. If the user has asked for that estimate, it counts as exact.
    /// </summary>
    public StateOfMatter Settled(double kelvin)
    {
        var stable = Stable(kelvin);
        if (stable == None && kelvin < Room && data.BoilingPoint is null && IsGasAtRoom)
        {
            return Gas;
        }

        if (stable != None || data.EstimatedMelting is not { } melting)
        {
            return stable;
        }

        // An estimate that lies inside the range of the tabulated solid is wrong, as it is for a clay, and settles nothing.
        if (!data.Given.MayEstimateMeltingPoint && data.Tables.HasSolidAbove(melting.Value))
        {
            return None;
        }

        var (low, high) = data.Given.MayEstimateMeltingPoint
            ? (melting.Value, melting.Value)
            : (melting.Low, melting.High);
        if (kelvin <= low)
        {
            return Solid;
        }

        return kelvin > high ? Liquid : None;
    }

    /// <summary>Whether only an estimated melting point tells that it melts between two temperatures.</summary>
    public bool SurelyMeltsBetween(double cold, double hot) =>
        data is { Method.HasTables: true, Given.HasCurve: false, EstimatedMelting: not null }
        && !Sublimes
        && Settled(cold) == Solid
        && Settled(hot) > Solid;

    /// <summary>The state of what has no melting point, and so is one state throughout a range around a temperature.</summary>
    public StateOfMatter WithoutMeltingPoint(double kelvin)
    {
        if (Sublimes)
        {
            return Solid;
        }

        // A method that only estimates gives its own usual state, whatever is stable.
        StateOfMatter[] guesses = data.Method.HasTables
            ? [Settled(kelvin), Tabulated(Room), Probable(kelvin)]
            : [Tabulated(Room)];
        var guess = Array.Find(guesses, state => state is Solid or Liquid);
        if (guess != None)
        {
            return guess;
        }

        return IsGasAtRoom && data.Method.HasTables ? Liquid : Usual;
    }

    /// <summary>Whether a mixture's components are in several states, and that is not in doubt.</summary>
    public bool IsMixed(double kelvin)
    {
        if (!Substance.IsMixture || !data.Method.HasTables || data.Tables.TellsStates)
        {
            return false;
        }

        var states = data.Parts.StatesAt(kelvin);
        var meltsAsOne = data.StatedMelting is not null || data.Parts.MeltingTogether(kelvin, kelvin).Length > 0;
        return states.Count > 1 && (states.Contains(Gas) || !meltsAsOne);
    }

    /// <summary>Whether like components, such as sodium and potassium, may be molten where no estimate can tell.</summary>
    public bool MayHaveMeltedTogether(double kelvin) =>
        Substance.IsMixture
        && data is { Method.HasTables: true, Melting: null }
        && data.Parts.MeltingTogether(kelvin, kelvin).Length > 0
        && data.EstimatedLiquidus(kelvin) is null;

    /// <summary>The state by the estimated melting point, unless the temperature is too near that to tell.</summary>
    public StateOfMatter Probable(double kelvin)
    {
        if (data.EstimatedMelting is not { } melting)
        {
            return None;
        }

        if (kelvin > Toward(melting.High))
        {
            return Liquid;
        }

        return kelvin < Toward(melting.Low) ? Solid : None;

        double Toward(double? end) => melting.Value * Math.Pow((end ?? melting.Value) / melting.Value, Margin);
    }

    /// <summary>The state that a report starts with: the one that the user wrote, or else the stable one.</summary>
    public StateOfMatter Leading(double kelvin)
    {
        // A method that only estimates shows all that it has, whatever is stable.
        if (!data.Method.HasTables)
        {
            return None;
        }

        if (data.Tables.Has(Substance.StatedPhase) || IsStatedCondensedGas)
        {
            return Substance.StatedPhase;
        }

        // An impossible melting point must not hide the questions that would refuse it.
        if (data.StatedMelting?.Kelvin is <= 0 or double.NaN)
        {
            return None;
        }

        // With no Cp of the gas there is only the condensed phase to show, with a warning.
        var stable = Stable(kelvin);
        if (stable == Gas && !Substance.IsMixture && !data.Tables.Has(Gas))
        {
            return Stable(data.Tables.BoilingPoint ?? kelvin);
        }

        if (stable == None && kelvin > data.EstimatedLiquidus(kelvin)?.Value)
        {
            return Liquid;
        }

        return stable == None && kelvin < Room ? Stable(Room) : stable;
    }

    /// <summary>The best guess: the known state, else the probable one, else that of most such compounds.</summary>
    public StateOfMatter Likely(double kelvin)
    {
        var leading = Leading(kelvin);
        var known = leading == None ? Stable(kelvin) : leading;
        if (known != None)
        {
            return known;
        }

        if (data.EstimatedMelting is not null)
        {
            return Probable(kelvin);
        }

        return MayHaveMeltedTogether(kelvin) ? None : Usual;
    }

    /// <summary>Gases mix as a gas and liquids as a liquid. Where a mixture of solids melts, its components cannot tell.</summary>
    private StateOfMatter OfMixture(double kelvin)
    {
        var known = data.ForWarnings;
        var isAnyKnown = Substance.Components.Any(part =>
            part.Substance.StatedPhase != None || known.OfComponent(part.Substance).Tables.TellsStates
        );
        return isAnyKnown && known.Parts.StatesAt(kelvin) is [not Solid and var only] ? only : None;
    }
}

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

    /// <summary>The state of a material that has no melting point, and so is one state throughout.</summary>
    public StateOfMatter WithoutMeltingPoint
    {
        get
        {
            var atRoom = Tabulated(Room);
            if (IsStatedCondensedGas)
            {
                return Substance.StatedPhase;
            }

            return atRoom == Liquid || (Substance.IsOrganic && atRoom != Solid) ? Liquid : Solid;
        }
    }

    /// <summary>
    /// Whether it is to be a gas throughout: the user says so, or the tables do and the user says nothing else.
    /// </summary>
    public bool IsGas =>
        Substance.StatedPhase switch
        {
            None => Tabulated(Room) == Gas && !data.Given.HasCurve && data.StatedMelting is null,
            Gas => data.Tables.Gas is not null,
            _ => false,
        };

    /// <summary>Whether it is known to be no solid at 298.15 K, so that estimates for its crystal mislead.</summary>
    public bool IsFluid => IsStatedCondensedGas || (data.StatedMelting is null && Leading(Room) is Liquid or Gas);

    private Substance Substance => data.Substance;

    /// <summary>
    /// Whether the user wrote a solid or a liquid, such as dry ice, where the tables have only the gas.
    /// </summary>
    private bool IsStatedCondensedGas =>
        Substance.StatedPhase is Solid or Liquid && data.StatedMelting is null && Tabulated(Room) == Gas;

    /// <summary>The state that one pure substance's tables make stable.</summary>
    public static StateOfMatter In(Tabulation tables, double kelvin)
    {
        // A gas's curve is the ideal gas's, which goes on below the temperature at which the real one condenses.
        var isOnlyGas = tables is { Solids: [], Melt: null };
        if (kelvin > tables.BoilingPoint || (isOnlyGas && kelvin >= tables.Gas?.Min && kelvin >= Room))
        {
            return Gas;
        }

        if (kelvin <= (tables.MeltingPoint ?? tables.Solids.LastOrDefault()?.Max))
        {
            return Solid;
        }

        return kelvin >= (tables.MeltingPoint ?? tables.Melt?.Min) ? Liquid : None;
    }

    /// <summary>The stable state by the tables alone, whatever the user gave.</summary>
    public StateOfMatter Tabulated(double kelvin) => Substance.IsMixture ? OfMixture(kelvin) : In(data.Tables, kelvin);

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

        var stable = Stable(kelvin);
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

        return Substance.IsOrganic ? Liquid : Solid;
    }

    /// <summary>
    /// Whether the whole interval of the tabulated or estimated melting point lies above a temperature.
    /// </summary>
    public bool IsSurelySolid(double kelvin) =>
        data.MeltingByMethod().TryGet(out var melting, out _) && melting.Low > kelvin;

    /// <summary>
    /// Gases mix as a gas and liquids as a liquid, and so does what is mostly a solvent such as water. Where a mixture
    /// of solids melts, its components cannot tell.
    /// </summary>
    private StateOfMatter OfMixture(double kelvin)
    {
        var parts = Substance
            .Components.Select(part =>
                (part.Substance, part.MoleFraction, data.ForWarnings.OfComponent(part.Substance).Tables)
            )
            .ToList();
        if (parts.TrueForAll(part => part.Tables.IsEmpty))
        {
            return None;
        }

        var states = parts
            .Select(part => part.Tables.IsEmpty && part.Substance.IsOrganic ? Liquid : In(part.Tables, kelvin))
            .ToHashSet();
        if (states.Contains(Gas))
        {
            return states.Count == 1 ? Gas : None;
        }

        var solventMass = parts
            .Where(part => In(part.Tables, Math.Min(kelvin, Room)) == Liquid)
            .Sum(part => part.MoleFraction * part.Substance.MolarMass.GramsPerMole);
        var isLiquid = states.SetEquals([Liquid]) || solventMass > Substance.MolarMass.GramsPerMole / 2;
        return isLiquid ? Liquid : None;
    }
}

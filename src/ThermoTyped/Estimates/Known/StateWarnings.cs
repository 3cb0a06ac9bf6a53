namespace ThermoTyped;

/// <summary>
/// Warns that an answer is of a phase that does not exist there, or probably does not. That may take an estimate of the
/// melting point, so the warnings are worked out only if they are read.
/// </summary>
/// <param name="answer">The value, with the state that it is of.</param>
/// <param name="property">What was asked for.</param>
/// <param name="askedKelvin">The temperature of the question, which not every property reads.</param>
internal sealed class StateWarnings(Answer answer, Property property, double askedKelvin)
{
    private double Kelvin => property.ReadsTemperature ? askedKelvin : Physics.StandardKelvin;

    public IEnumerable<Warning> Of(SubstanceData data) => Of(data.ForWarnings, mayGuess: data.StatedMelting is null);

    /// <summary>The warnings for a component of a mixture, in which a solid may well have dissolved.</summary>
    public IEnumerable<Warning> OfComponent(Substance component, SubstanceData mixture)
    {
        var alone = mixture.ForWarnings.OfComponent(component);
        if (answer.State == StateOfMatter.Liquid)
        {
            return Boiling.WarningAt(Kelvin, answer.State, alone) is { } boiled ? [boiled] : [];
        }

        // Above its dew point a vapour is a gas, however far below its boiling point that is.
        var isVapour = answer.State == StateOfMatter.Gas && mixture.States.Tabulated(Kelvin) == StateOfMatter.Gas;
        return isVapour ? [] : Of(alone, mayGuess: mixture.StatedMelting is null);
    }

    private IEnumerable<Warning> Of(SubstanceData data, bool mayGuess)
    {
        if (OfMeltingPoint(data) is { } conflict)
        {
            yield return conflict;
        }

        if (Boiling.WarningAt(Kelvin, answer.State, data) is { } boiled)
        {
            yield return boiled;
        }
        else if (IsOfOneTemperature(data) && OfState(data, mayGuess) is { } otherState)
        {
            yield return otherState;
        }
    }

    private Warning? OfMeltingPoint(SubstanceData data)
    {
        var isAffected = answer.RestsOnTable && property.DerivedFromEntropy is not null;
        return
            isAffected
            && data is { StatedMelting: { } given, TabulatedMelting: { } usual }
            && Melting.AreFarApart(given.Kelvin, usual.Kelvin)
            ? new(
                WarningKind.ConflictWithTable,
                $"The melting point that was given is used, but the table's is {usual.Kelvin.Text()} K."
            )
            : null;
    }

    /// <summary>
    /// Whether the answer is of one state at one temperature, where that state may or may not be stable.
    /// </summary>
    private bool IsOfOneTemperature(SubstanceData data)
    {
        // The gases that are estimated are ideal ones of substances that boil higher, which the user knows.
        if (answer.State == StateOfMatter.None || (property.NeedsBoilingPoint && !answer.RestsOnTable))
        {
            return false;
        }

        // Whoever asks for a gas's value at 298.15 K means the ideal gas's, as every table does.
        var isGasMeant = property.State == StateOfMatter.Gas || data.Substance.StatedPhase == StateOfMatter.Gas;
        if (answer.State == StateOfMatter.Gas && isGasMeant && !property.ReadsTemperature)
        {
            return false;
        }

        // An estimated melt has one Cp at every temperature.
        var isOnlyGas = data.Tables is { Gas: not null, Melt: null };
        return !property.ReadsTemperature
            || answer.RestsOnTable
            || isOnlyGas
            || property.VariesWithTemperature(data.Substance.IsMolecule);
    }

    private Warning? OfState(SubstanceData data, bool mayGuess)
    {
        // A value at 298.15 K does not read the melting point that was given.
        var real = property.ReadsTemperature ? data.States.Stable(Kelvin) : data.States.Tabulated(Kelvin);
        if (real == StateOfMatter.None)
        {
            return mayGuess && !data.Tables.TellsStates ? OfProbableState(data) : null;
        }

        if (real == answer.State)
        {
            return null;
        }

        // A table's density of a solid was measured where that solid exists, as that of ice was.
        if (property == Property.SolidDensity && answer.Source == ValueSource.Tabulated)
        {
            var frozen =
                $"{data.Substance} is a {real.Word()} at 298.15 K, so this is the density that it has when it is frozen.";
            return new(WarningKind.DerivedDensity, frozen) { NamesSubstance = true };
        }

        // No warning names the temperature asked, so that a range of temperatures gets it once.
        var when = property.ReadsTemperature ? "this temperature" : "298.15 K";
        var text =
            $"{data.Substance} is a {real.Word()} at {when} and 1 bar{Reason(data, real)}. This value is of the {Unstable(real)}.";
        return new(WarningKind.OtherState, text) { NamesSubstance = true };
    }

    private string Reason(SubstanceData data, StateOfMatter real)
    {
        if (answer.State == StateOfMatter.Gas || real == StateOfMatter.Gas)
        {
            return data.BoilingPoint is { } boiling ? $", since it is a gas only above {boiling.Text()} K" : "";
        }

        var melting = property.ReadsTemperature ? data.Melting : data.TabulatedMelting;
        return melting is null ? "" : $", since it melts at {melting.Kelvin.Text()} K";
    }

    private Warning? OfMeltingRange(Estimate liquidus)
    {
        var solidus = liquidus.Answer.Solidus!().Value;
        var isOutside = answer.State switch
        {
            StateOfMatter.Solid => Kelvin > solidus,
            StateOfMatter.Liquid => Kelvin < liquidus.Value,
            _ => false,
        };
        var text =
            $"{liquidus.Substance} is taken as wholly {answer.State.Word()}, but it is estimated to melt from {solidus.Text("F0")} to {liquidus.Value.Text("F0")} K.";
        return isOutside ? new(WarningKind.ProbablyOtherState, text) { NamesSubstance = true } : null;
    }

    private Warning? OfProbableState(SubstanceData data)
    {
        if (data.EstimatedLiquidus(Kelvin) is { } liquidus)
        {
            return OfMeltingRange(liquidus);
        }

        if (property.ReadsTemperature && answer.State != StateOfMatter.Gas && data.States.MayHaveMeltedTogether(Kelvin))
        {
            var doubt =
                $"The state of {data.Substance} is in doubt, since together its components may melt far below their own melting points.";
            return new(WarningKind.ChangesTogether, doubt) { NamesSubstance = true, Remedy = Remedy.GiveMeltingPoint };
        }

        var probable = answer.State == StateOfMatter.Gas ? StateOfMatter.None : data.States.Probable(Kelvin);
        if (probable == StateOfMatter.None || probable == answer.State)
        {
            return null;
        }

        var estimate = $"its estimated melting point, {EstimatedMelting.Describe(data.EstimatedMelting!)}";
        var text =
            answer.State == StateOfMatter.Solid
                ? $"{data.Substance} is taken as a solid above {estimate}, where it has probably melted or decomposed."
                : $"{data.Substance} is taken as a liquid below {estimate}, where it is probably a solid.";
        return new(WarningKind.ProbablyOtherState, text) { NamesSubstance = true };
    }

    /// <summary>What the answer's state is called where another is stable.</summary>
    private string Unstable(StateOfMatter real) =>
        (answer.State, real) switch
        {
            (StateOfMatter.Solid, StateOfMatter.Liquid) => "superheated solid",
            (StateOfMatter.Liquid, StateOfMatter.Solid) => "supercooled liquid",
            (StateOfMatter.Gas, _) => "ideal gas",
            _ => answer.State.Word(),
        };
}

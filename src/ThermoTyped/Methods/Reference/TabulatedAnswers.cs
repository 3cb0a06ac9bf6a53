namespace ThermoTyped;

/// <summary>Turns a table's values for a substance into answers, with their intervals and warnings.</summary>
internal sealed class TabulatedAnswers(Substance substance)
{
    private const double Room = Physics.StandardKelvin;

    /// <summary>Any property but a Cp or a density. Null if the tables do not have it.</summary>
    public Answer? Find(Property property, Tabulation tabulation, Conditions conditions)
    {
        if (property == Property.FusionEntropy)
        {
            return tabulation.Fusion is { EntersAt: { } kelvin } melt ? Entering(melt, kelvin).Times(1 / kelvin) : null;
        }

        if (property == Property.FormationEnthalpy)
        {
            return Formation(tabulation);
        }

        if (property == Property.MeltingPoint)
        {
            return MeltingPoint(tabulation);
        }

        // A measurement that the user gave goes before the table's.
        if (property == Property.VaporizationEnthalpy298)
        {
            return property.IsImpliedBy(conditions) ? null : Vaporization(tabulation);
        }

        return property.Dimension == Dimension.Entropy ? Entropy(property, tabulation, conditions.Pressure) : null;
    }

    /// <summary>The solid's changes of form that take a heat, with their temperatures in K.</summary>
    public IEnumerable<(double Kelvin, Answer Heat)> Transitions(Tabulation tabulation) =>
        tabulation.Hosts.Length > 0
            ? new DopedCompound(substance, tabulation.Hosts).Transitions
            : tabulation
                .Solids.Skip(1)
                .Where(phase => phase.EntryHeat > 0)
                .Select(phase => (phase.Min, Entering(phase, phase.Min)));

    /// <summary>The heat of entering a phase at a temperature in K.</summary>
    public Answer Entering(ScaledPhase phase, double kelvin) =>
        Of(Property.FusionEnthalpy, phase, phase.EntryHeat!.Value, phase.ErrorOf(TabulatedValue.EntryEnthalpy), kelvin);

    /// <summary>A phase's value with the half-width of its interval, which holds at a temperature in K.</summary>
    public Answer Of(Property property, ScaledPhase phase, double value, double? error, double kelvin)
    {
        var count = property.IsPerMole ? phase.Multiple : 1;
        var answer = new Answer(value, substance.Split, [new(phase.Formula, count, value)])
        {
            MethodName = phase.Table,
            Source = ValueSource.Tabulated,
            RestsOnTable = true,
            State = property.Change is null ? phase.State : StateOfMatter.None,
            Bounds = Interval.Between(value - error, value + error),
            Accuracy = Describe(phase, hasInterval: error is not null),
            Credit = () => phase.CreditFor(ColumnOf(property, phase)),
            IsComplete = true,
        };
        var isPastLimit = kelvin > phase.StableTo && !phase.EndsByBoiling && property.Change is null;
        return (phase.Borrowing is var (warning, share) ? Borrowed(answer, share).Warn(warning) : answer)
            .Warn(Suitability.WarningsOfReading(substance, answer.State))
            .Warn(WarningOfForm(phase))
            .Warn(phase.Warning)
            .Warn(phase is { IsBuiltIn: false, Warning: null } ? Plausibility.OfTable(property, phase, substance) : [])
            .Warn(isPastLimit ? PastItsLimit(phase) : null);
    }

    public static Warning PastItsLimit(ScaledPhase phase)
    {
        var changes = phase.State == StateOfMatter.Solid ? "melts, sublimes or decomposes" : "boils or decomposes";
        return new(
            WarningKind.PastStableLimit,
            $"At 1 bar the {phase.State.Word()} {changes} near {phase.StableTo!.Value.Text("F0")} K, "
                + "and this is above that."
        );
    }

    private static TabulatedValue ColumnOf(Property property, ScaledPhase phase) =>
        property switch
        {
            { IsHeatCapacity: true } => TabulatedValue.HeatCapacity,
            { IsDensity: true } => TabulatedValue.Density,
            _ when property.Dimension == Dimension.Entropy => TabulatedValue.Entropy,
            _ when property == Property.FormationEnthalpy => TabulatedValue.FormationEnthalpy,
            _ when property == Property.VaporizationEnthalpy298 => TabulatedValue.VaporizationEnthalpy,
            _ when property == Property.FusionEnthalpy => TabulatedValue.EntryEnthalpy,
            _ => phase.State == StateOfMatter.Solid ? TabulatedValue.StableTo : TabulatedValue.EntryTemperature,
        };

    private static Answer Borrowed(Answer answer, double error) =>
        answer with
        {
            Source = ValueSource.Estimated,
            Bounds = answer.Bounds.Times(Interval.Between(1 - error, 1 + error)),
            Accuracy = "taken from a like substance's table",
        };

    private static string Describe(ScaledPhase phase, bool hasInterval)
    {
        var what = phase is { State: StateOfMatter.Solid, Names: [var form, ..] }
            ? $"tabulated for the form {form}"
            : "tabulated";
        if (!hasInterval)
        {
            return $"{what}, with no stated error";
        }

        return phase.IsBuiltIn ? $"{what}, with an interval from its sources" : $"{what}, with the table's interval";
    }

    private Warning? WarningOfForm(ScaledPhase phase)
    {
        if (phase.State != StateOfMatter.Solid || substance.StatedForm is not { } form || phase.IsCalled(form))
        {
            return null;
        }

        var held = phase.Names is [var name, ..] ? $"the form {name}" : "the usual form";
        return new(
            WarningKind.NotStatedForm,
            $"The table does not have the crystal form {form.Quoted()} at this temperature. "
                + $"This value is of {held}, and may differ."
        );
    }

    private Answer? MeltingPoint(Tabulation tabulation)
    {
        if (tabulation.Melting is { EntersAt: { } kelvin } melt)
        {
            return Of(Property.MeltingPoint, melt, kelvin, melt.ErrorOf(TabulatedValue.EntryTemperature), kelvin);
        }

        if (tabulation.LimitedSolid is not { StableTo: { } limit } last)
        {
            return null;
        }

        return Of(Property.MeltingPoint, last, limit, last.ErrorOf(TabulatedValue.StableTo), limit)
            .Warn(
                WarningKind.MayNotMelt,
                "The table has no melt. This is where the solid melts, sublimes or decomposes at 1 bar."
            );
    }

    private Answer? Vaporization(Tabulation tabulation) =>
        tabulation.First(StateOfMatter.Liquid, phase => phase.VaporizationEnthalpy)
            is { VaporizationEnthalpy: { } heat } liquid
            ? Of(
                Property.VaporizationEnthalpy298,
                liquid,
                heat,
                liquid.ErrorOf(TabulatedValue.VaporizationEnthalpy),
                Room
            )
            : null;

    private Answer? Formation(Tabulation tabulation)
    {
        var stable = StateRules.In(tabulation, Room);
        var wanted = substance.StatedPhase == StateOfMatter.None ? stable : substance.StatedPhase;

        // We know many a vapour whose crystal or liquid we do not, and it is a whole heat of boiling away.
        var isCondensed = wanted != StateOfMatter.Gas && stable is StateOfMatter.Solid or StateOfMatter.Liquid;
        var phase = tabulation
            .All.Where(phase => phase.FormationEnthalpy is not null)
            .Where(phase => !(isCondensed && phase is { State: StateOfMatter.Gas, IsBuiltIn: true }))
            .OrderByDescending(phase => phase.State == wanted)
            .ThenByDescending(phase => phase.State == stable)
            .FirstOrDefault();
        if (phase is not { FormationEnthalpy: { } value })
        {
            return null;
        }

        var answer = Of(
            Property.FormationEnthalpy,
            phase,
            value,
            phase.ErrorOf(TabulatedValue.FormationEnthalpy),
            Room
        );
        if (answer.Value != 0 || substance.Composition.Counts.Length > 1)
        {
            return answer;
        }

        return ReferenceForm.Is(substance, tabulation)
            ? answer with
            {
                Bounds = Interval.Exactly(0),
                Accuracy = "zero by definition",
            }
            : null;
    }

    private Answer? Entropy(Property property, Tabulation tabulation, StandardPressure pressure)
    {
        if (tabulation.First(property.State, phase => phase.Entropy) is not { Entropy: { } entropy } phase)
        {
            return null;
        }

        var error = phase.ErrorOf(TabulatedValue.Entropy);
        if (phase.State != StateOfMatter.Gas)
        {
            return Of(property, phase, entropy, error, Room);
        }

        // Tables are at 1 bar.
        var shift = GasCorrelation.EntropyShift(pressure) - GasCorrelation.EntropyShift(StandardPressure.OneBar);
        var answer = Of(property, phase, entropy + shift, error, Room);
        var reference = pressure == StandardPressure.OneBar ? "at 1 bar" : "at 1 atm";
        return answer with { Accuracy = $"{reference}; {answer.Accuracy}" };
    }
}

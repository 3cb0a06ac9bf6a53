namespace ThermoTyped;

/// <summary>Turns a table's values for a substance into answers, with their intervals and warnings.</summary>
internal sealed class TabulatedAnswers(Substance substance)
{
    /// <summary>Any property but a Cp or a density. Null if the tables do not have it.</summary>
    public Answer? Find(Property property, Tabulation tabulation, Conditions conditions)
    {
        if (property == Property.FusionEntropy)
        {
            return tabulation.Fusion is { } melt
                ? Of(property, melt, melt.EntryHeat!.Value / melt.Min, melt.Min)
                : null;
        }

        if (property == Property.FormationEnthalpy)
        {
            return Formation(tabulation);
        }

        if (property == Property.MeltingPoint)
        {
            return MeltingPoint(tabulation);
        }

        return property.Dimension == Dimension.Entropy ? Entropy(property, tabulation, conditions.Pressure) : null;
    }

    /// <summary>
    /// The heat of entering a phase at a temperature in K. It is taken to be as sure as a heat of melting.
    /// </summary>
    public Answer Entering(ScaledPhase phase, double kelvin) =>
        Of(Property.FusionEntropy, phase, phase.EntryHeat!.Value, kelvin);

    /// <summary>A phase's value, which holds at a temperature in K.</summary>
    public Answer Of(Property property, ScaledPhase phase, double value, double kelvin)
    {
        var errors = phase.IsBuiltIn
            ? ErrorModel.Calibrated(phase.Table, CalibratedLike(property, phase), organic: false)
            : null;
        var risk = property.IsDensity ? default : default(Risk).ForSolidAt(kelvin);
        var count = property.IsPerMole ? phase.Multiple : 1;
        var answer = new Answer(value, substance.Split, [new(phase.Formula, count, value)])
        {
            MethodName = phase.Table,
            Source = ValueSource.Tabulated,
            RestsOnTable = true,
            State = property.Change is null ? phase.State : StateOfMatter.None,
            Risk = risk,
            Bounds = errors?.Bounds(property, substance, value, risk) ?? Interval.Unknown,
            Accuracy = Describe(property, phase, errors),
            IsComplete = true,
        };
        return answer
            .Warn(Suitability.WarningsOfReading(substance, answer.State))
            .Warn(WarningOfForm(phase))
            .Warn(phase.Warning)
            .Warn(kelvin > phase.StableTo ? PastItsLimit(phase) : null);
    }

    /// <summary>
    /// The gases, and the liquids that exist at room temperature, are too few in other compilations to be calibrated.
    /// They are as easy to measure as solids, which hot melts are not, and so borrow the solids' intervals.
    /// The densities have no second compilation at all, and borrow that of the solid's Cp.
    /// </summary>
    private static Property CalibratedLike(Property property, ScaledPhase phase)
    {
        if (property.IsDensity)
        {
            return Property.SolidHeatCapacity;
        }

        var isFluidAtRoom = phase is { State: not StateOfMatter.Solid, FormationEnthalpy: not null };
        if (!isFluidAtRoom || property == Property.FormationEnthalpy || property == Property.MeltingPoint)
        {
            return property;
        }

        return property.IsHeatCapacity || property.Change is not null
            ? Property.SolidHeatCapacity
            : Property.SolidEntropy;
    }

    private static string Describe(Property property, ScaledPhase phase, ErrorModel? errors)
    {
        var what = phase is { State: StateOfMatter.Solid, Names: [var form, ..] }
            ? $"tabulated for the form {form}"
            : "tabulated";
        if (errors is null)
        {
            return $"{what}, with no stated error";
        }

        var calibrated = CalibratedLike(property, phase);
        var where = calibrated == property ? "" : $" in the {calibrated.Label}, whose interval this borrows";
        return $"{what}; other compilations differ on average by {property.Errors.Describe(errors.MeanError)}{where}";
    }

    private static Warning PastItsLimit(ScaledPhase phase)
    {
        var changes = phase.State == StateOfMatter.Solid ? "melts, sublimes or decomposes" : "boils or decomposes";
        return new(
            WarningKind.PastStableLimit,
            $"At 1 bar the {phase.State.Word()} {changes} near {phase.StableTo!.Value.Text("F0")} K, "
                + "and this is above that."
        );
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
        if (tabulation.MeltingPoint is { } kelvin)
        {
            var melt = tabulation.All.First(phase => phase.State == StateOfMatter.Liquid && phase.Min == kelvin);
            return Of(Property.MeltingPoint, melt, kelvin, kelvin);
        }

        if (tabulation.Solids is not [.., { StableTo: { } limit } last])
        {
            return null;
        }

        return Of(Property.MeltingPoint, last, limit, limit)
            .Warn(
                WarningKind.MayNotMelt,
                "The table has no melt. This is where the solid melts, sublimes or decomposes at 1 bar."
            );
    }

    private Answer? Formation(Tabulation tabulation)
    {
        var stable = StateRules.In(tabulation, Physics.StandardKelvin);
        var phase = tabulation
            .All.Where(phase => phase.FormationEnthalpy is not null)
            .OrderByDescending(phase => phase.State == substance.StatedPhase)
            .ThenByDescending(phase => phase.State == stable)
            .FirstOrDefault();
        if (phase is null)
        {
            return null;
        }

        var answer = Of(Property.FormationEnthalpy, phase, phase.FormationEnthalpy!.Value, Physics.StandardKelvin);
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
        if (
            tabulation.All.FirstOrDefault(phase => phase.State == property.State && phase.Entropy is not null)
            is not { } phase
        )
        {
            return null;
        }

        if (phase.State != StateOfMatter.Gas)
        {
            return Of(property, phase, phase.Entropy!.Value, Physics.StandardKelvin);
        }

        // Tables are at 1 bar.
        var shift = GasCorrelation.EntropyShift(pressure) - GasCorrelation.EntropyShift(StandardPressure.OneBar);
        var answer = Of(property, phase, phase.Entropy!.Value + shift, Physics.StandardKelvin);
        var reference = pressure == StandardPressure.OneBar ? "at 1 bar" : "at 1 atm";
        return answer with { Accuracy = $"{reference}; {answer.Accuracy}" };
    }
}

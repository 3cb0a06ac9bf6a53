namespace ThermoTyped;

/// <summary>
/// Holds a value that the user gave against what the substance can have. A slip of the unit is the usual cause of one
/// that it cannot, and gives answers that look sound.
/// </summary>
internal static class Plausibility
{
    // An estimated formation enthalpy may be off by this many J per mole of atoms, however small it is.
    private const double LeewayOfFormation = 30_000;

    /// <summary>A warning for each given value that is not plausible.</summary>
    public static IEnumerable<Warning> Warnings(GivenData given, Substance substance) => Warnings(given.All, substance);

    /// <summary>The warnings of only those given values that a property reads.</summary>
    public static IEnumerable<Warning> WarningsFor(Property asked, GivenData given, Substance substance) =>
        Warnings(given.All.Where(number => Reads(asked, number.Property)), substance);

    /// <summary>The refusal of an unphysical result, followed by the given values that may be its cause.</summary>
    public static Refusal Blame(Refusal refusal, Property asked, GivenData given, Substance substance) =>
        refusal.WithReason(Prose.Join([refusal.Reason, .. WarningsFor(asked, given, substance).Texts()]));

    /// <summary>A warning that names the likely unit, or null if the value is plausible.</summary>
    /// <param name="property">What it is a value of.</param>
    /// <param name="value">In SI.</param>
    /// <param name="substance">Whose value it is.</param>
    /// <param name="asksEstimate">Whether to go by an estimate too, and not only by what any substance can have.</param>
    /// <param name="kelvin">Where it was measured.</param>
    public static Warning? Check(
        Property property,
        double value,
        Substance substance,
        bool asksEstimate = true,
        double kelvin = Physics.StandardKelvin
    )
    {
        if (value == 0 || !double.IsFinite(value) || substance.InputError is not null)
        {
            return null;
        }

        var expected =
            asksEstimate && property.Plausible.Leeway is { } leeway
                ? Expected(property, substance, leeway, kelvin)
                : null;
        bool IsPlausible(double candidate) =>
            property.Plausible.Holds(candidate, substance)
            && (expected is not { } range || (candidate >= range.Min && candidate <= range.Max));
        if (IsPlausible(value))
        {
            return null;
        }

        var usual = expected is { } known
            ? $"far from the expected {Rounded(known.Value)} {property.Unit}"
            : "not plausible";
        var slips = property
            .Dimension.Slips(value, substance.MolarMass.KilogramsPerMole)
            .Where(slip => IsPlausible(slip.Value));
        var question = slips.Select(slip => slip.Question).FirstOrDefault() ?? "Check it and its unit.";
        return new(
            WarningKind.ImplausibleValue,
            $"The {property.Label} that was given, {value.Text()} {property.Unit}, is {usual}. {question}"
        )
        {
            Topic = property.Name,
        };
    }

    /// <summary>Holds a user's table against the estimate. That is done only if the warnings are read.</summary>
    public static IEnumerable<Warning> OfTable(Property property, ScaledPhase phase, Substance substance)
    {
        var doubt = phase.State switch
        {
            StateOfMatter.Gas => null,
            _ when property.IsHeatCapacity => AgainstEstimate(property, phase.Segments[0], substance),
            StateOfMatter.Liquid when property == Property.FusionEnthalpy => Check(
                property,
                phase.EntryHeat!.Value,
                substance
            ),
            StateOfMatter.Solid when property == Property.SolidEntropy => Check(
                property,
                phase.Entropy!.Value,
                substance
            ),
            _ => null,
        };
        var ofMelting = phase is { State: StateOfMatter.Liquid, EntersAt: { } kelvin }
            ? Check(Property.MeltingPoint, kelvin, substance)
            : null;
        if ((ofMelting ?? doubt) is { } found)
        {
            yield return new(WarningKind.DoubtfulRow, $"In the table {phase.Table}: {found.Text}");
        }
    }

    /// <summary>Judges a curve that was given as a table's row is judged.</summary>
    public static Warning? OfCurve(Property property, Segment curve, Substance substance)
    {
        if (substance.Composition.Counts.Length == 0)
        {
            return null;
        }

        var (kelvin, value) = Typical(curve);
        var ends = curve.Ends;
        var ofRange =
            property.State == StateOfMatter.Solid
                ? PhysicalBounds.OfRange((ends.MinKelvin, ends.MinHeatCapacity), (ends.MaxKelvin, ends.MaxHeatCapacity))
                : null;
        var slip = ofRange
            ?? new PhysicalBounds(substance.Composition.Nuclides).OfHeatCapacity(property.State, value, kelvin);
        return slip is null
            ? AgainstEstimate(property, curve, substance)
            : new(WarningKind.ImplausibleValue, $"The curve that was given is doubtful. {slip.Text}");
    }

    private static Warning? AgainstEstimate(Property property, Segment curve, Substance substance)
    {
        var (kelvin, value) = Typical(curve);
        return Check(property, value, substance, kelvin: kelvin);
    }

    /// <summary>Near room temperature, and away from the ends, where a curve may rise to a peak.</summary>
    private static (double Kelvin, double Value) Typical(Segment curve)
    {
        var margin = (curve.Max - curve.Min) / 4;
        var kelvin = Math.Clamp(
            Physics.StandardKelvin,
            curve.Min + Math.Min(margin, 100),
            curve.Max - Math.Min(margin, 100)
        );
        return (kelvin, curve.EvaluateUnchecked(Kernels.CurveFunction.HeatCapacity, kelvin));
    }

    private static IEnumerable<Warning> Warnings(
        IEnumerable<(Property Property, double Value)> numbers,
        Substance substance
    ) => numbers.Select(number => Check(number.Property, number.Value, substance)).OfType<Warning>();

    // The melting point also decides whether the phase exists at the temperature asked.
    private static bool Reads(Property asked, Property given) =>
        given == Property.MeltingPoint
            ? asked.ReadsTemperature || asked.NeedsMeltingPoint
            : asked.RequiredInputs.Concat(asked.OptionalInputs).Contains(given.GivenAs);

    private static (double Value, double Min, double Max)? Expected(
        Property property,
        Substance substance,
        double leeway,
        double kelvin
    )
    {
        var data = SubstanceData.Of(substance, Method.Recommended);
        if (property == Property.MeltingPoint && data.StatedMelting is { Kelvin: var usual })
        {
            return (usual, usual / leeway, usual * leeway);
        }

        var found =
            property == Property.MeltingPoint
                ? data.MeltingByMethod().Select(melting => melting.Answer)
                : Estimator.Find(
                    property,
                    substance,
                    new() { EstimateMeltingPoint = true, Temperature = Temperature.FromKelvin(kelvin) },
                    Method.Recommended
                );
        if (!found.TryGet(out var answer, out _) || !answer.Bounds.TryGet(out var low, out var high))
        {
            return null;
        }

        // Such a value may be near zero, where a factor gives no room.
        if (property.Errors == ErrorScale.PerAtom)
        {
            var margin =
                (Math.Abs(answer.Value) / leeway)
                + (answer.RestsOnTable ? 0 : LeewayOfFormation * substance.Composition.Total);
            return (answer.Value, low - margin, high + margin);
        }

        // What is quoted as a mixture's melting point may be where it starts to melt.
        return (answer.Value, (answer.Solidus?.Invoke().Bounds.Low ?? low) / leeway, high * leeway);
    }

    private static string Rounded(double value) => Math.Abs(value) < 1000 ? value.Text("G4") : value.Text("F0");
}

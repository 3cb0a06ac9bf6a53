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
    public static Warning? Check(Property property, double value, Substance substance, bool asksEstimate = true)
    {
        if (value == 0 || !double.IsFinite(value) || substance.InputError is not null)
        {
            return null;
        }

        var expected =
            asksEstimate && property.Plausible.Leeway is { } leeway ? Expected(property, substance, leeway) : null;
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
        var slips = Slips(property, value, substance).Where(slip => IsPlausible(slip.Value));
        var question = slips.Select(slip => slip.Question).FirstOrDefault() ?? "Check it and its unit.";
        return new(
            WarningKind.ImplausibleValue,
            $"The {property.Label} that was given, {value.Text()} {property.Unit}, is {usual}. {question}"
        )
        {
            Topic = property.Name,
        };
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
        double leeway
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
                : Estimator.Find(property, substance, new() { EstimateMeltingPoint = true }, Method.Recommended);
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

        return (answer.Value, low / leeway, high * leeway);
    }

    private static string Rounded(double value) => Math.Abs(value) < 1000 ? value.Text("G4") : value.Text("F0");

    /// <summary>What the value would be after each usual slip, the likeliest first.</summary>
    private static IEnumerable<(double Value, string Question)> Slips(
        Property property,
        double value,
        Substance substance
    )
    {
        var units = Array.ConvertAll(property.Dimension.LikelySlips, property.Dimension.UnitCalled);
        foreach (var unit in units)
        {
            var perMole = unit.IsPerMass ? substance.MolarMass.KilogramsPerMole : 1;
            yield return (perMole * unit.ToBase(value), $"Is it in {unit.Symbol}?");

            // The likeliest slip is also made the other way round, unless its scale has another zero.
            if (unit == units[0] && unit.ToBase(0) == 0)
            {
                yield return (value / unit.ToBase(1), $"Is it in {property.Unit}, and not in {unit.Symbol}?");
            }
        }

        if (property.IsPerMole)
        {
            yield return (-value, "Has it the wrong sign?");
        }
    }
}

namespace ThermoTyped;

/// <summary>
/// Holds a value that the user gave against what the substance can have. A slip of the unit is the usual cause of one
/// that it cannot, and gives answers that look sound.
/// </summary>
internal static class Plausibility
{
    // How far beyond its 95 % interval an estimate may be wrong, before the given value is the likelier to be.
    private const double Leeway = 2;
    private const double LeewayOfTemperature = 1.25;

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

        var expected = asksEstimate && !property.IsDensity ? Expected(property, substance) : null;
        bool IsPlausible(double candidate) =>
            IsPossible(property, candidate, substance)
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

    /// <summary>The bounds are those of known substances, with room to spare.</summary>
    private static bool IsPossible(Property property, double value, Substance substance)
    {
        var perAtom = Math.Abs(value) / substance.Composition.Total;
        var hasMetal = substance.Composition.HasMetal;
        if (property == Property.MeltingPoint)
        {
            return value <= 5000;
        }

        if (property.IsDensity)
        {
            return value is >= 50 and <= 30_000;
        }

        if (property == Property.FormationEnthalpy)
        {
            return perAtom <= 1e6 && (perAtom >= 500 || substance.IsOrganic);
        }

        if (property.Dimension == Dimension.Enthalpy)
        {
            var least = property == Property.FusionEnthalpy ? (hasMetal ? 150 : 15) : (hasMetal ? 1000 : 100);
            return perAtom >= least && perAtom <= 1e6;
        }

        // A heat capacity or an entropy. That of melting is the smallest, in a crystal whose molecules already turn.
        return perAtom >= (property == Property.FusionEntropy ? 0.05 : 0.3) && perAtom <= 300;
    }

    private static (double Value, double Min, double Max)? Expected(Property property, Substance substance)
    {
        if (property == Property.MeltingPoint && substance.UsualMeltingPoint is { Kelvin: var usual })
        {
            return (usual, usual / LeewayOfTemperature, usual * LeewayOfTemperature);
        }

        var found =
            property == Property.MeltingPoint
                ? SubstanceData.Of(substance, Method.Recommended).MeltingByMethod().Select(melting => melting.Answer)
                : Estimator.Find(property, substance, new() { EstimateMeltingPoint = true }, Method.Recommended);
        if (!found.TryGet(out var answer, out _) || !answer.Bounds.TryGet(out var low, out var high))
        {
            return null;
        }

        if (property == Property.FormationEnthalpy)
        {
            var margin =
                (Math.Abs(answer.Value) / Leeway)
                + (answer.RestsOnTable ? 0 : LeewayOfFormation * substance.Composition.Total);
            return (answer.Value, low - margin, high + margin);
        }

        var leeway = property == Property.MeltingPoint ? LeewayOfTemperature : Leeway;
        return (answer.Value, low / leeway, high * leeway);
    }

    private static string Rounded(double value) => Math.Abs(value) < 1000 ? value.Text("G4") : value.Text("F0");

    /// <summary>What the value would be after each usual slip, the likeliest first.</summary>
    private static List<(double Value, string Question)> Slips(Property property, double value, Substance substance)
    {
        if (property == Property.MeltingPoint)
        {
            return [(Scales.FromCelsius(value), "Is it in °C?"), (Scales.FromFahrenheit(value), "Is it in °F?")];
        }

        if (property.IsDensity)
        {
            return [(1000 * value, "Is it in g/cm³?"), (value / 1000, "Is it in kg/m³, and not in g/cm³?")];
        }

        var perMole = property.Unit[1..];
        var perKilogram = property.Dimension.UnitPerKilogram!;
        var mass = substance.MolarMass.KilogramsPerMole;
        return
        [
            (1000 * value, $"Is it in kJ{perMole}?"),
            (value / 1000, $"Is it in J{perMole}, and not in kJ{perMole}?"),
            (1000 * mass * value, $"Is it in k{perKilogram}?"),
            (mass * value, $"Is it in {perKilogram}?"),
            (Physics.JoulesPerCalorie * value, $"Is it in cal{perMole}?"),
            (1000 * Physics.JoulesPerCalorie * value, $"Is it in kcal{perMole}?"),
            (-value, "Has it the wrong sign?"),
        ];
    }
}

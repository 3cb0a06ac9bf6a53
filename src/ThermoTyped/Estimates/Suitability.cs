namespace ThermoTyped;

/// <summary>Whether a substance, as it was written, suits a property, whichever method is asked.</summary>
internal static class Suitability
{
    public static Refusal? Check(Substance substance, Property property)
    {
        if (property.AdjustsMeasurement)
        {
            return null;
        }

        // A gas is estimated from its atoms, however they would split into ions.
        if (property.State == StateOfMatter.Gas && substance.Composition.Counts.Length > 0)
        {
            return null;
        }

        if (substance.InputError is { } error)
        {
            return error;
        }

        return substance.StatedPhase == StateOfMatter.Gas
            ? new(
                RefusalKind.NotCovered,
                $"The formula is marked as a gas, and the {property.Label} is of a condensed phase."
            )
            : null;
    }

    public static IEnumerable<string> Warnings(Substance substance, Property property)
    {
        foreach (var note in substance.ReadingNotes)
        {
            yield return note;
        }

        if (substance.AmbiguityWarning is { } ambiguity && property.State != StateOfMatter.Gas)
        {
            yield return ambiguity;
        }

        if (substance.Composition.Heavy.Any)
        {
            yield return "Hydrogen's values were used for D and T; only the molar mass is theirs.";
        }

        if (substance.Salt is { NetCharge: not 0 } salt)
        {
            yield return $"The split is not charge-balanced: its net charge is {salt.NetCharge.Signed()}.";
        }

        var stated = substance.StatedPhase;
        if (
            stated is StateOfMatter.Solid or StateOfMatter.Liquid
            && property.State != StateOfMatter.None
            && property.State != stated
        )
        {
            var state = stated == StateOfMatter.Solid ? "solid" : "liquid";
            yield return $"The formula is marked as a {state}, but this is the {property.Label}.";
        }
    }
}

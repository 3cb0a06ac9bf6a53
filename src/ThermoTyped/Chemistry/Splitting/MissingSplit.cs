namespace ThermoTyped.Chemistry;

/// <summary>Says why atoms have no neutral split.</summary>
internal static class MissingSplit
{
    public static Refusal SearchTooLong(int position) =>
        new(
            RefusalKind.TooLarge,
            "The search for a split reached its limit. Give the ions explicitly, as in Fe+2:1 Fe+3:2 O-2:4.",
            position
        );

    public static Refusal Explain(AtomCount[] atoms, IonIndex index, int position, bool isWholeFormula)
    {
        var subject = isWholeFormula ? "The formula" : $"The part at position {(position + 1).Text()}";
        var detail = LikelyCause(atoms, index) is { } cause ? $": {cause}" : "";
        return new(RefusalKind.Unbalanced, $"{subject} has no neutral split into known ions{detail}.", position)
        {
            TextFault = isWholeFormula ? TextFault.None : TextFault.Other,
        };
    }

    private static string? LikelyCause(AtomCount[] atoms, IonIndex index)
    {
        var elements = atoms.Select(atom => Elements.Get(atom.Element)).ToList();
        var withoutIons = elements.FindAll(element => index.ByElement[element.Number].States.Length == 0);
        if (withoutIons.Count > 0)
        {
            return $"the catalogue has no ion of {withoutIons.Select(element => element.Name).Listed("or")}";
        }

        // Only in a plain oxide or halide do the elements' usual states say anything.
        var nonmetals = elements.FindAll(element => !element.IsMetal);
        var isOxideOrHalide =
            elements.Count > 1 && nonmetals.Count > 0 && nonmetals.All(element => element.IsOxygenOrHalogen);
        var usualCharge = atoms.Sum(atom => atom.Count * index.ByElement[atom.Element].States[0].Valence);
        return isOxideOrHalide && !Limits.IsZero(usualCharge)
            ? $"the usual oxidation states leave a net charge of {usualCharge.Signed()}"
            : null;
    }
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Judges atoms that have no neutral split.</summary>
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
        return new(RefusalKind.Unbalanced, $"{subject} has no neutral split into known ions{detail}.", position);
    }

    /// <summary>True where ions were to be expected, so that estimating from atoms would only hide a slip.</summary>
    public static bool LooksMistyped(AtomCount[] atoms, IEnumerable<Part> bracketed, bool isWholeFormula)
    {
        // An element is a substance, but no part of an adduct.
        if (atoms.Length == 1)
        {
            return !isWholeFormula;
        }

        if (LooksLikeOrganicMolecule(atoms, bracketed))
        {
            return false;
        }

        var elements = atoms.Select(atom => Elements.Get(atom.Element)).ToList();
        if (elements.Any(IsOxygenOrHalogen))
        {
            return true;
        }

        // A hydride, nitride, sulfide or selenide of metals that have one state only.
        var partners = elements.FindAll(element => !HasOneState(element));
        return partners.Count > 0
            && partners.Count < elements.Count
            && partners.All(element => element.Number is Elements.H or Elements.N or Elements.S or Elements.Se);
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
        var isOxideOrHalide = elements.Count > 1 && nonmetals.Count > 0 && nonmetals.All(IsOxygenOrHalogen);
        var usualCharge = atoms.Sum(atom => atom.Count * index.ByElement[atom.Element].States[0].Valence);
        return isOxideOrHalide && !Limits.IsZero(usualCharge)
            ? $"the usual oxidation states leave a net charge of {usualCharge.Signed()}"
            : null;
    }

    /// <summary>
    /// Carbon and hydrogen, with too little oxygen for a carbonate and no anion of carbon in brackets.
    /// </summary>
    private static bool LooksLikeOrganicMolecule(AtomCount[] atoms, IEnumerable<Part> bracketed)
    {
        var carbon = atoms.CountOf(Elements.C);
        return carbon > 0
            && atoms.CountOf(Elements.H) > 0
            && atoms.CountOf(Elements.O) < 3 * carbon
            && !bracketed.Any(ion => ion.Valence < 0 && ion.Atoms.CountOf(Elements.C) > 0);
    }

    private static bool IsOxygenOrHalogen(Element element) => element.Number == Elements.O || element.IsHalogen;

    private static bool HasOneState(Element element) => element.IsSBlockMetal || element.Symbol is "Al" or "Zn";
}

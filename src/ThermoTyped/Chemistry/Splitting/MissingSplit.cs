using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Judges atoms that have no neutral split.</summary>
internal static class MissingSplit
{
    public static Refusal Explain(AtomCount[] atoms, IonIndex index, int position, bool wholeFormula)
    {
        var unknown = atoms
            .Where(atom => index.ByElement[atom.Element].States.Length == 0)
            .Select(atom => Elements.Get(atom.Element).Name)
            .ToList();
        var usual = atoms.Sum(atom =>
            atom.Count * (index.ByElement[atom.Element].States is [var cheapest, ..] ? cheapest.Valence : 0)
        );
        var simple =
            atoms.Length > 1
            && !Limits.IsZero(usual)
            && atoms.Any(atom => !Elements.Get(atom.Element).IsMetal)
            && atoms.All(atom =>
                Elements.Get(atom.Element) is var element
                && (element.IsMetal || element.IsHalogen || element.Number == Elements.O)
            );
        var detail =
            unknown.Count > 0 ? $": the catalogue has no ion of {unknown.Listed("or")}"
            : simple ? $": the usual oxidation states leave a net charge of {usual.Signed()}"
            : "";
        var subject = wholeFormula ? "The formula" : $"The part at position {(position + 1).Text()}";
        return new(RefusalKind.Unbalanced, $"{subject} has no neutral split into known ions{detail}.", position);
    }

    /// <summary>True where ions were to be expected, so that estimating from atoms would only hide a slip.</summary>
    public static bool LooksMistyped(AtomCount[] atoms, IEnumerable<Part> bracketed, bool alone)
    {
        if (atoms.Length == 1)
        {
            return !alone;
        }

        var carbon = atoms.CountOf(Elements.C);
        if (
            carbon > 0
            && atoms.CountOf(Elements.H) > 0
            && atoms.CountOf(Elements.O) < 3 * carbon
            && !bracketed.Any(ion => ion.Valence < 0 && ion.Atoms.CountOf(Elements.C) > 0)
        )
        {
            // An organic molecule or ligand.
            return false;
        }

        var elements = atoms.Select(atom => Elements.Get(atom.Element)).ToList();
        var others = elements.Where(element => !element.IsSBlockMetal && element.Symbol is not ("Al" or "Zn")).ToList();
        return elements.Any(element => element.Number == Elements.O || element.IsHalogen)
            || (
                others.Count > 0
                && others.Count < elements.Count
                && others.All(element => element.Number is Elements.H or Elements.N or Elements.S or Elements.Se)
            );
    }
}

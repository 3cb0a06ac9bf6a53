namespace ThermoTyped;

/// <summary>The form of each element whose formation enthalpy is zero by definition.</summary>
internal static class ReferenceForm
{
    /// <summary>Whether a substance of one element is that form. O3, C60, a lone Cl and diamond are not.</summary>
    /// <param name="element">The substance.</param>
    /// <param name="tables">They alone know what its crystal forms are called.</param>
    public static bool Is(Substance element, Tabulation tables)
    {
        var hasItsName =
            element.StatedForm is not { } form
            || tables.Solids.Any(phase => phase.FormationEnthalpy == 0 && phase.IsCalled(form));
        return hasItsName && HasItsAtoms(element.Composition.Counts[0]);
    }

    private static bool HasItsAtoms(AtomCount atoms) =>
        Elements.Get(atoms.Element) switch
        {
            { IsDiatomic: true } => atoms.Count == 2,
            { Kind: not ElementKind.Nonmetal } => true,
            var other => atoms.Count <= 1 || (other.Symbol, atoms.Count) is ("P", 4) or ("S", 8),
        };
}

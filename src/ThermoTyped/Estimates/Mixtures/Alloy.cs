namespace ThermoTyped;

/// <summary>
/// Iron, cobalt and nickel have a magnetic peak in their Cp, and changes of crystal form, that do not survive much
/// alloying.
/// </summary>
internal static class Alloy
{
    // Steels with more iron than this, by atoms, keep the peak and the changes much as they are.
    private const double NearlyPure = 0.9;

    /// <summary>A substance's components, with those metals marked where they are alloyed.</summary>
    public static IReadOnlyList<(Substance Substance, double MoleFraction)> Components(Substance substance)
    {
        var components = substance.Components;
        if (!substance.IsMixture || !components.Any(part => IsMagnetic(part.Substance)))
        {
            return components;
        }

        if (substance.Recall<List<(Substance, double)>>(typeof(Alloy)) is { } kept)
        {
            return kept;
        }

        var metals = components.Where(part => Miscibility.IsMetallic(part.Substance)).ToList();
        var marked = components.Select(part =>
            IsAlloyed(part.Substance) ? (part.Substance.Alloyed(), part.MoleFraction) : part
        );
        return substance.Keep<List<(Substance, double)>>(typeof(Alloy), [.. marked]);

        bool IsAlloyed(Substance metal)
        {
            var own = metals.Where(part => part.Substance.Composition == metal.Composition);
            return IsMagnetic(metal)
                && own.Sum(part => part.MoleFraction) < NearlyPure * metals.Sum(part => part.MoleFraction);
        }
    }

    private static bool IsMagnetic(Substance substance) =>
        substance.Composition.Counts is [var only] && Elements.Get(only.Element).Symbol is "Fe" or "Co" or "Ni";
}

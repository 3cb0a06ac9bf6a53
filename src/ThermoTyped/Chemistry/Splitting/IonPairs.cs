using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Which two ions can stand in one compound.</summary>
internal static class IonPairs
{
    // Lets hydrogen be the cation of H2Te, whose electronegativities are the wrong way round by 0.1.
    private const double ElectronegativitySlack = 0.15;

    // A cation that costs no more than this is a common one.
    public const int CommonCost = 20;

    /// <summary>Whether the search may put an ion beside another, which the text may have named outright.</summary>
    public static bool Tolerates(Part ion, Part other, bool otherIsWritten, IonIndex index) =>
        !BreaksCatalogueRule(ion, other, index)
        && (otherIsWritten || !IsSulfideBesideOxoanion(ion, other))
        && !WouldTakeProton(ion, other)
        && !IsUnlikelyNonmetalCation(ion, other);

    /// <summary>
    /// Whether one ion would oxidise another, by the catalogue's order of oxidants. Two states of one element are
    /// neighbours in that order, and may mix.
    /// </summary>
    public static bool WouldOxidise(Part oxidant, Part other) =>
        oxidant.Oxidant > other.Reductant && (oxidant.Element is null || oxidant.Element != other.Element);

    public static bool Is(this Part ion, int element, int charge) =>
        ion.Element?.Number == element && ion.Valence == charge;

    public static bool IsHydroxideOrWater(this Part ion) =>
        ion.Atoms is [{ Element: Elements.O or Elements.H }, { Element: Elements.O or Elements.H }];

    private static bool IsHydroxide(Part ion) => ion.IsHydroxideOrWater() && ion.Valence < 0;

    /// <summary>Nitride, imide, amide or ammonia.</summary>
    private static bool IsNitrogenBase(Part ion) =>
        ion.Is(Elements.N, -3) || ion is { Valence: <= 0, Atoms: [{ Element: Elements.N }, { Element: Elements.H }] };

    private static bool BreaksCatalogueRule(Part ion, Part other, IonIndex index)
    {
        if (ion.Has(SplitRules.Alone) && (other.Valence is < 0 or > 2 || CanBeOxidised(other, index)))
        {
            return true;
        }

        if (ion.Has(SplitRules.Soft) && other.Valence > 0 && (other.Valence > 4 || other.Cost > CommonCost))
        {
            return true;
        }

        if (ion.Has(SplitRules.Covalent) && other.IsPolyatomicCation)
        {
            return true;
        }

        return ion.Has(SplitRules.Salt) && other.Is(Elements.H, 1);
    }

    private static bool CanBeOxidised(Part ion, IonIndex index) =>
        ion.Element is { } element && ion.Valence < index.ByElement[element.Number].HighestCharge;

    // A sulfide, selenide or phosphide beside a nitrate or a sulfate is nearly always one anion cut in two.
    private static bool IsSulfideBesideOxoanion(Part ion, Part other)
    {
        var isReducing = ion is { Valence: < 0, Element: { Period: > 2, IsHalogen: false } };
        return isReducing && other.IsPolyatomicAnion && other.Atoms.CountOf(Elements.O) > 1;
    }

    // An amide or a nitride would take the proton from a hydroxide.
    private static bool WouldTakeProton(Part ion, Part other) =>
        ion.Valence < 0 && IsNitrogenBase(ion) && IsHydroxide(other);

    private static bool IsUnlikelyNonmetalCation(Part ion, Part other)
    {
        if (ion.Element is not { IsMetal: false } element || ion.Valence <= 0)
        {
            return false;
        }

        // It gives its electrons only to an element that pulls them harder.
        if (other is { Valence: < 0, Atoms: [var anion] })
        {
            var limit = Elements.Get(anion.Element).Electronegativity + ElectronegativitySlack;
            var pullsLess = element.Electronegativity <= limit;
            if (!pullsLess)
            {
                return true;
            }
        }

        return element.Number switch
        {
            // A proton does not stand free beside a strong base.
            Elements.H => other.Is(Elements.O, -2) || IsNitrogenBase(other) || IsHydroxide(other),

            // Carbon with hydroxyl is an organic molecule.
            Elements.C => other.IsHydroxideOrWater(),
            _ => false,
        };
    }
}

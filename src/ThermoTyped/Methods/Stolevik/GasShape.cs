using static ThermoTyped.GasFamily;

namespace ThermoTyped;

/// <summary>A molecule XYn by its central atom and its counts of ligands, and the rule that picks its family.</summary>
/// <remarks>The heavy ligands are Cl, Br and I.</remarks>
internal sealed record GasShape(Element Centre, double Hydrogen, double Fluorine, double Heavy)
{
    private double Ligands => Hydrogen + Fluorine + Heavy;

    private bool IsPlanar => Centre.Symbol is "B" or "Al" or "Ga";

    /// <summary>One family, or two whose results are averaged.</summary>
    public static Result<GasFamily[]> Families(Composition gas, GasFamily? named)
    {
        if (Of(gas) is not { } shape)
        {
            return NotCovered(
                $"Stølevik has no rule for {gas}: "
                    + "it needs one central atom with three, four or five ligands from H, F, Cl, Br and I."
            );
        }

        if (named is { } family)
        {
            var ligands = shape.Ligands.Text();
            var fits = family.ToString().StartsWith($"XY{ligands}", StringComparison.Ordinal);
            return fits
                ? new[] { family }
                : NotCovered($"{gas} has {ligands} ligands, so it is not of the family {family}.");
        }

        var families = shape.ByRule();
        return families.Length > 0
            ? families
            : NotCovered($"Stølevik has no rule for the mix of ligands in {gas}. " + Remedy.NameGasFamily);
    }

    /// <summary>Whether the molecules cling together in the liquid, which raises its boiling point.</summary>
    public static bool Associates(Composition gas)
    {
        var shape = Of(gas);
        var isAmmonia = shape is { Centre.Symbol: "N", Hydrogen: 3 };
        var isBridgedFluoride = shape is { Centre: { Kind: not ElementKind.Nonmetal, Symbol: not "As" }, Fluorine: 5 };
        var formsDimers = shape is { Centre.Symbol: "Al" or "Ga" or "In" or "Fe" or "Au", Heavy: 3 };
        return isAmmonia || isBridgedFluoride || formsDimers;
    }

    private static Refusal NotCovered(Prose reason) => new(RefusalKind.NotCovered, reason);

    /// <summary>Where two atoms could be the centre, it is the less electronegative.</summary>
    private static GasShape? Of(Composition gas) =>
        gas
            .Counts.Select(centre => Around(centre, gas))
            .OfType<GasShape>()
            .MinBy(shape => shape.Centre.Electronegativity);

    private static GasShape? Around(AtomCount centre, Composition gas)
    {
        var ligands = gas.Counts.Where(atom => atom != centre).ToArray();
        if (
            centre.Count != 1
            || centre.Element is Elements.H or Elements.F
            || !ligands.All(atom => Limits.IsWhole(atom.Count))
        )
        {
            return null;
        }

        var heavy = ligands
            .Where(atom => Elements.Get(atom.Element).Symbol is "Cl" or "Br" or "I")
            .Sum(atom => atom.Count);
        var shape = new GasShape(
            Elements.Get(centre.Element),
            ligands.CountOf(Elements.H),
            ligands.CountOf(Elements.F),
            heavy
        );
        var hasNoOtherAtoms = shape.Ligands == gas.Total - 1;
        return hasNoOtherAtoms && shape.Ligands is 3 or 4 or 5 ? shape : null;
    }

    private GasFamily[] ByRule() =>
        this switch
        {
            { Ligands: 3, Hydrogen: 3 } => [XY3Hydride],
            { Ligands: 3, Fluorine: 3 } => [XY3Fluoride],
            { Ligands: 3, Heavy: 3 } => [IsPlanar ? XY3Planar : XY3General],
            { Ligands: 3, Hydrogen: 0, IsPlanar: false } => [XY3Fluoride, XY3General],
            { Ligands: 4, Hydrogen: 4 } => [XY4Hydride],
            { Ligands: 4, Fluorine: 4 } or { Ligands: 4, Hydrogen: 1, Fluorine: 3, Centre.Symbol: "Si" } =>
            [
                XY4Fluoride,
            ],
            { Ligands: 4, Heavy: 4 } => [XY4HeavyHalide],
            { Ligands: 4, Fluorine: 0, Centre.Symbol: "Si" } => [XY4HydrideHalide],
            { Ligands: 5, Fluorine: 5 } => [XY5Fluoride],
            { Ligands: 5, Heavy: 5 } => [XY5HeavyHalide],
            _ => [],
        };
}

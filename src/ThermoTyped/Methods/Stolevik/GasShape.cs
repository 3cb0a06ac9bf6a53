using static ThermoTyped.GasFamily;

namespace ThermoTyped;

/// <summary>A molecule XYn by its central atom and its counts of ligands, and the rule that picks its family.</summary>
internal sealed record GasShape(Element Centre, double Hydrogen, double Fluorine, double Heavy)
{
    private double Ligands => Hydrogen + Fluorine + Heavy;

    private bool IsPlanar => Centre.Symbol is "B" or "Al" or "Ga";

    /// <summary>One family, or two whose results are averaged.</summary>
    public static Result<GasFamily[]> Families(Composition gas, GasFamily? named)
    {
        if (Of(gas) is not { } shape)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"Stølevik has no rule for {gas}: it needs one central atom with three, four or five ligands from H, F, Cl, Br and I."
            );
        }

        if (named is { } family)
        {
            return family.ToString().StartsWith($"XY{shape.Ligands.Text()}", StringComparison.Ordinal)
                ? new[] { family }
                : new Refusal(
                    RefusalKind.NotCovered,
                    $"{gas} has {shape.Ligands.Text()} ligands, so it is not of the family {family}."
                );
        }

        return shape.ByRule() is { Length: > 0 } families
            ? families
            : new Refusal(
                RefusalKind.NotCovered,
                $"Stølevik has no rule for the mix of ligands in {gas}. Name a family (--family) to choose one yourself."
            );
    }

    /// <summary>Ammonia, the fluorine-bridged pentafluorides, and the trihalides that form dimers.</summary>
    public static bool Associates(Composition gas) =>
        Of(gas)
            is { Centre.Symbol: "N", Hydrogen: 3 }
                or { Centre.Kind: not ElementKind.Nonmetal, Centre.Symbol: not "As", Fluorine: 5 }
                or { Centre.Symbol: "Al" or "Ga" or "In" or "Fe" or "Au", Heavy: 3 };

    private static GasShape? Of(Composition gas) =>
        (
            from candidate in gas.Counts
            let centre = Elements.Get(candidate.Element)
            let ligands = gas.Counts.Where(atom => atom != candidate).ToArray()
            let shape = new GasShape(
                centre,
                ligands.CountOf(Elements.H),
                ligands.CountOf(Elements.F),
                ligands.Where(atom => Elements.Get(atom.Element).Symbol is "Cl" or "Br" or "I").Sum(atom => atom.Count)
            )
            where
                candidate.Count == 1
                && centre.Number is not (Elements.H or Elements.F)
                && shape.Ligands is 3 or 4 or 5
                && shape.Ligands == gas.Total - 1
                && ligands.All(atom => Limits.IsWhole(atom.Count))
            orderby centre.Electronegativity
            select shape
        ).FirstOrDefault();

    private GasFamily[] ByRule() =>
        (Ligands, Hydrogen, Fluorine, Heavy) switch
        {
            (3, 3, _, _) => [XY3Hydride],
            (4, 4, _, _) => [XY4Hydride],
            (3, _, 3, _) => [XY3Fluoride],
            (4, _, 4, _) => [XY4Fluoride],
            (4, 1, 3, _) when Centre.Symbol == "Si" => [XY4Fluoride],
            (5, _, 5, _) => [XY5Fluoride],
            (3, _, _, 3) => [IsPlanar ? XY3Planar : XY3General],
            (4, _, _, 4) => [XY4HeavyHalide],
            (5, _, _, 5) => [XY5HeavyHalide],
            (3, 0, _, _) when !IsPlanar => [XY3Fluoride, XY3General],
            (4, _, 0, _) when Centre.Symbol == "Si" => [XY4HydrideHalide],
            _ => [],
        };
}

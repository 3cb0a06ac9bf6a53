namespace ThermoTyped;

internal sealed record Trait(string Name, double Size);

/// <summary>
/// What the fitted terms know of an element or an ion: numbers that vary smoothly, and the kinds it belongs to.
/// </summary>
internal static class Traits
{
    private const double OrdinaryRadius = 1.4;

    private static readonly Trait[]?[] Natures = new Trait[Elements.Capacity][];

    // Each is near zero for an ordinary element and about one at the extremes, so that they can share a prior.
    public static Trait[] SmoothTraits(Element element) =>
        [
            new("mass", Heaviness(element.Weight)),
            new("mass2", (Math.Pow(Heaviness(element.Weight), 2) / 2) - 0.25),
            new("polarity", Polarity(element)),
            new("polarity2", (Math.Pow(Polarity(element), 2) / 2) - 0.25),
            new("metal", Metalness(element)),
        ];

    /// <summary>The plain traits, and then those of the pure element.</summary>
    public static Trait[] Nature(Element element) => Natures[element.Number] ??= FindNature(element);

    private static Trait[] FindNature(Element element)
    {
        var pure = ElementTraitRow.Find(element.Symbol);
        return
        [
            new("mass", Heaviness(element.Weight)),
            new("polarity", Polarity(element)),
            new("metal", Metalness(element)),
            new("volume", pure is null ? 0 : Math.Log(pure.MolarVolume / 14) / 0.7),
            new("melting", pure is null ? 0 : Math.Log((pure.MeltingPoint + 200) / 1340)),
            new("radius", (Radius(element) - OrdinaryRadius) / 0.5),
            new("place", pure is null ? 0 : (pure.MendeleevNumber - 52) / 35),
        ];
    }

    public static Trait[] SmoothTraits(Part ion) =>
        [
            .. SmoothTraits(ion.Centre),
            new("softness", (2.0 / Math.Abs(ion.Valence)) - 1),
            new("size", Math.Log(ion.AtomTotal) / 2),
            new("contraction", Family(ion.Centre) == "lanthanide" ? (ion.Centre.Number - 64) / 7.0 : 0),
        ];

    /// <summary>In Å.</summary>
    public static double Radius(Element element) => ElementTraitRow.Find(element.Symbol)?.Radius ?? OrdinaryRadius;

    public static double Heaviness(double weight) => Math.Log(weight / 50) / 1.5;

    public static double Polarity(Element element) =>
        double.IsNaN(element.Electronegativity) ? 0 : element.Electronegativity - 2;

    private static double Metalness(Element element) =>
        element.Kind switch
        {
            ElementKind.Metal => 0.5,
            ElementKind.Metalloid => 0.1,
            _ => -0.5,
        };

    public static string Charge(Part ion) => ((double)ion.Valence).Signed();

    /// <summary>The kind of an ion. The anions of the second period are each a kind of their own.</summary>
    public static string Class(Part ion)
    {
        if (ion.Element is { } element)
        {
            return ion.Valence < 0 && element.Period == 2 ? element.Symbol : Family(element);
        }

        if (ion.Valence > 0)
        {
            return "complex";
        }

        return (ion.Atoms.CountOf(Elements.O) > 0 ? "oxo" : "complex") + Charge(ion);
    }

    public static string Family(Element element) =>
        element.Number switch
        {
            Elements.H => "hydrogen",
            _ when element.IsLanthanide => "lanthanide",
            >= 89 and <= 103 => "actinide",
            _ => $"group-{element.Group.Text()}",
        };
}

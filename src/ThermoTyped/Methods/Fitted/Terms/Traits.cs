namespace ThermoTyped;

/// <summary>
/// What the fitted terms know of an element or an ion: numbers that vary smoothly, and the kinds it belongs to.
/// </summary>
internal static class Traits
{
    private const double OrdinaryRadius = 1.4;

    private static readonly (string Name, double Size)[]?[] Natures = new (string, double)[Elements.Capacity][];

    // Each is near zero for an ordinary element and about one at the extremes, so that they can share a prior.
    public static (string Name, double Size)[] SmoothTraits(Element element) =>
        [
            ("mass", Heaviness(element.Weight)),
            ("mass2", (Math.Pow(Heaviness(element.Weight), 2) / 2) - 0.25),
            ("polarity", Polarity(element)),
            ("polarity2", (Math.Pow(Polarity(element), 2) / 2) - 0.25),
            ("metal", Metalness(element)),
        ];

    /// <summary>The plain traits, and then those of the pure element.</summary>
    public static (string Name, double Size)[] Nature(Element element) =>
        Natures[element.Number] ??= FindNature(element);

    private static (string Name, double Size)[] FindNature(Element element)
    {
        var pure = ElementTraitRow.Find(element.Symbol);
        return
        [
            ("mass", Heaviness(element.Weight)),
            ("polarity", Polarity(element)),
            ("metal", Metalness(element)),
            ("volume", pure is null ? 0 : Math.Log(pure.MolarVolume / 14) / 0.7),
            ("melting", pure is null ? 0 : Math.Log((pure.MeltingPoint + 200) / 1340)),
            ("radius", (Radius(element) - OrdinaryRadius) / 0.5),
            ("place", pure is null ? 0 : (pure.MendeleevNumber - 52) / 35),
        ];
    }

    public static (string Name, double Size)[] SmoothTraits(Part ion) =>
        [
            .. SmoothTraits(ion.Centre),
            ("softness", (2.0 / Math.Abs(ion.Valence)) - 1),
            ("size", Math.Log(ion.AtomTotal) / 2),
            ("contraction", Family(ion.Centre) == "lanthanide" ? (ion.Centre.Number - 64) / 7.0 : 0),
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
            >= 57 and <= 71 => "lanthanide",
            >= 89 and <= 103 => "actinide",
            _ => $"group-{element.Group.Text()}",
        };
}

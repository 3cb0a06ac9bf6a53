using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>What a salt may leave behind and give off when it is heated.</summary>
internal static class DecompositionProducts
{
    private const string Steam = "H2O(g)";

    // The gases of each anion that leaves an oxide or the metal behind.
    private static readonly Dictionary<string, string[]> GasesOf = new()
    {
        ["CO3-2"] = ["CO2"],
        ["HCO3-"] = ["CO2", Steam],
        ["OH-"] = [Steam],
        ["SO4-2"] = ["SO2", "O2"],
        ["NO3-"] = ["NO2", "O2"],
        ["H-"] = ["H2"],
        ["O-2"] = [],
        ["O2-2"] = [],
    };

    // A metal, and its oxides by their atoms of metal and of oxygen.
    private static readonly (int Metal, int Oxygen)[] Residues =
    [
        (1, 0),
        (2, 1),
        (1, 1),
        (3, 4),
        (2, 3),
        (1, 2),
        (2, 5),
        (1, 3),
    ];

    // Many salts share their products, and a product that is met again has its curve already.
    private static readonly ConcurrentDictionary<string, Substance?> Known = new();

    public static bool IsHydrate(Substance salt) => CountOf(salt, "H2O") > 0;

    public static bool IsNitrate(Substance salt) => CountOf(salt, "NO3-") > 0 && !IsHydrate(salt);

    /// <param name="salt">It has a split into ions.</param>
    /// <param name="isTabulated">Whether a solid may be among the products.</param>
    public static IEnumerable<Substance[]> Of(Substance salt, Func<Substance, bool> isTabulated)
    {
        var candidates = IsHydrate(salt) ? OfHydrate(salt) : OfAnhydrous(salt);
        return from candidate in candidates
            where candidate.Gases.Length > 0
            where candidate.Solids.All(formula => Read(formula) is { } solid && isTabulated(solid))
            select candidate.Solids.Concat(candidate.Gases).Select(formula => Read(formula)!).ToArray();
    }

    private static Substance? Read(string formula) =>
        Known.GetOrAdd(formula, text => Substance.TryFromFormula(text, out var read, out _) ? read : null);

    private static double CountOf(Substance salt, string symbol) =>
        salt.Parts!.Where(term => term.Part.Symbol == symbol).Sum(term => term.Count);

    /// <summary>Each lower hydrate in steps of half a water, and the anhydrous salt.</summary>
    private static IEnumerable<(string[] Solids, string[] Gases)> OfHydrate(Substance hydrate)
    {
        const int MostSteps = 48;
        var dry = new Salt([.. hydrate.Parts!.Where(term => term.Part.Symbol != "H2O")], heavy: default).Formula;
        var waters = Enumerable
            .Range(0, MostSteps)
            .Select(halves => halves / 2.0)
            .TakeWhile(count => count < CountOf(hydrate, "H2O"));
        foreach (var count in waters)
        {
            yield return ([count == 0 ? dry : $"{dry}·{(count == 1 ? "" : count.AsCount())}H2O"], [Steam]);
        }
    }

    private static IEnumerable<(string[] Solids, string[] Gases)> OfAnhydrous(Substance salt)
    {
        var anions = salt.Parts!.Where(term => term.Part.Valence < 0).Select(term => term.Part.Symbol).ToList();
        var cations = salt.Parts!.Where(term => term.Part.Valence > 0).Select(term => term.Part).ToList();
        var metals = salt
            .Composition.Counts.Select(atom => Elements.Get(atom.Element))
            .Where(element => element.IsMetal)
            .ToList();
        var isStoichiometric = salt.Composition.Counts.All(atom => Limits.IsWhole(atom.Count));
        if (!anions.TrueForAll(GasesOf.ContainsKey) || metals.Count == 0 || !isStoichiometric)
        {
            yield break;
        }

        string[] gases = [.. anions.SelectMany(anion => GasesOf[anion]).Distinct()];
        if (metals is not [var metal])
        {
            // Each metal becomes its oxide, as in dolomite. An alkali metal would keep its anion instead.
            if (gases.Length > 0 && cations.Count == metals.Count && metals.TrueForAll(each => each.Group != 1))
            {
                yield return (
                    [.. cations.Select(cation => OxideOf(Elements.Get(cation.Atoms[0].Element), cation.Valence))],
                    gases
                );
            }
            yield break;
        }

        foreach (var (atoms, oxygen) in Residues)
        {
            var residue = Write(metal, atoms, oxygen);
            yield return ([residue], gases);
            yield return ([residue], [.. gases.Append("O2").Distinct()]);
        }

        // An alkali metal's salts stop halfway.
        if (metal.Group == 1 && anions is ["HCO3-"] or ["NO3-"])
        {
            yield return anions is ["NO3-"] ? ([$"{metal.Symbol}NO2"], ["O2"]) : ([$"{metal.Symbol}2CO3"], gases);
        }
    }

    private static string OxideOf(Element metal, int charge) =>
        charge % 2 == 0 ? Write(metal, 1, charge / 2) : Write(metal, 2, charge);

    private static string Write(Element metal, int atoms, int oxygen) =>
        metal.Symbol + (atoms == 1 ? "" : atoms.Text()) + (oxygen == 0 ? "" : "O") + (oxygen > 1 ? oxygen.Text() : "");
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// One word of a systematic name: an element, as in "diiron" or "iron(III)", or an ion, as in "dioxide".
/// </summary>
internal sealed record NameWord
{
    /// <summary>The prefix's count, if there is one.</summary>
    public double? Count { get; init; }

    /// <summary>Set where the word names an element, with or without its oxidation state.</summary>
    public Element? Element { get; init; }

    /// <summary>The atoms, as they stand in a formula.</summary>
    public string Formula { get; init; } = "";

    /// <summary>Null for an element whose state is not given.</summary>
    public int? Charge { get; init; }

    /// <summary>The name of its ion, without the prefix.</summary>
    public string Stem { get; init; } = "";

    public bool IsAnion => Charge < 0;

    public bool IsHydrogen => Element?.Number == Elements.H && !IsAnion;

    public bool IsPolyatomic => Element is null;

    /// <summary>Null if it is no word of a systematic name.</summary>
    public static NameWord? Read(string word)
    {
        if (ReadStem(word) is { } whole)
        {
            return whole;
        }

        return NameText
            .Multiplied(word)
            .Select(split => ReadStem(split.Stem) is { } stem ? stem with { Count = split.Count } : null)
            .FirstOrDefault(read => read is not null);
    }

    public static Element? ElementNamed(string name) =>
        Elements.All.Take(Elements.LastWeighable).FirstOrDefault(element => element.Name == name);

    private static NameWord? ReadStem(string word)
    {
        if (NameTables.IonWords.TryGetValue(word, out var symbol))
        {
            return OfIon(IonSymbol.Read(symbol).Value, word);
        }

        var open = word.IndexOf('(');
        var state = open > 0 && word[^1] == ')' ? OxidationStates.Read(word[(open + 1)..^1].ToUpperInvariant()) : null;
        var stem = state is null ? word : word[..open];
        if (ElementNamed(stem) is { } element)
        {
            return state is null or > 0
                ? new()
                {
                    Element = element,
                    Formula = element.Symbol,
                    Charge = state,
                    Stem = stem,
                }
                : null;
        }

        // As in sulfate(VI). A state that is not this anion's names another: chlorate(I) is the hypochlorite.
        var anion =
            state is not null && NameTables.IonWords.TryGetValue(stem, out symbol)
                ? IonSymbol.Read(symbol).Value
                : null;
        return anion is not null && StateOfCentre(anion) == state ? OfIon(anion, stem) : null;
    }

    private static NameWord OfIon(Part ion, string stem) =>
        new()
        {
            Element = ion.Element,
            Formula = ion.Formula,
            Charge = ion.Valence,
            Stem = stem,
        };

    /// <summary>The state of the first atom, if all the others are oxide or halide.</summary>
    private static double? StateOfCentre(Part anion)
    {
        var ligands = anion.Atoms.Skip(1).ToList();
        if (!ligands.All(atom => Elements.Get(atom.Element).IsOxygenOrHalogen))
        {
            return null;
        }

        var chargeOfLigands = ligands.Sum(atom => atom.Count * (atom.Element == Elements.O ? -2 : -1));
        return (anion.Valence - chargeOfLigands) / anion.Atoms[0].Count;
    }
}

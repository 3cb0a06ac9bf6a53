using System.Text.Json;
using System.Text.Json.Nodes;

namespace ThermoTyped;

/// <summary>A salt or a molecule is stored as its explicit split, and a composition as each element's count.</summary>
internal static class CompoundJson
{
    /// <summary>An ion's symbol says all that it is, so those of a user's own catalogue are read too.</summary>
    public static Salt ReadSalt(JsonElement json)
    {
        var (ions, heavy) = ReadSplit(json, symbol => IonIndex.FindBuiltIn(symbol) ?? IonSymbol.Read(symbol));
        return ions.Count == 0 ? default : Salt.AsGiven(ions.InSaltOrder(), heavy);
    }

    public static Molecule ReadMolecule(JsonElement json)
    {
        var (groups, heavy) = ReadSplit(json, GroupIndex.Find);
        return groups.Count == 0 ? default : Molecule.From(new Molecule([.. groups], heavy));
    }

    public static JsonNode Write(Composition composition) =>
        new JsonObject(composition.Atoms.Select(atom => new KeyValuePair<string, JsonNode?>(atom.Element, atom.Count)));

    public static Composition ReadComposition(JsonElement json)
    {
        var terms = json.EnumerateObject().Select(atom => $"{atom.Name}:{atom.Value.GetDouble().Exact()}");
        var (elements, heavy) = ReadSplit(string.Join(" ", terms), symbol => IonSymbol.Read(symbol));

        // Heavy hydrogen is listed beside the light, and counts as hydrogen too.
        AtomCount hydrogen = new(Elements.H, heavy.Deuterium + heavy.Tritium);
        return new(Elements.Merge([.. elements.Atoms(), hydrogen]), heavy);
    }

    private static (List<PartCount> Terms, HeavyHydrogen Heavy) ReadSplit(
        JsonElement json,
        Func<string, Result<Part>> find
    )
    {
        var (terms, heavy) = ReadSplit(json.GetString() ?? "", find);
        Refusal.ThrowIfAny(heavy.Check(terms.Atoms()));
        return (terms, heavy);
    }

    private static (List<PartCount> Terms, HeavyHydrogen Heavy) ReadSplit(
        string text,
        Func<string, Result<Part>> find
    ) => text.Length == 0 ? ([], default) : SplitNotation.ReadWithIsotopes(text, find).Value;
}

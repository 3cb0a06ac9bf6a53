using System.Text.Json;
using System.Text.Json.Nodes;

namespace ThermoTyped;

/// <summary>
/// A substance is stored as its name, and one of <c>smiles</c>, <c>groups</c>, <c>ions</c>, <c>atoms</c> and
/// <c>moles</c>. A named mixture has its name alone.
/// </summary>
internal static class SubstanceJson
{
    public static JsonNode Write(Substance substance)
    {
        var json = new JsonObject { ["name"] = substance.Name };
        if (substance.UsualMeltingPoint is null && substance != Substance.Unspecified)
        {
            var (key, content) = ContentOf(substance);
            json[key] = content;
        }

        if (substance.StatedPhase != StateOfMatter.None)
        {
            json["phase"] = substance.StatedPhase.Word();
        }

        if (substance.StatedForm is { } form)
        {
            json["form"] = form;
        }

        return json;
    }

    public static Substance Read(JsonElement json)
    {
        var name = TextOf(json, "name") ?? "";
        if (ReadContent(json) is not { } content)
        {
            return name.Length == 0 ? Substance.Unspecified : Substance.Parse(name);
        }

        var word = TextOf(json, "phase");
        var phase = Array.Find(
            [StateOfMatter.None, StateOfMatter.Solid, StateOfMatter.Liquid, StateOfMatter.Gas],
            state => state != StateOfMatter.None && state.Word() == word
        );
        var stored = content.As(name.Length > 0 ? name : content.Name, phase, TextOf(json, "form"));

        // If the name still reads as the same substance, that brings back the warnings of its reading.
        return Substance.TryParse(name, out var read, out _) && read == stored ? read : stored;
    }

    private static (string Key, JsonNode Content) ContentOf(Substance substance)
    {
        if (substance.IsMixture)
        {
            var parts = substance.Components.Select(part =>
                (JsonNode)new JsonObject { ["substance"] = Write(part.Substance), ["share"] = part.MoleFraction }
            );
            return ("moles", new JsonArray([.. parts]));
        }

        return substance switch
        {
            { Smiles: { } smiles } => ("smiles", smiles),
            { Molecule: { } molecule } => ("groups", molecule.ToString()),
            { Salt: { } salt } => ("ions", salt.ToString()),
            _ => ("atoms", CompoundJson.Write(substance.Composition)),
        };
    }

    private static Substance? ReadContent(JsonElement json)
    {
        foreach (var property in json.EnumerateObject())
        {
            var content = property.Value;
            switch (property.Name)
            {
                case "smiles":
                    return Substance.FromSmiles(content.GetString()!);
                case "groups":
                    return CompoundJson.ReadMolecule(content);
                case "ions":
                    return CompoundJson.ReadSalt(content);
                case "atoms":
                    return Substance.Unsplit(CompoundJson.ReadComposition(content));
                case "moles":
                    return Substance.Mix(MixtureBasis.Moles, content.EnumerateArray().Select(ReadComponent));
            }
        }

        return null;
    }

    private static (Substance Substance, double Share) ReadComponent(JsonElement json) =>
        (Read(json.GetProperty("substance")), json.GetProperty("share").GetDouble());

    private static string? TextOf(JsonElement json, string key) =>
        json.TryGetProperty(key, out var text) ? text.GetString() : null;
}

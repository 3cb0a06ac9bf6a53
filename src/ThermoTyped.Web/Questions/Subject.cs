namespace ThermoTyped.Web;

/// <summary>What the text of the main box stands for: a substance, an equation, or the components of a eutectic.</summary>
internal sealed record Subject
{
    /// <summary>The word that asks where some components melt lowest.</summary>
    public const string EutecticWord = "eutectic";

    public Substance? Substance { get; private init; }

    public Reaction? Reaction { get; private init; }

    public List<Substance>? Components { get; private init; }

    /// <summary>Why the text is none of those.</summary>
    public Refusal? Refusal { get; private init; }

    /// <summary>Null if nothing was understood.</summary>
    public string? Title =>
        Components is null ? Substance?.Name ?? Reaction?.ToString() : $"Eutectic of {string.Join(", ", Components)}";

    public static Subject Read(string text, bool isSmiles, Catalogue? names)
    {
        if (text.Trim().Length == 0)
        {
            return new();
        }

        if (text.TrimStart().StartsWith($"{EutecticWord} ", StringComparison.OrdinalIgnoreCase))
        {
            return OfEutectic(text.TrimStart()[EutecticWord.Length..].Trim(), isSmiles, names);
        }

        // In SMILES an equals sign is a bond.
        if (!isSmiles && CompoundArguments.IsEquation(text))
        {
            _ = Reaction.TryParse(text, out var reaction, out var fault, names);
            return new() { Reaction = reaction, Refusal = fault };
        }

        _ = CompoundArguments.TryRead(text, isSmiles, out var substance, out var refusal, names);
        return new() { Substance = substance, Refusal = refusal };
    }

    private static Subject OfEutectic(string list, bool isSmiles, Catalogue? names)
    {
        var components = new List<Substance>();
        foreach (
            var text in CompoundArguments.Components(
                list.StartsWith("of ", StringComparison.Ordinal) ? list[3..] : list
            )
        )
        {
            if (!CompoundArguments.TryRead(text, isSmiles, out var component, out var refusal, names))
            {
                return new() { Refusal = CompoundArguments.OfComponent(text, refusal) };
            }

            components.Add(component);
        }

        return new() { Components = components };
    }
}

namespace ThermoTyped.Web;

/// <summary>A text that can be read, and what to call the link to it.</summary>
internal sealed record Suggestion(string Label, string Text, bool IsSmiles = false);

/// <summary>What the page offers in place of text that it could not answer. Each is known to be readable.</summary>
internal static class Suggestions
{
    public static IEnumerable<Suggestion> For(string typed, bool isSmiles, Refusal refusal, Catalogue? names)
    {
        var text = typed.Trim();
        List<Suggestion> candidates = refusal.Suggestion is { } meant ? [new(meant, meant, isSmiles)] : [];
        if (refusal.Kind == RefusalKind.MissingInput)
        {
            candidates.Add(new("Shares by mass", $"{text} wt%"));
            candidates.Add(new("Shares by mole", $"{text} mol%"));
        }

        // What is named in the refusal of an equation or a list is only a part of that.
        var isOneSubstance =
            !CompoundArguments.IsEquation(text)
            && !text.StartsWith(Subject.EutecticWord, StringComparison.OrdinalIgnoreCase);
        if (isOneSubstance)
        {
            candidates.AddRange(Of(CompoundArguments.ChoicesOf(refusal)));
            candidates.AddRange(isSmiles ? [] : EutecticOf(text, names));
        }

        candidates.Add(new(isSmiles ? "Read it as a formula or a name" : "Read it as SMILES", text, !isSmiles));
        return candidates
            .DistinctBy(candidate => (candidate.Text, candidate.IsSmiles))
            .Where(candidate => Subject.Read(candidate.Text, candidate.IsSmiles, names).Title is not null);
    }

    public static IEnumerable<Suggestion> Of(IEnumerable<string> texts) =>
        texts
            .Where(text => CompoundArguments.TryRead(text, isSmiles: false, out _, out _))
            .Select(text => new Suggestion(text, text));

    /// <summary>For a list of components with no shares.</summary>
    private static Suggestion[] EutecticOf(string list, Catalogue? names)
    {
        var text = $"{Subject.EutecticWord} {list}";
        var isCovered =
            Subject.Read(text, isSmiles: false, names).Components is [_, _, ..] components
            && EutecticQuery.Covers(components);
        return isCovered ? [new("Their eutectic", text)] : [];
    }
}

namespace ThermoTyped.Web;

/// <summary>A link to another question.</summary>
internal sealed record Suggestion(string Label, string Address);

/// <summary>What the page offers in place of text that it could not read. Each is known to work.</summary>
internal static class Suggestions
{
    public static IEnumerable<Suggestion> For(Question question, Refusal refusal)
    {
        var text = question.Subject.Trim();
        var isSmiles = question.IsSmiles;
        List<(string Label, string Text, bool IsSmiles)> candidates = [];
        if (refusal.Suggestion is { } meant)
        {
            candidates.Add((meant, meant, isSmiles));
        }

        if (refusal.Kind == RefusalKind.MissingInput)
        {
            candidates.Add(("Shares by mass", $"{text} wt%", false));
            candidates.Add(("Shares by mole", $"{text} mol%", false));
        }

        candidates.Add((isSmiles ? "Read it as a formula or a name" : "Read it as SMILES", text, !isSmiles));
        return candidates
            .Where(candidate => CompoundArguments.TryRead(candidate.Text, candidate.IsSmiles, out _, out _))
            .Select(candidate => new Suggestion(
                candidate.Label,
                question.About(candidate.Text, candidate.IsSmiles).Address
            ));
    }
}

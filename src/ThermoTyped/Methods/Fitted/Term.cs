namespace ThermoTyped;

/// <summary>
/// How much a compound has of one row of a fitted table. Terms of one kind share a prior width.
/// Users' tables are keyed by these names, so a name keeps its meaning for ever; new kinds may be added.
/// </summary>
internal readonly record struct Term(string Kind, string Name, double Amount)
{
    /// <summary>
    /// Whether it counts one of the compound's own elements, ions or groups, as against a trend or a pair.
    /// </summary>
    public bool IsPiece => Kind is "element" or "ion" or "complex" or "group";

    /// <summary>A piece's symbol, which follows the kind in its name.</summary>
    public string Symbol => Name.Split(' ')[1];
}

/// <summary>Collects a compound's terms, adding up those of one name.</summary>
internal sealed class TermList(string suffix = "")
{
    private readonly OrderedDictionary<string, (string Kind, double Amount)> _terms = new(capacity: 200);

    public void Add(string kind, string detail, double amount)
    {
        var name = $"{kind} {detail}{suffix}";
        _terms[name] = (kind, _terms.GetValueOrDefault(name).Amount + amount);
    }

    /// <summary>A pair is the same whichever side is named first.</summary>
    public void AddPair(string kind, string first, string second, double amount) =>
        Add(kind, string.CompareOrdinal(first, second) <= 0 ? $"{first} {second}" : $"{second} {first}", amount);

    public Term[] ToArray() =>
        [
            .. _terms
                .Where(term => Math.Abs(term.Value.Amount) > 1e-12)
                .Select(term => new Term(term.Value.Kind, term.Key, term.Value.Amount)),
        ];
}

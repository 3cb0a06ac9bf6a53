namespace ThermoTyped;

/// <summary>Terms that are named as they are worked out. A <see cref="TermTally"/> adds up those of one name.</summary>
/// <param name="suffix">Ends every name.</param>
internal sealed class TermList(string suffix = "")
{
    private readonly List<Term> _terms = [];

    public void Add(string kind, string detail, double amount) =>
        _terms.Add(new(TermName.Of(kind, detail + suffix), amount));

    /// <summary>A pair is the same whichever side is named first.</summary>
    public void AddPair(string kind, string first, string second, double amount) =>
        Add(kind, string.CompareOrdinal(first, second) <= 0 ? $"{first} {second}" : $"{second} {first}", amount);

    /// <summary>A name may occur several times.</summary>
    public Term[] ToArray() => _terms.FindAll(term => Term.Counts(term.Amount)).ToArray();
}

using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>
/// Remembers the terms that one unit of an element, an ion or a pair of them adds, so that a compound only scales and
/// adds up what is known. Few of the possible pairs ever occur, so each is worked out when it is first met.
/// </summary>
internal static class TermCache
{
    public static Func<Element, Term[]> PerElement(Action<TermList, Element> add)
    {
        var ofPair = PerElementPair((terms, element, _) => add(terms, element));
        return element => ofPair(element, element);
    }

    public static Func<Part, Term[]> PerIon(Action<TermList, Part> add)
    {
        var ofPair = PerIonPair((terms, ion, _) => add(terms, ion));
        return ion => ofPair(ion, ion);
    }

    public static Func<Element, Element, Term[]> PerElementPair(Action<TermList, Element, Element> add) =>
        Remember(add, element => element.Hash);

    // Names hold an ion's symbol, which a user's catalogue may spell otherwise than ours.
    public static Func<Part, Part, Term[]> PerIonPair(Action<TermList, Part, Part> add) =>
        Remember(add, ion => ion.SymbolKey);

    private static Func<T, T, Term[]> Remember<T>(Action<TermList, T, T> add, Func<T, ulong> keyOf)
    {
        var known = new ConcurrentDictionary<ulong, Term[]>();
        return (first, second) =>
        {
            var key = Keys.Scramble(keyOf(first)) ^ keyOf(second);
            if (known.TryGetValue(key, out var kept))
            {
                return kept;
            }

            var terms = new TermList();
            add(terms, first, second);
            return known.GetOrAdd(key, terms.ToArray());
        };
    }
}

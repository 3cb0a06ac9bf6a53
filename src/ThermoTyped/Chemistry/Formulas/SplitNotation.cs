using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>An explicit split, such as <c>Ca+2:1 Al+3:2 O-2:4</c> or <c>CH3:2 CH2:4</c>.</summary>
internal static class SplitNotation
{
    /// <summary>True if a colon is followed by a whole count, which tells a split from the adduct CaSO4:2H2O.</summary>
    public static bool Matches(string text)
    {
        var colon = text.IndexOf(':');
        if (colon <= 0)
        {
            return false;
        }

        var wordAfterColon = text[(colon + 1)..].Split(null)[0];
        return Wording.TryNumber(wordAfterColon, out _);
    }

    public static string Write(IEnumerable<PartCount> terms) =>
        string.Join(" ", terms.Select(term => $"{term.Part.Symbol}:{term.Count.Exact()}"));

    /// <summary>Reads terms parted by white space, and adds up those of one ion or group.</summary>
    public static Result<List<PartCount>> Read(string text, Func<string, Result<Part>> find)
    {
        if (Limits.CheckText(text, "split") is { } tooLong)
        {
            return tooLong;
        }

        var terms = new List<PartCount>();
        var position = 0;
        foreach (var word in text.Split(null))
        {
            if (word.Length > 0)
            {
                if (!ReadTerm(word, position, find).TryGet(out var term, out var refusal))
                {
                    return refusal;
                }

                terms.Merge(term.Part, term.Count);
            }

            position += word.Length + 1;
        }

        return terms.CheckCounts() is { } tooMany ? tooMany : terms;
    }

    /// <summary>
    /// Whether a split is into groups and not ions. The first term tells, since only neutral metals and ligands share a
    /// symbol with a group.
    /// </summary>
    public static bool IsOfGroups(string text) => GroupIndex.Find(text.TrimStart().Split(':')[0]).Refusal is null;

    /// <summary>Reads groups, whose bonds must all join up.</summary>
    public static Result<List<PartCount>> ReadGroups(string text) =>
        Read(text, GroupIndex.Find)
            .Then<List<PartCount>>(groups => Skeleton.Of(groups).Check() is { } openBonds ? openBonds : groups);

    /// <summary>Reads ions. The entries D:n and T:n say how many of their hydrogens are heavy.</summary>
    public static Result<Formula> ReadIons(string text, IonIndex index, bool allowUnbalanced)
    {
        if (!ReadWithIsotopes(text, symbol => FindIon(symbol, index)).TryGet(out var split, out var refusal))
        {
            return refusal;
        }

        var (terms, heavy) = split;
        if (heavy.Check(terms.Atoms()) is { } tooHeavy)
        {
            return tooHeavy;
        }

        var charge = terms.Valence();
        if (!allowUnbalanced && !Limits.IsZero(charge))
        {
            return Limits.NetCharge(charge);
        }

        return new Formula { Ions = terms.InSaltOrder(), Heavy = heavy };
    }

    /// <summary>Reads terms, and takes the entries D:n and T:n out of them.</summary>
    public static Result<(List<PartCount> Terms, HeavyHydrogen Heavy)> ReadWithIsotopes(
        string text,
        Func<string, Result<Part>> find
    )
    {
        if (
            !Read(text, symbol => symbol is "D" or "T" ? Isotope(symbol) : find(symbol))
                .TryGet(out var terms, out var refusal)
        )
        {
            return refusal;
        }

        var atoms = terms.Atoms();
        var heavy = new HeavyHydrogen(atoms.CountOf(Elements.Deuterium), atoms.CountOf(Elements.Tritium));
        terms.RemoveAll(term => term.Part.Element?.Number >= Elements.Deuterium);
        return (terms, heavy);
    }

    private static Part Isotope(string symbol) =>
        new(symbol, symbol, 0, [Elements.Find(symbol), 1], 0, SplitRules.None);

    private static Result<PartCount> ReadTerm(string word, int position, Func<string, Result<Part>> find)
    {
        var colon = word.LastIndexOf(':');
        if (colon <= 0 || !Wording.TryNumber(word[(colon + 1)..], out var count))
        {
            return Refusal.At(position, $"{word.Quoted()} is not a symbol, a colon and a count, as in Ca+2:1");
        }

        var part = find(word[..colon]);
        if ((part.Refusal ?? Limits.CheckCount(part.Value.Symbol, count)) is { } fault)
        {
            return fault.InContext($"In {word.Quoted()}: ", position, fault.Suggestion);
        }

        return new PartCount(part.Value, count);
    }

    private static Result<Part> FindIon(string symbol, IonIndex index)
    {
        if (IonIndex.FindBuiltIn(symbol) is { } builtIn)
        {
            return builtIn;
        }

        if (!IonSymbol.Read(symbol).TryGet(out var ion, out var refusal))
        {
            return refusal;
        }

        return index.Find(ion.Key) is { } known ? known : RefuseUnknown(ion, index);
    }

    private static Refusal RefuseUnknown(Part ion, IonIndex index)
    {
        // Ca2+ is how most people write Ca+2.
        var symbol = ion.Symbol;
        var swapped = symbol.Length > 2 ? $"{symbol[..^2]}{symbol[^1]}{symbol[^2]}" : symbol;
        var similar = index
            .All.Where(other => !other.Has(SplitRules.Artefact))
            .Where(other => other.AtomHash == ion.AtomHash || other.Symbol == swapped)
            .Select(other => other.Symbol)
            .ToList();
        var refusal = new Refusal(RefusalKind.NotCovered, $"The catalogue has no ion {symbol}.");
        return similar.Count > 0 ? refusal.Suggesting(similar.Listed("or")) : refusal;
    }
}

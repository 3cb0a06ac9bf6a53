using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>An explicit split, such as <c>Ca+2:1 Al+3:2 O-2:4</c> or <c>CH3:2 CH2:4</c>.</summary>
internal static class SplitNotation
{
    /// <summary>True if a colon is followed by a whole count, which tells a split from the adduct CaSO4:2H2O.</summary>
    public static bool Matches(string text)
    {
        var colon = text.IndexOf(':');
        return colon > 0 && Wording.TryNumber(text[(colon + 1)..].Split(null)[0], out _);
    }

    public static string Write(IEnumerable<PartCount> terms) =>
        string.Join(" ", terms.Select(term => $"{term.Part.Symbol}:{term.Count.Exact()}"));

    public static Result<List<PartCount>> Read(string text, Func<string, Result<Part>> find)
    {
        if (Limits.CheckText(text, "split") is { } refusal)
        {
            return refusal;
        }

        var terms = new List<PartCount>();
        var position = 0;
        foreach (var token in text.Split(null))
        {
            var colon = token.LastIndexOf(':');
            if (token.Length > 0)
            {
                if (colon <= 0 || !Wording.TryNumber(token[(colon + 1)..], out var count))
                {
                    return Refusal.At(position, $"{token.Quoted()} is not a symbol, a colon and a count, as in Ca+2:1");
                }

                if (
                    !find(token[..colon]).TryGet(out var part, out var unknown)
                    || (unknown = Limits.CheckCount(part.Symbol, count)) is not null
                )
                {
                    return new Refusal(
                        unknown.Kind,
                        $"In {token.Quoted()}: {unknown.Message}",
                        position,
                        unknown.Suggestion
                    );
                }

                terms.Merge(part, count);
            }

            position += token.Length + 1;
        }

        return terms.CheckCounts() is { } tooMany ? tooMany : terms;
    }

    /// <summary>Reads ions. The entries D:n and T:n say how many of their hydrogens are heavy.</summary>
    public static Result<Formula> ReadIons(string text, IonIndex index, bool allowUnbalanced) =>
        Read(text, symbol =>
                symbol is "D" or "T"
                    ? new Part(symbol, symbol, 0, [Elements.Find(symbol), 1], 0, SplitRules.None)
                    : FindIon(symbol, index)
            )
            .Then<Formula>(terms =>
            {
                var atoms = terms.Atoms();
                var heavy = new HeavyHydrogen(atoms.CountOf(Elements.Deuterium), atoms.CountOf(Elements.Tritium));
                terms.RemoveAll(term => term.Part.Element?.Number >= Elements.Deuterium);
                return heavy.Check(terms.Atoms()) is { } refusal ? refusal
                    : !allowUnbalanced && !Limits.IsZero(terms.Valence()) ? Limits.NetCharge(terms.Valence())
                    : new Formula { Ions = terms.InSaltOrder(), Heavy = heavy };
            });

    public static Result<Part> FindIon(string symbol, IonIndex index) =>
        IonIndex.FindBuiltIn(symbol)
        ?? IonSymbol
            .Read(symbol)
            .Then<Part>(ion =>
            {
                if (index.Find(ion.Key) is { } known)
                {
                    return known;
                }

                // Ca2+ is how most people write Ca+2.
                var refusal = new Refusal(RefusalKind.NotCovered, $"The catalogue has no ion {symbol}.");
                var swapped = symbol.Length > 2 ? $"{symbol[..^2]}{symbol[^1]}{symbol[^2]}" : symbol;
                var near = index
                    .All.Where(other =>
                        !other.Has(SplitRules.Artefact) && (other.AtomHash == ion.AtomHash || other.Symbol == swapped)
                    )
                    .ToList();
                return near.Count > 0 ? refusal.Suggesting(near.Select(other => other.Symbol).Listed("or")) : refusal;
            });
}

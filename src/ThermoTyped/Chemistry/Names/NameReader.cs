using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>Finds what a name stands for: in the table of everyday names, else from its words, else among the
/// tabulated substances.</summary>
internal static class NameReader
{
    public const int MaxLength = 200;

    /// <summary>The meaning, or why the name has no one meaning. Null if the text is no name that is known.</summary>
    public static Result<Meaning>? Read(string text)
    {
        var name = text.Trim();
        if (name.Length > MaxLength)
        {
            return null;
        }

        if (CasNumber.In(name) is { } number)
        {
            return CasNumber.Read(number);
        }

        return ReadWhole(name) ?? ReadAbbreviatedSalt(name) ?? BracketedName.Read(name);
    }

    /// <summary>Reads a name in text that may also be a formula. Null if it is one: TiN is no name for tin.</summary>
    public static Result<Meaning>? ReadUnlessFormula(string text)
    {
        var name = text.Trim();
        var isAsListed =
            NameTables.Everyday.TryGetValue(NameText.Key(name), out var listed)
            && NameText.WithoutSeparators(listed.Spelling) == NameText.WithoutSeparators(name);
        if (isAsListed)
        {
            return Read(name);
        }

        // An abbreviation of two letters counts only as it is listed, since ca may be calcium.
        var isTooShort = name.Length <= 2;
        if (isTooShort || Read(name) is not { } meaning || NameTables.CommonSpellingOf(name) is not null)
        {
            return null;
        }

        var hasFormulasCase = name.Any(IsLower) && ReadAbbreviatedSalt(name) is null;
        if (hasFormulasCase && FormulaReader.Read(name, IonIndex.BuiltIn).Refusal is null)
        {
            return null;
        }

        return meaning;
    }

    /// <summary>Reads a name that has no bracket behind it.</summary>
    public static Result<Meaning>? ReadWhole(string name)
    {
        if (ReadListed(name) is { } listed)
        {
            return listed;
        }

        var systematic = SystematicName.Read(NameText.Plain(name));
        if (systematic is { Refusal: null } formula)
        {
            return new Meaning(MeaningKind.Formula, formula.Value);
        }

        // A handbook's "iron carbide" is one of several, and so is only suggested.
        var tabulated = NameTables.Tabulated.TryGetValue(NameText.KeyWithLocantsFirst(name), out var found)
            ? found.Meaning
            : null;
        if (systematic?.Refusal is { } open)
        {
            return tabulated is { Kind: MeaningKind.Formula } ? open.Suggesting(tabulated.Text) : open;
        }

        return tabulated is null ? null : (Result<Meaning>?)tabulated;
    }

    public static Result<Meaning>? ReadListed(string name) =>
        NameTables.Everyday.TryGetValue(NameText.Key(name), out var listed)
            ? Accept(name, listed.Meaning)
            : (Result<Meaning>?)null;

    private static Result<Meaning> Accept(string name, Meaning meaning) =>
        meaning.Kind switch
        {
            MeaningKind.Open => RefuseOpen(name, meaning.Text),
            MeaningKind.Anion => new Refusal(
                RefusalKind.Unbalanced,
                $"{name.Quoted()} is an abbreviation for an anion. Name its salt, as in Li{name}.",
                position: 0
            ).Offering([$"Li{name}"]),
            _ => meaning,
        };

    /// <summary>The table puts each text that may be tried instead between backticks.</summary>
    private static Refusal RefuseOpen(string name, string meaning)
    {
        var pieces = meaning.Split('`');
        var refusal = new Refusal(RefusalKind.Ambiguous, $"{name.Quoted()} is {string.Concat(pieces)}.", position: 0);
        return refusal.Offering(pieces.Where((_, place) => place % 2 == 1));
    }

    /// <summary>Reads LiTFSI, Li-FSI and Zn(OTf)2.</summary>
    private static Result<Meaning>? ReadAbbreviatedSalt(string name)
    {
        for (var length = Math.Min(2, name.Length - 1); length > 0; length--)
        {
            var symbol = char.ToUpperInvariant(name[0]) + name[1..length].ToLowerInvariant();
            var rest = name[length..];
            var close = rest.IndexOf(')');
            var isCounted = rest[0] == '(' && close > 0;
            var abbreviation = NameText.Key(isCounted ? rest[1..close] : rest);
            var isAnion =
                NameTables.Everyday.TryGetValue(abbreviation, out var listed)
                && listed.Meaning.Kind == MeaningKind.Anion;
            if (isAnion && Elements.Find(symbol) is > 0 and <= Elements.LastWeighable)
            {
                var anion = listed!.Meaning.Text;
                return new Meaning(
                    MeaningKind.Formula,
                    isCounted ? $"{symbol}[{anion}]{rest[(close + 1)..]}" : symbol + anion
                );
            }
        }

        return null;
    }
}

using System.Diagnostics.CodeAnalysis;

namespace ThermoTyped.Queries;

/// <summary>Compounds that are typed as arguments, for which a front end needs more than Substance.Parse.</summary>
internal static class CompoundArguments
{
    /// <summary>One compound for each word, unless the words together are a name that a shell has cut apart.</summary>
    public static List<Substance> Read(string[] words, MixtureBasis? basis, Catalogue? ions, bool allowsUnbalanced)
    {
        var joined = string.Join(" ", words);
        var isOneName =
            words.Length > 1
            && NameReader.Read(joined) is not null
            && words.Any(word => !Composition.TryParse(word, out _, out _));
        return isOneName
            ? [Substance.FromName(joined)]
            : [.. words.Select(text => Parse(text, basis, ions, allowsUnbalanced).Value)];
    }

    /// <summary>Whether a text is meant as an equation. CH2=CH2 is a compound, whatever sign it holds.</summary>
    public static bool IsEquation(string text) =>
        EquationText.HasArrow(text) && !Substance.TryParse(text, out _, out _, MixtureBasis.Moles);

    /// <summary>One reaction for each word, unless the words together are an equation that a shell has cut apart.</summary>
    public static List<Reaction> ReadEquations(string[] words, Catalogue? ions)
    {
        var isCutApart = words.Count(IsEquation) == 1;
        return [.. (isCutApart ? [string.Join(" ", words)] : words).Select(equation => Reaction.Parse(equation, ions))];
    }

    /// <summary>Reads as Substance.Parse does, and also an explicit split with a net charge if that is allowed.</summary>
    public static Result<Substance> Parse(string text, MixtureBasis? basis, Catalogue? ions, bool allowsUnbalanced)
    {
        if (Substance.TryParse(text, out var substance, out var refusal, basis, ions))
        {
            return substance;
        }

        return allowsUnbalanced && Substance.TryFromSplit(text, out var split, out _, allowUnbalanced: true, ions)
            ? split
            : refusal;
    }

    /// <summary>
    /// Reads one compound. What no method would estimate, such as a mistyped salt, is refused at once.
    /// </summary>
    public static bool TryRead(
        string text,
        bool isSmiles,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out Refusal? refusal,
        Catalogue? names = null
    )
    {
        _ = isSmiles
            ? Substance.TryFromSmiles(text, out var read, out refusal)
            : Substance.TryParse(text, out read, out refusal, basis: null, names);
        refusal ??= read!.InputError;
        substance = refusal is null ? read : null;
        return refusal is null;
    }

    /// <summary>
    /// The components in a text such as "LiCl KCl", "LiCl-KCl" or "lauric acid, myristic acid". Names of several words
    /// need the commas.
    /// </summary>
    public static string[] Components(string text)
    {
        string[] between = [", ", ";", " + ", " and "];
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        if (between.Any(text.Contains))
        {
            return text.Split(between, Tidily);
        }

        return text.Trim().Split(text.Trim().Contains(' ') ? ' ' : '-', Tidily);
    }

    /// <summary>The refusal of one text of a list, as that of the list.</summary>
    public static Refusal OfComponent(string text, Refusal refusal) =>
        new(refusal.Kind, $"In {text.Quoted()}: " + refusal.Reason) { TextFault = TextFault.None };

    /// <summary>The position of the character that is to blame. Null if the text is refused as a whole.</summary>
    public static int? PlaceOf(Refusal refusal) => refusal.TextFault == TextFault.None ? null : refusal.Position;

    /// <summary>What the reader mended or doubted, such as the formula that a name was taken for.</summary>
    public static IReadOnlyList<string> NotesOn(Substance substance) => substance.ReadingWarnings.Texts();

    /// <summary>The other texts that may have been meant.</summary>
    public static IEnumerable<string> OtherReadings(Substance substance) =>
        substance.ReadingWarnings.Select(warning => warning.OtherReading).OfType<string>();

    /// <summary>The texts that a refusal tells the user to try.</summary>
    public static IEnumerable<string> ChoicesOf(Refusal refusal) => refusal.Reason.Choices;

    /// <summary>Text that is known to be a mixture. Null if nothing says what its shares measure.</summary>
    public static Substance? ReadMixture(string text, MixtureBasis? basis, Catalogue? ions)
    {
        var mixture = Substance.ReadAsMixture(text, basis, ions)
            ?? throw new InputException(
                $"{text.Quoted()} is not components with their shares, as in NaNO3:60 KNO3:40."
            );
        return mixture.Refusal?.Kind == RefusalKind.MissingInput ? null : mixture.Value;
    }
}

namespace ThermoTyped.Queries;

/// <summary>Compounds that are typed as arguments, for which a front end needs more than Substance.Parse.</summary>
internal static class CompoundArguments
{
    /// <summary>One compound for each word, unless the words together are a name that a shell has cut apart.</summary>
    public static List<Substance> Read(string[] words, MixtureBasis? basis, Catalogue? ions)
    {
        var joined = string.Join(" ", words);
        var isOneName =
            words.Length > 1
            && NameReader.Read(joined) is not null
            && words.Any(word => !Composition.TryParse(word, out _, out _));
        return isOneName ? [Substance.FromName(joined)] : [.. words.Select(text => Substance.Parse(text, basis, ions))];
    }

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

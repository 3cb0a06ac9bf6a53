namespace ThermoTyped.Chemistry;

/// <summary>The spelling of names: letter case, British and American forms, and the prefixes that count.</summary>
internal static class NameText
{
    private static readonly (string Other, string Ours)[] Variants =
    [
        ("sulph", "sulf"),
        ("aluminum", "aluminium"),
        ("cesium", "caesium"),
        ("haem", "hem"),
    ];

    // Longest first, so that hexadeca is not taken for hexa.
    private static readonly (string Prefix, double Count)[] Multipliers =
    [
        ("hemipenta", 2.5),
        ("hemihepta", 3.5),
        ("tetradeca", 14),
        ("pentadeca", 15),
        ("heptadeca", 17),
        ("hexadeca", 16),
        ("octadeca", 18),
        ("trideca", 13),
        ("undeca", 11),
        ("dodeca", 12),
        ("sesqui", 1.5),
        ("tetra", 4),
        ("penta", 5),
        ("hepta", 7),
        ("hemi", 0.5),
        ("mono", 1),
        ("hexa", 6),
        ("octa", 8),
        ("nona", 9),
        ("deca", 10),
        ("tri", 3),
        ("di", 2),
    ];

    /// <summary>In lower case, in one spelling, and with single plain spaces.</summary>
    public static string Plain(string name)
    {
        var words = name.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Variants.Aggregate(string.Join(" ", words), (text, variant) =>
            text.Replace(variant.Other, variant.Ours)
        );
    }

    /// <summary>A key that every way to space or hyphenate a name shares: NMC811, nmc-811 and NMC 811.</summary>
    public static string Key(string name) => WithoutSeparators(Plain(name));

    /// <summary>A key that but-1-ene and 1-butene share, as do n-nonane and nonane.</summary>
    public static string KeyWithLocantsFirst(string name)
    {
        var plain = Plain(name);
        var parts = (plain.StartsWith("n-", StringComparison.Ordinal) ? plain[2..] : plain).Split('-').ToList();
        if (parts is [.., var stem, var locants, var ending] && IsLocants(locants) && IsEnding(ending))
        {
            // The locants go before the chain, and so behind its substituents: 2-methyl-2-butene.
            var substituents = stem.LastIndexOf("yl", StringComparison.Ordinal) is >= 0 and var at ? at + 2 : 0;
            parts = [.. parts.Take(parts.Count - 3), stem[..substituents], locants, stem[substituents..], ending];
        }

        return WithoutSeparators(string.Concat(parts));

        static bool IsLocants(string part) => part.Length > 0 && part.All(c => char.IsDigit(c) || c == ',');

        static bool IsEnding(string part) =>
            part is "ene" or "yne" or "ol" or "one" or "diene" or "diol" or "thiol" or "diamine";
    }

    public static string WithoutSeparators(string name) =>
        new([
            .. name.Where(c =>
                !char.IsWhiteSpace(c) && c is not ('-' or '‐' or '‑' or '–' or '\'' or '’' or '®' or '™')
            ),
        ]);

    /// <summary>
    /// Each way to read a word as a multiplier and a rest. Before an o, pentoxide has dropped a vowel.
    /// </summary>
    public static IEnumerable<(double Count, string Stem)> Multiplied(string word)
    {
        foreach (var (prefix, count) in Multipliers)
        {
            var elided = prefix[..^1];
            if (word.StartsWith(prefix, StringComparison.Ordinal))
            {
                yield return (count, word[prefix.Length..]);
            }

            if (prefix[^1] is 'a' or 'o' && word.StartsWith($"{elided}ox", StringComparison.Ordinal))
            {
                yield return (count, word[elided.Length..]);
            }
        }
    }

    public static IEnumerable<string> WithEachMultiplier(string word) =>
        Multipliers.Select(multiplier => multiplier.Prefix + word);
}

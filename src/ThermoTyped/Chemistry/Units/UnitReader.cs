namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds which of some units a text spells. J/(mol K), J/mol/K, J/mol-K, J K⁻¹ mol⁻¹ and j_mol_k are all one. Every sign
/// in the text must have its place in that unit.
/// </summary>
internal sealed class UnitReader
{
    // These only stand between the factors, or before a degree.
    private static readonly string[] Fillers = [.. " _.,()[]°".Select(char.ToString), "degrees", "degree", "deg"];

    private readonly Dictionary<string, Unit> _byFactors = [];

    // The longest come first, so that kg is never taken for K g.
    private readonly Word[] _words;

    // Every cell of a column has the same unit.
    private Found? _last;

    public UnitReader(Unit[] units)
    {
        foreach (var unit in units)
        {
            _byFactors.Add(KeyOf(unit.Factors), unit);
        }

        Word[] signs =
        [
            new("/", Role.Line),
            new("per", Role.Line),
            new("·", Role.Times),
            new("*", Role.Times),
            new("×", Role.Times),
            new("-", Role.Hyphen),
            .. Fillers.Select(filler => new Word(filler, Role.Filler)),
        ];
        var factors = units
            .SelectMany(unit => unit.Factors)
            .GroupBy(factor => factor.Symbol, (_, same) => same.First());
        _words = [.. factors.SelectMany(WordsFor).Concat(signs).OrderByDescending(word => word.Text.Length)];
    }

    private enum Role
    {
        Factor,

        /// <summary>A factor with a negative power, such as mol-1.</summary>
        Inverse,

        /// <summary>The line of a fraction.</summary>
        Line,
        Times,
        Hyphen,
        Filler,
    }

    /// <summary>Null if the text is none of the units.</summary>
    public Unit? Find(string text)
    {
        if (_last is { } last && last.Text == text)
        {
            return last.Unit;
        }

        var spaced = string.Concat(Typography.Plain(text).Select(c => char.IsWhiteSpace(c) ? ' ' : c));

        // Only in this letter case can kmol be a kelvin and a mole.
        var unit = FindAsWritten(spaced) ?? FindAsWritten(spaced.Replace("Kmol", "K mol"));
        _last = new(text, unit);
        return unit;
    }

    private static string KeyOf(IReadOnlyList<Unit> factors)
    {
        var below = factors.Skip(1).Select(factor => factor.Symbol).OrderBy(symbol => symbol, StringComparer.Ordinal);
        return $"{factors[0].Symbol}/{string.Join("/", below)}";
    }

    private static IEnumerable<Word> WordsFor(Unit factor)
    {
        foreach (var spelling in factor.Spellings)
        {
            var (stem, power) = char.IsDigit(spelling[^1]) ? (spelling[..^1], spelling[^1]) : (spelling, '1');
            string[] plain = power == '1' ? [stem] : [spelling, $"{stem}^{power}", $"{stem}**{power}"];
            string[] inverse =
            [
                $"-{power}",
                $"^-{power}",
                $"^(-{power})",
                $"^{{-{power}}}",
                $"**-{power}",
                $"_{power}",
            ];
            foreach (var text in plain)
            {
                yield return new(text, Role.Factor, factor);
            }

            foreach (var ending in inverse)
            {
                yield return new(stem + ending, Role.Inverse, factor);
            }
        }
    }

    /// <summary>Whether the first factor stands above the line, and every other one below it.</summary>
    private static bool IsFraction(List<Word> words)
    {
        var endsInFactor = words is [{ Role: Role.Factor }, ..] && words[^1].Factor is not null;
        var beforeLine = words.Skip(1).TakeWhile(word => word.Role != Role.Line).ToList();
        var hasBareFactor = beforeLine.Exists(word => word.Role == Role.Factor);

        // A column's name has no room for the line, as in cp_J_mol_K.
        var lineIsImplied = !words.Exists(word => word.Role is Role.Line or Role.Times);
        return endsInFactor && (!hasBareFactor || lineIsImplied);
    }

    private Unit? FindAsWritten(string text)
    {
        var words = new List<Word>();
        for (var at = 0; at < text.Length; )
        {
            if (Array.Find(_words, word => word.StandsAt(text, at)) is not { } next)
            {
                return null;
            }

            words.Add(next);
            at += next.Text.Length;
        }

        words.RemoveAll(word => word.Role == Role.Filler);
        var factors = words.Select(word => word.Factor).OfType<Unit>().ToList();
        return IsFraction(words) && _byFactors.TryGetValue(KeyOf(factors), out var unit) ? unit : null;
    }

    private sealed record Found(string Text, Unit? Unit);

    private sealed record Word(string Text, Role Role, Unit? Factor = null)
    {
        private readonly StringComparison _comparison = Text.Any(char.IsUpper)
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;

        public bool StandsAt(string text, int at) => text.AsSpan(at).StartsWith(Text.AsSpan(), _comparison);
    }
}

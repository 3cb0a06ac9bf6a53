using System.Text.RegularExpressions;

namespace ThermoTyped.Chemistry;

/// <summary>A component's text, where that starts, and its share.</summary>
internal readonly record struct WrittenShare(string Component, int Position, double Share);

/// <summary>
/// A mixture as people write it, cut into its components and their shares. The components are still text.
/// </summary>
internal sealed class MixtureText
{
    // Percentages that were rounded may miss 100 by this much.
    private const double RoundingOfPercentages = 1.5;

    // The pieces of the patterns. A gap never gives spaces back, or a long one would be tried in countless ways.
    private const string Gap = @"(?>\s*)";
    private const string Number = @"(?<share>(?>(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?))";
    private const string Share = $"{Number}(?:{Gap}%)?";
    private const string ShareList = $"{Share}(?>(?:{Gap}[-:/,;+]{Gap}{Share})+)";
    private const string Basis = "(?<basis>mol(?:es?|ar)?|at(?:om(?:ic|s)?)?|wt|weight|mass|w/w|vol(?:ume)?|v/v)";
    private const string Separators = " \t,;+/-&";

    private static readonly Regex BasisMark = AnyOf(
        // mol%, wt. %, in mole fraction
        $@"(?<![a-z])(?i:(?:in\s)?{Basis}\.?{Gap}-?(?:%|per\s?cent|fractions?|ratio|parts))",
        // %wt, % by mass, % (w/w)
        $@"%{Gap}(?i:(?:by\s)?{Basis}(?![a-z])\.?|\({Basis}\))",
        // by weight, w/w
        $@"(?<![a-z])(?i:by\s{Basis}|(?<basis>w/w|v/v))(?![a-z])",
        // (mol)
        $@"\({Basis}\)"
    );

    // LiF-NaF-KF (46.5-11.5-42)
    private static readonly Regex SharesLast = AnyOf(
        $@"^(?<names>.*?\S)(?:{Gap}[(\[]{Gap}|(?>[\s,=]+)){ShareList}{Gap}[)\]]?[\s,%]*$"
    );

    // 60:40 NaNO3/KNO3
    private static readonly Regex SharesFirst = AnyOf($@"^{Gap}[(\[]?{Gap}{ShareList}(?:{Gap}[)\]]|\s)(?<names>.+)$");

    private static readonly Regex ShareBehind = AnyOf(
        // LiF:60
        $@"[:=]{Gap}(?<sign>-?){Share}(?![\w.(])",
        // LiF (60%)
        $@"\({Gap}{Share}{Gap}\)",
        // LiF 60%, and LiF 60 if no count or further share follows
        $@"\s{Number}(?:{Gap}%|(?={Gap}(?:$|[,;+/])|(?>\s+)\D))"
    );

    private static readonly Regex ShareInFront = AnyOf(
        // 60% NaNO3
        $@"(?<=^|[\s,;+/(-]){Number}{Gap}%",
        // + 0.4 KNO3 and -34BeF2, but not the 1 of 1-butanol
        $@"(?<=(?:^|[,;+/-]){Gap}){Number}(?:{Gap}(?=[A-Z(\[])|(?>\s+)(?=[a-z]))"
    );

    // What is left of a bracket that held only the basis.
    private static readonly Regex EmptyBracket = AnyOf($@"[(\[]{Gap}%?{Gap}[)\]]");

    private static readonly Regex JoiningWord = AnyOf(@"\s(?:and|with)\s");

    private readonly string _text;
    private readonly List<(string Word, int Position)> _bases = [];

    private MixtureText(string text)
    {
        // A mark of the basis gives way to as many characters, so that positions hold.
        var plain = text.Replace('–', '-').Replace('−', '-').Replace('—', '-').Replace('％', '%');
        var unmarked = BasisMark.Replace(plain, BlankOut);
        var unbracketed = EmptyBracket.Replace(unmarked, bracket => BlankButPercent(bracket.Value));
        _text = JoiningWord.Replace(unbracketed, word => " +".PadRight(word.Length));
    }

    /// <summary>Solar salt is quoted by mass and FLiNaK by mole, so neither is a safe default.</summary>
    public static Refusal NoBasis =>
        new(
            RefusalKind.MissingInput,
            "Say what the mixture's shares measure: write mol% or wt% behind them, " + Remedy.GiveBasis + ".",
            position: 0
        );

    public List<WrittenShare> Shares { get; private set; } = [];

    /// <summary>Null if the text states none.</summary>
    public MixtureBasis? StatedBasis { get; private set; }

    /// <summary>Null if the text is not shaped like a mixture of at least so many components.</summary>
    public static Result<MixtureText>? Read(string text, int fewestComponents)
    {
        var mixture = new MixtureText(text);
        List<WrittenShare>?[] readings =
        [
            mixture.ReadSharesBehind(),
            mixture.ReadList(SharesLast),
            mixture.ReadList(SharesFirst),
            mixture.ReadSharesInFront(),
        ];

        // Read the wrong way, a mixture is one component with a strange name.
        var shares = Array.Find(readings, reading => reading?.Count > 1) ?? readings[0];
        if (shares is null || shares.Count < fewestComponents)
        {
            return null;
        }

        mixture.Shares = shares;
        return (mixture.ReadBasis() ?? mixture.CheckShares()) is { } refusal ? refusal : mixture;
    }

    /// <summary>A warning if percentages do not add up, since a component may have been left out.</summary>
    public Warning? WarningOfTotal()
    {
        var total = Shares.Sum(part => part.Share);
        return _text.Contains('%') && Math.Abs(total - 100) > RoundingOfPercentages
            ? new(
                WarningKind.OtherReading,
                $"The percentages add up to {total.Text()}, and were scaled to 100. Check that no component is missing."
            )
            : null;
    }

    private static Regex AnyOf(params string[] patterns) =>
        new(string.Join("|", patterns), RegexOptions.CultureInvariant);

    private static string BlankButPercent(string mark)
    {
        var hasPercent = mark.Contains('%') || mark.Contains("cent", StringComparison.OrdinalIgnoreCase);
        return (hasPercent ? "%" : "").PadRight(mark.Length);
    }

    private static bool IsNamed(WrittenShare part) => part.Component.Any(char.IsLetter);

    // 1,200 may be 1200 or 1.2, and is no number.
    private static double ShareOf(Capture number) =>
        !Regex.IsMatch(number.Value, @"^[1-9]\d{0,2},\d{3}$")
        && Wording.TryNumber(number.Value.Replace(',', '.'), out var share)
            ? share
            : double.NaN;

    private string BlankOut(Match mark)
    {
        _bases.Add((mark.Groups["basis"].Value.ToLowerInvariant(), mark.Index));
        return BlankButPercent(mark.Value);
    }

    private WrittenShare Component(int start, int end, double share)
    {
        var text = _text[start..end];
        var trimmed = text.TrimStart([.. Separators, '%']);
        return new(trimmed.TrimEnd([.. Separators, '%']), start + text.Length - trimmed.Length, share);
    }

    private List<WrittenShare>? ReadSharesBehind()
    {
        var shares = new List<WrittenShare>();
        var start = 0;
        foreach (Match mark in ShareBehind.Matches(_text))
        {
            var sign = mark.Groups["sign"].Value == "-" ? -1 : 1;
            shares.Add(Component(start, mark.Index, sign * ShareOf(mark.Groups["share"])));
            start = mark.Index + mark.Length;
        }

        var isWhole = shares.Count > 0 && Component(start, _text.Length, 0).Component.Length == 0;
        return isWhole && shares.TrueForAll(IsNamed) ? shares : null;
    }

    private List<WrittenShare>? ReadSharesInFront()
    {
        var marks = ShareInFront.Matches(_text).Cast<Match>().ToList();
        var ends = marks.Skip(1).Select(mark => mark.Index).Append(_text.Length);
        var shares = marks
            .Zip(ends, (mark, end) => Component(mark.Index + mark.Length, end, ShareOf(mark.Groups["share"])))
            .ToList();
        if (shares.Count == 0 || !shares.TrueForAll(IsNamed))
        {
            return null;
        }

        // In NaCl-20 wt% KCl and in Ni-40Ti wt% the first component is the balance.
        var first = Component(0, marks[0].Index, 100 - shares.Sum(part => part.Share));
        if (first.Component.Length == 0)
        {
            return shares;
        }

        return _text.Contains('%') ? [first, .. shares] : null;
    }

    /// <summary>Components in one list and their shares in another, which must be as long.</summary>
    private List<WrittenShare>? ReadList(Regex pattern)
    {
        var match = pattern.Match(_text);
        var numbers = match.Groups["share"].Captures;
        var names = match.Groups["names"];

        // A name may hold a hyphen or a comma, so those are tried last.
        foreach (var separator in "+/;:-,")
        {
            var cuts = Enumerable.Range(names.Index, names.Length).Where(at => _text[at] == separator).ToList();
            if (match.Success && cuts.Count + 1 == numbers.Count)
            {
                int[] bounds = [names.Index - 1, .. cuts, names.Index + names.Length];
                var shares = Enumerable
                    .Range(0, numbers.Count)
                    .Select(i => Component(bounds[i] + 1, bounds[i + 1], ShareOf(numbers[i])))
                    .ToList();
                return shares.TrueForAll(IsNamed) ? shares : null;
            }
        }

        return null;
    }

    private Refusal? ReadBasis()
    {
        foreach (var (word, position) in _bases)
        {
            if (word[0] == 'v')
            {
                return Refusal.At(
                    position,
                    "shares by volume need densities; give them by mole or by mass",
                    RefusalKind.NotCovered
                );
            }

            var basis = word[0] == 'w' || word == "mass" ? MixtureBasis.Mass : MixtureBasis.Moles;
            if (StatedBasis is { } earlier && earlier != basis)
            {
                return Refusal.At(
                    position,
                    "some shares are by mole and some by mass; give them all one way",
                    RefusalKind.Ambiguous
                );
            }

            StatedBasis = basis;
        }

        return null;
    }

    private Refusal? CheckShares()
    {
        foreach (var (component, position, share) in Shares)
        {
            if (share is not (>= 0 and <= double.MaxValue))
            {
                return Refusal.At(
                    position,
                    $"the share of {component.Quoted()} must be one positive number, or 0",
                    RefusalKind.InvalidValue
                );
            }
        }

        return Shares.Exists(part => part.Share > 0)
            ? null
            : Refusal.At(Shares[0].Position, "at least one share must be positive", RefusalKind.InvalidValue);
    }
}

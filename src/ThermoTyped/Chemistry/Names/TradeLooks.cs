using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Tells abbreviations, cement notation and the names of alloys from formulas by their shape, for those that the table
/// of everyday names lacks. Many of them happen to spell elements.
/// </summary>
internal sealed class TradeLooks
{
    // No metal's formula has so many atoms of one element to one of another, and a grade's number nearly always does.
    private const int SmallestGrade = 23;

    // Fullerenes and clusters stay below this count, and the numbers of most grades, as in S355, are above it.
    private const int LargestCluster = 100;

    private static readonly string[] BaseMetals =
    [
        "Al",
        "Mg",
        "Ti",
        "Fe",
        "Co",
        "Ni",
        "Cu",
        "Zn",
        "Ag",
        "Sn",
        "Au",
        "Pb",
    ];

    // The letters of cement chemists, and the oxides that they stand for.
    private static readonly Dictionary<string, string> CementOxides = new()
    {
        ["C"] = "CaO",
        ["S"] = "SiO2",
        ["A"] = "Al2O3",
        ["F"] = "Fe2O3",
        ["M"] = "MgO",
        ["H"] = "H2O",
    };

    private readonly string _text;
    private readonly Formula? _formula;

    // Each capital with its small letters and its number. Whatever else the text holds is left out.
    private readonly List<(string Symbol, double? Count)> _symbols = [];

    /// <param name="text">What the user wrote.</param>
    /// <param name="formula">What it is as a formula, if it parses as one.</param>
    public TradeLooks(string text, Formula? formula)
    {
        _text = text.Trim();
        _formula = formula;
        for (var at = 0; at < _text.Length; at++)
        {
            if (!IsUpper(_text[at]))
            {
                continue;
            }

            var symbol = _text[at] + new string([.. _text.Skip(at + 1).TakeWhile(IsLower)]);
            var number = new string([.. _text.Skip(at + symbol.Length).TakeWhile(c => IsDigit(c) || c == '.')]);
            _symbols.Add((symbol, Wording.TryNumber(number, out var count) ? count : null));
        }
    }

    /// <summary>Whether the formula can be a molecule or a cluster: it has no metal, or only one element.</summary>
    public bool CanBeMolecule
    {
        get
        {
            if (_formula is not { } formula || formula.Atoms.Any(atom => atom.Count > LargestCluster))
            {
                return false;
            }

            // D and T are far more often an abbreviation's letters than isotopes.
            var repeatsSymbol = _symbols.Select(part => part.Symbol).Distinct().Count() < _symbols.Count;
            if (formula.Heavy.Tritium > 0 || (formula.Heavy.Any && repeatsSymbol))
            {
                return false;
            }

            return formula.Atoms.Length == 1 || formula.Atoms.All(atom => !Elements.Get(atom.Element).IsMetal);
        }
    }

    private bool IsBare => _text.All(c => IsUpper(c) || IsLower(c) || IsDigit(c) || c is '.' or '-' or ' ');

    private bool HasSplit => _formula?.Ions is not null;

    private bool IsMetallic =>
        _formula is { Ions: null } formula
        && formula.Atoms.All(atom =>
            Elements.Get(atom.Element).Kind != ElementKind.Nonmetal || atom.Element == Elements.C
        );

    /// <summary>A refusal that says what the text looks like, if that is no formula.</summary>
    public Refusal? Check()
    {
        // The way to insist on a formula.
        var isInsistedOn = _text is ['(', .., ')', '1'];
        if (isInsistedOn || _symbols.Count == 0)
        {
            return null;
        }

        if (AsCement() is { } oxides)
        {
            return Refuse($"cement notation for {oxides}", "Write that if you mean it", oxides);
        }

        if (IsAlloyGrade())
        {
            return Refuse(
                "an alloy's name, whose numbers are a grade or per cent by mass",
                "Give its elements as a mixture, as in Fe:90 Cr:10 wt%"
            );
        }

        return IsAbbreviation()
            ? Refuse("an abbreviation or a trade name", "Give the compound's formula, or its SMILES")
            : null;
    }

    /// <summary>A warning for a formula such as CuSn8, which an engineer may mean as an alloy's name.</summary>
    public Warning? Warning()
    {
        var isAlloy = IsBare && IsMetallic && _symbols.Count > 1 && BaseMetals.Contains(_symbols[0].Symbol);
        if (!isAlloy || _symbols.Exists(part => part.Symbol is "B" or "C"))
        {
            return null;
        }

        var counts = _symbols.ConvertAll(part => part.Count ?? 1);
        var hasLargeCount = counts.Max() >= 4 || (counts.Max() > 1 && !counts.All(Limits.IsWhole));
        var hasBareSymbol = _symbols[0].Count is null || _symbols[^1].Count is null;
        var addsUpTo100 = Limits.IsZero(counts.Sum() - 100);
        if (!(hasLargeCount && hasBareSymbol) && !addsUpTo100)
        {
            return null;
        }

        var text =
            $"{_text.Quoted()} was taken for a formula, whose numbers count atoms. "
            + "An alloy's name gives per cent by mass instead: write that as a mixture, as in Cu:92 Sn:8 wt%.";
        return new(WarningKind.OtherReading, text) { NamesSubstance = true };
    }

    private Refusal Refuse(string look, string remedy, string? suggestion = null)
    {
        var refusal = new Refusal(
            RefusalKind.Ambiguous,
            $"{_text.Quoted()} looks like {look}. {remedy}.",
            position: 0,
            suggestion
        );
        var insisted = $"({_text})1";
        return _formula is null
            ? refusal
            : refusal
                .WithReason(refusal.Reason + $" If it is a formula after all, write {insisted}.")
                .Offering([insisted]);
    }

    /// <summary>As in C4AH13 and C3S2H3. A formula would have no A or M, and would have its H before its S.</summary>
    private string? AsCement()
    {
        var letters = string.Concat(_symbols.Select(part => part.Symbol));
        var isCementShaped =
            IsBare
            && letters is ['C' or 'M', _, ..]
            && _symbols.Exists(part => part.Count is not null)
            && _symbols.All(part => CementOxides.ContainsKey(part.Symbol))
            && letters.Distinct().Count() == letters.Length;
        var isNoFormula = _formula is null || letters is "CSH" or "CFSH";
        if (!isCementShaped || !isNoFormula || _text.Any(c => c is '-' or ' ') || IsDigit(_text[0]))
        {
            return null;
        }

        return string.Join("·", _symbols.Select(part => part.Count?.AsCount() + CementOxides[part.Symbol]));
    }

    /// <summary>As in 42CrMo4, S355, SS304 and CuZn37.</summary>
    private bool IsAlloyGrade()
    {
        // Those that spell no elements: 316L, AZ31 and X5CrNi18-10.
        if (IsBare && _formula is null)
        {
            var isCode =
                !_text.Any(IsLower)
                && _symbols.Count <= 3
                && _text.Count(IsDigit) >= 2
                && _symbols.Count(part => part.Count is not null) <= 1;
            return isCode || _symbols[0] is { Symbol: "X", Count: not null };
        }

        if (!IsBare || _formula is not { Ions: null } formula || formula.Unsplit!.NearlyNeutral is not null)
        {
            return false;
        }

        if (IsDigit(_text[0]) && !_text.Contains('.'))
        {
            return IsMetallic || _symbols.All(part => part.Symbol.Length == 1 && part.Count is null);
        }

        // Boron and carbon do form cages and stacks of that size, as in YB66 and KC24.
        var large = _symbols.Skip(1).Any(part => part is { Count: >= SmallestGrade, Symbol: not ("B" or "C") });
        var isLetters =
            _symbols.All(part => part.Symbol.Length == 1) && _symbols.Count(part => part.Count is not null) == 1;
        return _symbols switch
        {
            [{ Count: > 12 }] => true,
            [{ Count: null }, ..] => large && (IsMetallic || isLetters),
            _ => false,
        };
    }

    private bool IsAbbreviation()
    {
        var isAcronym = _text.All(IsUpper);
        if (_formula is not { } formula)
        {
            return _text.Count(IsUpper) >= 3 && IsBare && !_text.Any(IsLower) && !_text.Contains(' ');
        }

        var isLongAcronym = isAcronym && _text.Length > 3;
        if (formula.IsOrdinary && !(formula.Heavy.Any && isLongAcronym && !LooksOrganic()))
        {
            return false;
        }

        if (formula.Heavy.Any)
        {
            return !IsLikelyIsotope(formula, isAcronym);
        }

        // HCOOH and CH3COOH are written in capitals too, and YOF and HOF have a split.
        var isShortOrAcid = !isLongAcronym || _text[0] == 'H';
        if ((HasSplit && isShortOrAcid) || LooksOrganic())
        {
            return false;
        }

        var isDoubled = _text is [var first, var second] && first == second;
        return (isAcronym && (_text.Length >= 3 || isDoubled)) || LongestRunOfCapitals() >= 4;
    }

    /// <summary>
    /// Whether D and T stand where hydrogen would: in a metal's hydride, on an oxygen, or in a molecule.
    /// </summary>
    private bool IsLikelyIsotope(Formula formula, bool isAcronym)
    {
        var others = formula
            .Atoms.Where(atom => atom.Element != Elements.H)
            .Select(atom => Elements.Get(atom.Element))
            .ToList();
        if (isAcronym)
        {
            return _text.Length <= 2 && others.All(element => element.IsMetal);
        }

        if (others.All(element => element.Kind != ElementKind.Nonmetal) || LooksOrganic())
        {
            return LongestRunOfCapitals() < 4 || _text.Contains("OO");
        }

        var places = Enumerable.Range(0, _symbols.Count).Where(i => _symbols[i].Symbol is "D" or "T");
        var isBonded = places.All(i =>
            _symbols[i].Count is not null || !_text.All(c => c < '\u0080') || (i > 0 && _symbols[i - 1].Symbol == "O")
        );
        return isBonded && (HasSplit || formula.Heavy.Tritium == 0);
    }

    /// <summary>A condensed formula of carbon and hydrogen, such as CH3COOH or HCHO.</summary>
    private bool LooksOrganic()
    {
        var startsAsOne = _symbols[0].Symbol is "C" or "H" || _text.Any(IsDigit);
        var hasHydrogen = _symbols.Exists(part => part.Symbol is "H" or "D");
        var hasCarbon = _symbols.Exists(part => part.Symbol == "C");
        var isPlain =
            _symbols.All(part => part.Symbol is "C" or "H" or "O" or "N") || _text.Any(IsDigit) || _text.Contains("OO");
        return startsAsOne && hasHydrogen && hasCarbon && isPlain;
    }

    /// <summary>The most one-letter symbols in a row that have no count, as the five of NaSICON.</summary>
    private int LongestRunOfCapitals()
    {
        var longest = 0;
        var run = 0;
        for (var i = 0; i < _text.Length; i++)
        {
            var next = i + 1 < _text.Length ? _text[i + 1] : ' ';
            var standsAlone = IsUpper(_text[i]) && (IsUpper(next) || IsCloser(next) || next == ' ');
            run = standsAlone ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }
}

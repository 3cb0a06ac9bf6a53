namespace ThermoTyped.Chemistry;

/// <summary>
/// Reads a formula exactly as written. It settles the atoms first, and then splits each segment, which is a part
/// between dots, into ions.
/// </summary>
internal sealed partial class FormulaReader
{
    // One reader a thread, so that a formula costs no allocation but its result.
    [ThreadStatic]
    private static FormulaReader? t_reader;

    private readonly FormulaText _text = new();
    private readonly FormulaScanner _scanner;
    private readonly Splitter _splitter = new();
    private readonly FullStops _stops;
    private readonly List<PartCount> _ions = [];
    private int _cost;

    private FormulaReader()
    {
        _stops = new(_text);
        _scanner = new(_text, _stops);
    }

    private static FormulaReader OfThisThread => t_reader ??= new();

    /// <summary>
    /// With <paramref name="findsRival"/>, it also looks for a second sound reading of the full stops.
    /// </summary>
    public static Result<Formula> Read(string? text, IonIndex index, bool findsRival = false) =>
        OfThisThread.ReadFormula(text, index, findsRival);

    /// <summary>The best split first, then each that differs from it in one segment and is nearly as usual.</summary>
    public static List<PartCount[]> Alternatives(string text, IonIndex index, int margin, bool mayReact)
    {
        var reader = OfThisThread;
        if (!reader.ReadFormula(text, index, findsRival: false).TryGet(out var formula, out _) || formula.Ions is null)
        {
            return [];
        }

        return reader.ListAlternatives(formula.Ions, index, margin, mayReact);
    }

    /// <summary>The atoms of an ion's symbol: whole counts, with no dots and no isotopes.</summary>
    public static Result<AtomCount[]> ReadPlainAtoms(string text) =>
        Limits.CheckText(text, "symbol") ?? OfThisThread.ReadSymbol(text);

    private Result<AtomCount[]> ReadSymbol(string text)
    {
        var isPlain =
            _text.Load(text) is null && !_text.HasPunctuation && !_text.HadMarkup && _text.Phase == StateOfMatter.None;
        if (!isPlain || FormulaText.IsDigit(text[0]))
        {
            return Refusal.At(0, "an ion is written with element symbols, whole counts and round brackets only");
        }

        _stops.Find();
        if (!_scanner.Scan(index: null, reading: 0))
        {
            return _scanner.Refusal;
        }

        if (_scanner.HeavyHydrogen().Any)
        {
            return Refusal.At(0, "an ion is written with H, not with D or T");
        }

        var atoms = _scanner.TotalAtoms();
        return atoms.All(atom => Limits.IsCount(atom.Count))
            ? atoms
            : Refusal.At(0, Limits.CountTooLarge, RefusalKind.TooLarge);
    }

    private Result<Formula> ReadFormula(string? text, IonIndex index, bool findsRival)
    {
        if ((Limits.CheckText(text, "formula") ?? _text.Load(text!)) is { } refusal)
        {
            return refusal;
        }

        _splitter.Reset(index);
        _stops.Find();
        if (SpacesPartCompounds(index))
        {
            return RefuseSpaces();
        }

        if (!ChooseReading(index).TryGet(out var reading, out refusal))
        {
            return refusal;
        }

        var result = ReadAs(reading, index);
        if (findsRival && result.TryGet(out var formula, out _) && FindRival(reading, formula, index) is { } rival)
        {
            return formula with { TwoReadings = (_stops.Respell(reading), _stops.Respell(rival)) };
        }

        return result;
    }

    private Result<Formula> ReadAs(int reading, IonIndex index)
    {
        if (!_scanner.Scan(index, reading))
        {
            return _scanner.Refusal;
        }

        return SplitSegments() == _scanner.SegmentCount ? WithSplit() : WithoutSplit(index);
    }

    /// <summary>Whether the text, like "CuSO4 5H2O", falls into neutral compounds at its spaces.</summary>
    private bool SpacesPartCompounds(IonIndex index)
    {
        if (!_text.HasPunctuation || !_text.Contains(' '))
        {
            return false;
        }

        var segmentsAsWritten = _scanner.Scan(index, reading: 0) ? _scanner.SegmentCount : 1;
        return _scanner.Scan(index, reading: 0, spacesAreDots: true)
            && _scanner.SegmentCount > segmentsAsWritten
            && SplitSegments() == _scanner.SegmentCount;
    }

    private Refusal RefuseSpaces()
    {
        const string Problem =
            "a space parts two compounds; join them with · if they are one, or give a mixture with its fractions";
        var words = _text.Slice(_text.Start, _text.End).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var joined = string.Join("·", words);
        return _text.Refuse(_text.IndexOf(' '), Problem, RefusalKind.Ambiguous).Suggesting(joined);
    }

    /// <summary>Splits the segments in order until one has no split, and returns how many had one.</summary>
    private int SplitSegments(bool tolerant = false)
    {
        _ions.Clear();
        _cost = 0;
        for (var segment = 0; segment < _scanner.SegmentCount; segment++)
        {
            var isSplit = Split(segment) || (tolerant && _splitter.SplitNearly(_scanner, segment));
            if (!isSplit)
            {
                return segment;
            }

            _cost = Math.Max(_cost, _splitter.BestCost);
            foreach (var (ion, count) in _splitter.Best)
            {
                _ions.Merge(ion, count * _scanner.Multipliers[segment]);
            }
        }

        return _scanner.SegmentCount;
    }

    /// <summary>
    /// Splits a segment. If that takes more than two kinds of ion, its simplest formula goes first. Otherwise K4Cl4O12
    /// would be a perchlorate and a chloride.
    /// </summary>
    private bool Split(int segment)
    {
        var isSplit = _splitter.Split(_scanner, segment);
        var units = isSplit && _splitter.Best.Count > 2 ? _scanner.UnitsIn(segment) : 1;
        if (units == 1)
        {
            return isSplit;
        }

        _scanner.Factor(segment, units);
        if (_splitter.Split(_scanner, segment))
        {
            return true;
        }

        _scanner.Factor(segment, 1 / units);
        return _splitter.Split(_scanner, segment);
    }

    private List<PartCount[]> ListAlternatives(PartCount[] best, IonIndex index, int margin, bool mayReact)
    {
        _splitter.Reset(index);
        var waysBySegment = Enumerable
            .Range(0, _scanner.SegmentCount)
            .Select(segment => _splitter.SplitEveryWay(_scanner, segment, margin, mayReact))
            .ToList();
        List<PartCount[]> alternatives = [best];
        if (waysBySegment.Any(ways => ways.Count == 0))
        {
            return alternatives;
        }

        for (var varied = 0; varied < waysBySegment.Count; varied++)
        {
            var chosen = waysBySegment.ConvertAll(ways => ways[0]);
            foreach (var way in waysBySegment[varied])
            {
                chosen[varied] = way;
                var ions = JoinSegments(chosen);
                if (!alternatives.Any(ions.SameAs))
                {
                    alternatives.Add(ions);
                }
            }
        }

        return alternatives;
    }

    private PartCount[] JoinSegments(List<PartCount[]> splits)
    {
        _ions.Clear();
        for (var segment = 0; segment < splits.Count; segment++)
        {
            foreach (var (ion, count) in splits[segment])
            {
                _ions.Merge(ion, count * _scanner.Multipliers[segment]);
            }
        }

        return _ions.InSaltOrder();
    }

    private Result<Formula> WithSplit()
    {
        if (_ions.CheckCounts() is { } tooMany)
        {
            return tooMany;
        }

        return WithMarks(new() { Ions = _ions.InSaltOrder(), Cost = _cost });
    }

    /// <summary>Adds what the text says besides its atoms.</summary>
    private Formula WithMarks(Formula formula) =>
        formula with
        {
            Heavy = _scanner.HeavyHydrogen(),
            Phase = _text.Phase,
            Form = _text.Form,
            HadLookAlikes = _text.HadLookAlikes,
        };
}

namespace ThermoTyped.Chemistry;

/// <summary>
/// Reads a formula exactly as written: settles its full stops, and splits each segment, which is a part between dots,
/// into ions.
/// </summary>
internal sealed class FormulaReader
{
    // One reader a thread, so that a formula costs no allocation but its result.
    [ThreadStatic]
    private static FormulaReader? t_reader;

    private readonly FormulaText _text = new();
    private readonly FormulaScanner _scanner;
    private readonly Splitter _splitter = new();
    private readonly List<int> _openStops = [];
    private readonly List<PartCount> _ions = [];
    private int _cost;

    private FormulaReader() => _scanner = new(_text);

    private static FormulaReader OfThisThread => t_reader ??= new();

    public static Result<Formula> Read(string? text, IonIndex index) => OfThisThread.ReadFormula(text, index);

    /// <summary>The best split first, then each that differs from it in one segment and is nearly as usual.</summary>
    public static List<PartCount[]> Alternatives(string text, IonIndex index, int margin)
    {
        var reader = OfThisThread;
        if (!reader.ReadFormula(text, index).TryGet(out var formula, out _) || formula.Ions is null)
        {
            return [];
        }

        return reader.ListAlternatives(formula.Ions, index, margin);
    }

    /// <summary>The atoms of an ion's symbol: whole counts, with no dots and no isotopes.</summary>
    public static Result<AtomCount[]> ReadPlainAtoms(string text) =>
        Limits.CheckText(text, "symbol") ?? OfThisThread.ReadSymbol(text);

    private Result<AtomCount[]> ReadSymbol(string text)
    {
        var isPlain = _text.Load(text) is null && !_text.HasPunctuation && _text.Phase == StateOfMatter.None;
        if (!isPlain || FormulaText.IsDigit(text[0]))
        {
            return Refusal.At(0, "an ion is written with element symbols, whole counts and round brackets only");
        }

        _openStops.Clear();
        if (!Scan(index: null, reading: 0))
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

    private Result<Formula> ReadFormula(string? text, IonIndex index)
    {
        if ((Limits.CheckText(text, "formula") ?? _text.Load(text!)) is { } refusal)
        {
            return refusal;
        }

        _splitter.Reset(index);
        var readings = FullStopReading.FindOpenStops(_text, _openStops);
        return SpacesPartCompounds(index) ? RefuseSpaces() : ChooseReading(readings, index);
    }

    /// <summary>Takes the first reading of the full stops in which every segment is a neutral compound.</summary>
    private Result<Formula> ChooseReading(int readings, IonIndex index)
    {
        var parsedReadings = 0;
        var lastParsed = 0;
        var startsWithCompound = false;
        for (var reading = 0; reading < readings; reading++)
        {
            if (!Scan(index, reading))
            {
                continue;
            }

            var splitSegments = SplitSegments();
            if (splitSegments == _scanner.SegmentCount)
            {
                return WithSplit();
            }

            if (parsedReadings == 0)
            {
                startsWithCompound = splitSegments > 0;
            }

            parsedReadings++;
            lastParsed = reading;
        }

        // A neutral compound before the stop speaks for a dot, and what follows it speaks against one.
        if (startsWithCompound && parsedReadings > 1)
        {
            const string Problem =
                "no reading of this full stop gives neutral compounds; "
                + "write · if it is a dot, or a comma if it is a decimal point";
            return Refusal.At(_openStops[0], Problem, RefusalKind.Ambiguous);
        }

        return Scan(index, lastParsed) ? WithoutSplit(index) : _scanner.Refusal;
    }

    private bool Scan(IonIndex? index, int reading) => _scanner.Scan(index, new(_text, _openStops, reading));

    /// <summary>Whether the text, like "CuSO4 5H2O", falls into neutral compounds at its spaces.</summary>
    private bool SpacesPartCompounds(IonIndex index)
    {
        if (!_text.HasPunctuation || !_text.Contains(' '))
        {
            return false;
        }

        var segmentsAsWritten = Scan(index, reading: 0) ? _scanner.SegmentCount : 1;
        var withSpacesAsDots = new FullStopReading(_text, _openStops, reading: 0, spacesAreDots: true);
        return _scanner.Scan(index, withSpacesAsDots)
            && _scanner.SegmentCount > segmentsAsWritten
            && SplitSegments() == _scanner.SegmentCount;
    }

    private Refusal RefuseSpaces()
    {
        const string Problem =
            "a space parts two compounds; join them with · if they are one, or give a mixture with its fractions";
        var words = _text.Slice(_text.Start, _text.End).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var joined = string.Join("·", words);
        return Refusal.At(_text.Start + joined.IndexOf('·'), Problem, RefusalKind.Ambiguous).Suggesting(joined);
    }

    /// <summary>Splits the segments in order until one has no split, and returns how many had one.</summary>
    private int SplitSegments()
    {
        _ions.Clear();
        _cost = 0;
        for (var segment = 0; segment < _scanner.SegmentCount; segment++)
        {
            if (!_splitter.Split(_scanner, segment))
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

    private List<PartCount[]> ListAlternatives(PartCount[] best, IonIndex index, int margin)
    {
        _splitter.Reset(index);
        var waysBySegment = Enumerable
            .Range(0, _scanner.SegmentCount)
            .Select(segment => _splitter.SplitEveryWay(_scanner, segment, margin))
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

    private Result<Formula> WithoutSplit(IonIndex index)
    {
        var atoms = _scanner.TotalAtoms();
        if (atoms.Length == 0 || atoms.Any(atom => !Limits.IsCount(atom.Count)))
        {
            return Refusal.At(
                _text.Start,
                "a count is not between 1e-9 and the limit of 1,000,000",
                RefusalKind.TooLarge
            );
        }

        var failed = Enumerable
            .Range(0, _scanner.SegmentCount)
            .Where(segment => !_splitter.Split(_scanner, segment))
            .ToList();
        var position = _scanner
            .Scanned.Where(atom => failed.Contains(atom.Segment))
            .Select(atom => atom.Position)
            .DefaultIfEmpty(_text.Start)
            .First();
        var isWholeFormula = _scanner.SegmentCount == 1;
        var reason = _splitter.GaveUp
            ? MissingSplit.SearchTooLong(position)
            : MissingSplit.Explain(_scanner.AtomsOf(failed[0]), index, position, isWholeFormula);

        // Whoever writes an oxidation state means a salt.
        var looksMistyped =
            _scanner.Scanned.Any(atom => atom.State is not null)
            || failed.Any(segment =>
                MissingSplit.LooksMistyped(_scanner.AtomsOf(segment), _scanner.BracketedIn(segment), isWholeFormula)
            );
        return WithMarks(new() { Unsplit = new(atoms, reason, looksMistyped) });
    }

    /// <summary>Adds what the text says besides its atoms.</summary>
    private Formula WithMarks(Formula formula) =>
        formula with
        {
            Heavy = _scanner.HeavyHydrogen(),
            Phase = _text.Phase,
            HadLookAlikes = _text.HadLookAlikes,
        };
}

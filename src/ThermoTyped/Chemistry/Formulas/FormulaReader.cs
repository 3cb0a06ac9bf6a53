namespace ThermoTyped.Chemistry;

/// <summary>Reads a formula exactly as written: settles its full stops, and splits each part between dots into ions.</summary>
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
    private int _unsplitSegment;

    private FormulaReader() => _scanner = new(_text);

    public static Result<Formula> Read(string? text, IonIndex index) => (t_reader ??= new()).ReadFormula(text, index);

    /// <summary>The best split first, then each that differs from it in one part and is nearly as usual.</summary>
    public static List<PartCount[]> Alternatives(string text, IonIndex index, int margin)
    {
        var reader = t_reader ??= new();
        return reader.ReadFormula(text, index) is { Refusal: null, Value.Ions: { } best }
            ? reader.ListAlternatives(best, index, margin)
            : [];
    }

    /// <summary>The atoms of an ion's symbol: whole counts, with no dots and no isotopes.</summary>
    public static Result<AtomCount[]> ReadPlainAtoms(string text)
    {
        var reader = t_reader ??= new();
        if (Limits.CheckText(text, "symbol") is { } refusal)
        {
            return refusal;
        }

        if (
            reader._text.Load(text) is not null
            || reader._text.HasPunctuation
            || reader._text.Phase != StatedPhase.None
            || FormulaText.IsDigit(text[0])
        )
        {
            return Refusal.At(0, "an ion is written with element symbols, whole counts and round brackets only");
        }

        reader._openStops.Clear();
        return !reader.Scan(null, 0) ? reader._scanner.Refusal
            : reader.Heavy().Any ? Refusal.At(0, "an ion is written with H, not with D or T")
            : reader.Atoms(null) is var atoms && atoms.All(atom => Limits.IsCount(atom.Count)) ? atoms
            : Refusal.At(0, Limits.CountTooLarge, RefusalKind.TooLarge);
    }

    private Result<Formula> ReadFormula(string? text, IonIndex index)
    {
        if ((Limits.CheckText(text, "formula") ?? _text.Load(text!)) is { } refusal)
        {
            return refusal;
        }

        _splitter.Reset(index);
        var readings = Stops.FindOpen(_text, _openStops);
        if (_text.HasPunctuation && SpacesPartCompounds(index))
        {
            var joined = string.Join(
                "·",
                _text.Slice(_text.Start, _text.End).Split([' '], StringSplitOptions.RemoveEmptyEntries)
            );
            return Refusal
                .At(
                    _text.Start + joined.IndexOf('·'),
                    "a space parts two compounds; join them with · if they are one, or give a mixture with its fractions",
                    RefusalKind.Ambiguous
                )
                .Suggesting(joined);
        }

        var (lastValid, startsWithCompound) = (-1, false);
        for (var reading = 0; reading < readings; reading++)
        {
            if (Scan(index, reading))
            {
                if (SplitAll())
                {
                    return _ions.CheckCounts() is { } tooMany
                        ? tooMany
                        : Described(new() { Ions = _ions.InSaltOrder(), Cost = _cost });
                }

                startsWithCompound |= lastValid < 0 && _unsplitSegment > 0;
                lastValid = startsWithCompound && lastValid >= 0 ? int.MaxValue : reading;
            }
        }

        return lastValid == int.MaxValue
                ? Refusal.At(
                    _openStops[0],
                    "no reading of this full stop gives neutral compounds; write · if it is a dot, or a comma if it is a decimal point",
                    RefusalKind.Ambiguous
                )
            : Scan(index, Math.Max(lastValid, 0)) ? WithoutSplit(index)
            : _scanner.Refusal;
    }

    private bool Scan(IonIndex? index, int reading) => _scanner.Scan(index, new(_text, _openStops, reading));

    private bool SpacesPartCompounds(IonIndex index)
    {
        var spaced = false;
        for (var i = _text.Start; i < _text.End; i++)
        {
            spaced |= _text[i] == ' ';
        }

        var dotted = spaced && Scan(index, 0) ? _scanner.Multipliers.Count : 1;
        return spaced
            && _scanner.Scan(index, new(_text, _openStops, 0, spacesAreDots: true))
            && _scanner.Multipliers.Count > dotted
            && SplitAll();
    }

    private bool SplitAll()
    {
        _ions.Clear();
        _cost = 0;
        for (_unsplitSegment = 0; _unsplitSegment < _scanner.Multipliers.Count; _unsplitSegment++)
        {
            if (!_splitter.Split(_scanner, _unsplitSegment))
            {
                return false;
            }

            _cost = Math.Max(_cost, _splitter.BestCost);
            for (var i = 0; i < _splitter.Best.Count; i++)
            {
                _ions.Merge(_splitter.Best[i].Part, _splitter.Best[i].Count * _scanner.Multipliers[_unsplitSegment]);
            }
        }

        return true;
    }

    private List<PartCount[]> ListAlternatives(PartCount[] best, IonIndex index, int margin)
    {
        _splitter.Reset(index);
        var choices = Enumerable
            .Range(0, _scanner.Multipliers.Count)
            .Select(segment => _splitter.SplitEveryWay(_scanner, segment, margin))
            .ToList();
        var all = new List<PartCount[]> { best };
        for (var varied = 0; varied < choices.Count && choices.All(ways => ways.Count > 0); varied++)
        {
            foreach (var way in choices[varied])
            {
                _ions.Clear();
                for (var segment = 0; segment < choices.Count; segment++)
                {
                    Array.ForEach(segment == varied ? way : choices[segment][0], term =>
                        _ions.Merge(term.Part, term.Count * _scanner.Multipliers[segment])
                    );
                }

                if (_ions.InSaltOrder() is var ions && !all.Any(ions.SameAs))
                {
                    all.Add(ions);
                }
            }
        }

        return all;
    }

    private Result<Formula> WithoutSplit(IonIndex index)
    {
        var atoms = Atoms(null);
        if (atoms.Length == 0 || atoms.Any(atom => !Limits.IsCount(atom.Count)))
        {
            return Refusal.At(
                _text.Start,
                "a count is not between 1e-9 and the limit of 1,000,000",
                RefusalKind.TooLarge
            );
        }

        var failed = Enumerable
            .Range(0, _scanner.Multipliers.Count)
            .Where(segment => !_splitter.Split(_scanner, segment))
            .ToList();
        var position = _scanner
            .Entries.Take(_scanner.EntryCount)
            .Where(entry => failed.Contains(entry.Segment))
            .Select(entry => entry.Position)
            .DefaultIfEmpty(_text.Start)
            .First();
        var reason = _splitter.GaveUp
            ? new Refusal(
                RefusalKind.TooLarge,
                "The search for a split reached its limit. Give the ions explicitly, as in Fe+2:1 Fe+3:2 O-2:4.",
                position
            )
            : MissingSplit.Explain(Atoms(failed[0]), index, position, wholeFormula: _scanner.Multipliers.Count == 1);
        var statesGiven = _scanner.Entries.Take(_scanner.EntryCount).Any(entry => entry.State != Written.NoState);
        var mistyped =
            statesGiven
            || failed.Any(segment =>
                MissingSplit.LooksMistyped(
                    Atoms(segment),
                    _scanner.Bracketed.Where(written => written.Segment == segment).Select(written => written.Ion),
                    alone: _scanner.Multipliers.Count == 1
                )
            );
        return Described(new() { Unsplit = new(atoms, reason, mistyped) });
    }

    private Formula Described(Formula formula) =>
        formula with
        {
            Heavy = Heavy(),
            Phase = _text.Phase,
            HadLookAlikes = _text.HadLookAlikes,
        };

    private AtomCount[] Atoms(int? segment) =>
        Elements.Merge(
            from entry in _scanner.Entries.Take(_scanner.EntryCount)
            where entry.Element < Elements.Deuterium && entry.Segment == (segment ?? entry.Segment)
            from atom in entry.Ligand?.Atoms ?? [new(entry.Element, 1)]
            select atom with
            {
                Count = atom.Count * entry.Count * (segment is null ? _scanner.Multipliers[entry.Segment] : 1),
            }
        );

    private HeavyHydrogen Heavy()
    {
        var (deuterium, tritium) = (0.0, 0.0);
        for (var i = 0; i < _scanner.EntryCount; i++)
        {
            ref var entry = ref _scanner.Entries[i];
            if (entry.Element >= Elements.Deuterium)
            {
                (entry.Element == Elements.Deuterium ? ref deuterium : ref tritium) +=
                    entry.Count * _scanner.Multipliers[entry.Segment];
            }
        }

        return new(Limits.Tidy(deuterium), Limits.Tidy(tritium));
    }
}

namespace ThermoTyped.Chemistry;

// What a formula is if some segment of it has no neutral split.
internal sealed partial class FormulaReader
{
    private Result<Formula> WithoutSplit(IonIndex index)
    {
        var atoms = _scanner.TotalAtoms();
        if (atoms.Length == 0 || atoms.Any(atom => !Limits.IsCount(atom.Count)))
        {
            return _text.Refuse(
                _text.Start,
                "a count is not between 1e-9 and the limit of 1,000,000",
                RefusalKind.TooLarge
            );
        }

        if (_scanner.HasDoubtfulPlus)
        {
            return _text.Refuse(_text.IndexOf('+'), FormulaScanner.IsMixture, RefusalKind.Ambiguous);
        }

        var failed = FailedSegments();
        var reason = Explain(failed[0], index);
        var hasElementAsPart = HasElementAsPart();
        if (failed.Count > 1 && !hasElementAsPart)
        {
            _scanner.Join(failed);
            if (SplitSegments() == _scanner.SegmentCount)
            {
                return WithSplit();
            }

            failed = FailedSegments();
        }

        var nearlyNeutral = SplitSegments(tolerant: true) == _scanner.SegmentCount ? _ions.InSaltOrder() : null;
        var looksMistyped = nearlyNeutral is null && (hasElementAsPart || failed.Any(LooksMistyped));
        return WithMarks(new() { Unsplit = new(atoms, reason, looksMistyped) { NearlyNeutral = nearlyNeutral } });

        bool LooksMistyped(int segment) =>
            new MistypedSalt(_scanner, segment, index).IsLikely(searchWasComplete: reason.Kind != RefusalKind.TooLarge);
    }

    private List<int> FailedSegments() =>
        [.. Enumerable.Range(0, _scanner.SegmentCount).Where(segment => !_splitter.Split(_scanner, segment))];

    private Refusal Explain(int segment, IonIndex index)
    {
        var start = _scanner.EntriesOf(segment).Select(entry => entry.Position).DefaultIfEmpty(_text.Start).First();
        var position = _text.PositionOf(start);
        _splitter.Split(_scanner, segment);
        return _splitter.GaveUp
            ? MissingSplit.SearchTooLong(position)
            : MissingSplit.Explain(
                _scanner.AtomsOf(segment),
                index,
                position,
                isWholeFormula: _scanner.SegmentCount == 1
            );
    }
}

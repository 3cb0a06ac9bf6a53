namespace ThermoTyped.Chemistry;

// Which way to take the full stops that the text leaves open. The reading that is least odd wins.
internal sealed partial class FormulaReader
{
    // On the scale of FullStops.Oddness. A lack of neutrality outweighs a habit, but not water behind the stop.
    private const int NotNeutral = 3;
    private const int ElementAsPart = 10;

    // A split that costs more than this needs rare oxidation states, and so loses a tie.
    private const int RareSplitCost = 40;

    // A rival whose split costs this much more is not worth naming.
    private const int RivalMargin = 15;

    private Result<int> ChooseReading(IonIndex index)
    {
        if (_stops.Readings == 1)
        {
            return 0;
        }

        var best = _stops.Readings - 1;
        var bestScore = int.MaxValue;
        var bestStartsWithCompound = false;
        var isUndecided = false;
        for (var reading = 0; reading < _stops.Readings; reading++)
        {
            var oddness = _stops.Oddness(reading);
            if (oddness > bestScore || !_scanner.Scan(index, reading))
            {
                continue;
            }

            var splitSegments = SplitSegments();
            var isNeutral = splitSegments == _scanner.SegmentCount;
            var score = oddness + (isNeutral ? OddnessOfSplit() : OddnessWithoutSplit());
            var tiesUnsound = score == bestScore && !isNeutral;

            // A neutral compound before the stop speaks for a dot, and what follows it speaks against one.
            if (tiesUnsound && bestStartsWithCompound)
            {
                isUndecided = true;
            }
            else if (score < bestScore || tiesUnsound)
            {
                best = reading;
                bestScore = score;
                bestStartsWithCompound = splitSegments > 0;
                isUndecided = false;
            }
        }

        return isUndecided && _stops.Oddness(best) + NotNeutral <= bestScore ? RefuseFullStop() : best;
    }

    private int OddnessOfSplit() => _cost > RareSplitCost ? 1 : 0;

    private int OddnessWithoutSplit() => NotNeutral + (HasElementAsPart() ? ElementAsPart : 0);

    private bool HasElementAsPart() =>
        _scanner.SegmentCount > 1
        && Enumerable.Range(0, _scanner.SegmentCount).Any(segment => _scanner.AtomsOf(segment).Length == 1);

    private Refusal RefuseFullStop()
    {
        const string Problem =
            "no reading of this full stop gives neutral compounds; "
            + "write · if it is a dot, or a comma if it is a decimal point";
        return _text.Refuse(_stops.FirstOpen, Problem, RefusalKind.Ambiguous);
    }

    /// <summary>Another reading that a careful writer might have meant.</summary>
    private int? FindRival(int chosen, Formula formula, IonIndex index)
    {
        var oddnessOfDots = _stops.OddnessOfDots(chosen);
        for (var reading = 0; reading < _stops.Readings; reading++)
        {
            var isOdd = _stops.OddnessOfDots(reading) > oddnessOfDots + 1 || _stops.HasBareFraction(reading);
            if (reading == chosen || isOdd || !_scanner.Scan(index, reading))
            {
                continue;
            }

            // The way of writing spoke for this one, and only its charges spoke against it.
            var wasOverruled = _stops.Oddness(reading) + 1 < _stops.Oddness(chosen);
            if (wasOverruled || (SplitSegments() == _scanner.SegmentCount && IsAsPlausibleAs(formula)))
            {
                return reading;
            }
        }

        return null;
    }

    // FeCl2.4 balances with some iron(III), but nobody means that by FeCl2.4H2O.
    private bool IsAsPlausibleAs(Formula chosen) =>
        chosen.Ions is null || (_cost < chosen.Cost + RivalMargin && MetalStates(_ions) <= MetalStates(chosen.Ions));

    private static int MetalStates(IEnumerable<PartCount> ions) =>
        ions.Count(term => term.Part is { Valence: > 0, Element.IsMetal: true });
}

namespace ThermoTyped;

/// <summary>
/// Looks for another split of a formula that is about as plausible as the best. That costs more than reading the
/// formula did, so it waits until the warning is asked for.
/// </summary>
internal sealed class RivalSplit(string formula, PartCount[] best, IonIndex index)
{
    // A split that costs no more than this above the best is about as plausible.
    private const int Margin = 10;

    private volatile bool _wasSought;
    private Warning? _warning;

    /// <summary>Null if there is no such split.</summary>
    public Warning? Warning
    {
        get
        {
            if (!_wasSought)
            {
                _warning = Seek();
                _wasSought = true;
            }

            return _warning;
        }
    }

    private Warning? Seek()
    {
        // A split that only cuts the same anions another way is not worth a warning.
        var alternatives = FormulaReader.Alternatives(formula, index, Margin, mayReact: false);
        if (alternatives.Find(other => other.Any(term => IsAnotherState(term.Part))) is not { } rival)
        {
            return null;
        }

        return new(
            WarningKind.OtherSplit,
            $"The split {SplitNotation.Write(rival)} is about as plausible. "
                + "State oxidation states, as in Fe(III)2O3, to choose."
        );
    }

    /// <summary>Whether the best split has this ion's element as single atoms, but not in this state.</summary>
    private bool IsAnotherState(Part ion) =>
        ion.Element is not null
        && best.Any(term => term.Part.Element == ion.Element)
        && best.All(term => term.Part.Key != ion.Key);
}

namespace ThermoTyped.Queries;

/// <summary>The records of one substance, joined into its phases. Temperatures are in K.</summary>
internal sealed class ImportedSubstance(ImportedRecord first, string name)
{
    // Two phases whose ranges miss each other by no more than this are joined where the colder one ends.
    private const double LargestGap = 5;

    // In J/mol. A heat of transition may come out this far below zero by rounding.
    private const double Rounding = 100;

    // In K. With no heat between them, two Gibbs energies differ only by rounding this near to where they meet.
    private const double AtJoin = 0.05;

    public string Name => name;

    public Composition Atoms => first.Atoms;

    public string? Smiles { get; set; } = first.Smiles;

    public List<ImportedRecord> Records { get; } = [first];

    /// <summary>The solids and then the liquid, from cold to hot.</summary>
    public List<StatePiece> Condensed { get; } = first.Pieces.FindAll(piece => piece.State != StateOfMatter.Gas);

    public List<StatePiece> Gas { get; } = first.Pieces.FindAll(piece => piece.State == StateOfMatter.Gas);

    /// <summary>Adds a record that is its gas, or that goes on from its hottest condensed phase. False if it is neither.</summary>
    public bool TryAdd(ImportedRecord record)
    {
        var isAdded = record.IsGas ? TryAddGas(record) : TryAddCondensed(record);
        Records.AddRange(isAdded ? [record] : []);
        return isAdded;
    }

    /// <summary>Where the Gibbs energies of two runs of pieces meet at a pressure in bar, if they do where both have data.</summary>
    public static double? Meeting(List<StatePiece> colder, List<StatePiece> hotter, double bars = 1)
    {
        var cold = Math.Max(colder[0].Curve.Min, hotter[0].Curve.Min);
        var hot = Math.Min(colder[^1].Curve.Max, hotter[^1].Curve.Max);
        if (cold >= hot || IsHotterStable(cold))
        {
            return null;
        }

        // Far past the change both curves are only carried on, and may cross back.
        var joins = colder
            .Concat(hotter)
            .Select(piece => piece.Curve.Max)
            .Where(kelvin => kelvin > cold && kelvin < hot)
            .ToList();
        var past = joins.Append(hot).Order().FirstOrDefault(kelvin => IsHotterStable(kelvin), double.NaN);
        if (double.IsNaN(past))
        {
            return null;
        }

        // Where a file has cut its pieces at the change, that is where it is.
        var crossing = Bisection.First(IsHotterStable, cold, past);
        return joins.FirstOrDefault(join => Math.Abs(join - crossing) < AtJoin, Math.Round(crossing, 2));

        bool IsHotterStable(double kelvin) =>
            At(hotter, kelvin).Gibbs(kelvin) + (Physics.GasConstant * kelvin * Math.Log(bars))
            <= At(colder, kelvin).Gibbs(kelvin);
    }

    public static StatePiece At(List<StatePiece> pieces, double kelvin) =>
        pieces.Find(piece => kelvin <= piece.Curve.Max) ?? pieces[^1];

    private bool TryAddGas(ImportedRecord record)
    {
        var isFirst = Gas.Count == 0;
        Gas.AddRange(isFirst ? record.Pieces : []);
        return isFirst;
    }

    private bool TryAddCondensed(ImportedRecord record)
    {
        if (
            Condensed is not [.., var last]
            || record.Pieces[0].State < last.State
            || record.Pieces[^1].State == StateOfMatter.Gas
        )
        {
            return false;
        }

        // Curves that overlap by much are each carried past the change, which is then where their Gibbs energies meet.
        var end = last.Curve.Max;
        var gap = record.Min - end;
        var change =
            gap < -LargestGap ? Meeting(Condensed, record.Pieces) ?? (record.Min > last.Curve.Min ? end : null) : end;
        if (gap > LargestGap || change is not { } kelvin || record.Max <= kelvin || kelvin <= Condensed[0].Curve.Min)
        {
            return false;
        }

        var hotter = record.Pieces.FindAll(piece => piece.Curve.Max > kelvin);
        if (hotter[0].Enthalpy(kelvin) - At(Condensed, kelvin).Enthalpy(kelvin) < -Rounding)
        {
            return false;
        }

        Condensed.RemoveAll(piece => piece.Curve.Min >= kelvin);
        Condensed[^1] = Condensed[^1] with { Curve = Condensed[^1].Curve with { Max = kelvin } };
        hotter[0] = hotter[0] with { Curve = hotter[0].Curve with { Min = kelvin } };
        Condensed.AddRange(hotter);
        return true;
    }
}

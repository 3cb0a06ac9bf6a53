namespace ThermoTyped.Queries;

/// <summary>Why a record cannot be taken. A reader throws it, and goes on with the next record.</summary>
internal sealed class SkipException(string cause) : Exception(cause)
{
    public const string Malformed = "it cannot be read";
    public const string NoHeatCapacity = "it has no Cp";
}

/// <summary>The records of a file, those that were skipped, and what the user should know of the rest.</summary>
internal sealed class RecordList
{
    public List<ImportedRecord> Records { get; } = [];

    public List<(int Line, string Cause)> Skipped { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Adds a record whole, or else notes why it was skipped.</summary>
    public void Read(int line, Func<ImportedRecord> read)
    {
        try
        {
            Records.Add(Checked(read()));
        }
        catch (SkipException skipped)
        {
            Skipped.Add((line, skipped.Message));
        }
    }

    /// <summary>An empty range is dropped. The others must join, and a curve from 300 K serves at 298.15 K too.</summary>
    private static ImportedRecord Checked(ImportedRecord record)
    {
        const double Hottest = 100_000;
        var pieces = record.Pieces.FindAll(piece => piece.Curve.Min < piece.Curve.Max);
        if (pieces.Count == 0)
        {
            throw new SkipException(SkipException.NoHeatCapacity);
        }

        if (pieces[0].Curve.Min <= 0 || pieces[^1].Curve.Max > Hottest)
        {
            throw new SkipException("its temperatures are not between 0 and 100,000 K");
        }

        if (pieces.Zip(pieces.Skip(1)).Any(pair => pair.First.Curve.Max != pair.Second.Curve.Min))
        {
            throw new SkipException("its ranges of temperature do not join");
        }

        if (record.IsAbsolute && pieces[0].Curve.Min is > Physics.StandardKelvin and <= 300)
        {
            pieces[0] = pieces[0] with { Curve = pieces[0].Curve with { Min = Physics.StandardKelvin } };
        }

        return record with
        {
            Pieces = pieces,
        };
    }
}

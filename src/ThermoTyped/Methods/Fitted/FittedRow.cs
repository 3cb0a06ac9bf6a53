namespace ThermoTyped;

/// <summary>What a fit knows of one term.</summary>
internal readonly struct FittedRow
{
    /// <param name="name">The term.</param>
    /// <param name="cells">
    /// Its a, b and c, and the number of compounds that fixed them. A term with none adds nothing, which leaves the
    /// estimate to the broader terms above it.
    /// </param>
    public FittedRow(TermName name, ReadOnlySpan<double> cells)
    {
        if (!cells.IsEmpty)
        {
            (A, B, C, Compounds) = (cells[0], cells[1], cells[2], cells[3]);
        }

        Rarity = 1 / Math.Sqrt(1 + Math.Max(0, Compounds));
        Telling = name.IsPiece || name.Kind == "classes" ? name : null;
    }

    public double A { get; }

    public double B { get; }

    public double C { get; }

    public double Compounds { get; }

    /// <summary>From 1 for a term that no compound had, toward 0 for a common one.</summary>
    public double Rarity { get; }

    /// <summary>
    /// The term's name, if it is an ion, a group, an element or a pair of kinds of ion. Only such a term's rarity shows
    /// that a compound is unfamiliar.
    /// </summary>
    public TermName? Telling { get; }
}

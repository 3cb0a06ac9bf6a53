using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A compound's term, its row's coefficients, and the number of compounds that fixed them.</summary>
internal readonly record struct FittedRow(Term Term, Polynomial Values, double Compounds)
{
    /// <summary>From 1 for a term that no compound had, toward 0 for a common one.</summary>
    public double Rarity => 1 / Math.Sqrt(1 + Math.Max(0, Compounds));

    /// <summary>A term with no row adds nothing, which leaves the estimate to the broader terms above it.</summary>
    public static FittedRow Unseen(Term term) => new(term, default, 0);
}

/// <summary>A compound's rows added up, and how well the fit's data support them.</summary>
internal sealed class FittedSum
{
    private const int FewCompounds = 2;

    public FittedSum(FittedRow[] rows)
    {
        var rarestPiece = 0.0;
        var meanRarity = 0.0;
        foreach (var row in rows)
        {
            Total += row.Term.Amount * row.Values;
            meanRarity += row.Rarity / rows.Length;
            if (row.Term.IsPiece)
            {
                rarestPiece = Math.Max(rarestPiece, row.Rarity);
            }
        }

        Sparseness = Math.Pow((rarestPiece + meanRarity) / 2, 2);
        Doubt = DescribeDoubt(rows);
        HasRareKind = Array.Exists(rows, row => (row.Term.IsPiece || row.Term.Kind == "classes") && row.Compounds <= 1);
    }

    public Polynomial Total { get; }

    /// <summary>
    /// From 0 to 1, by how few compounds stand behind the rarest piece and behind the terms at large.
    /// </summary>
    public double Sparseness { get; }

    /// <summary>Whether at most one compound in the fit has one of its pieces, or pairs its kinds of ion.</summary>
    public bool HasRareKind { get; }

    /// <summary>A warning about pieces that the fit hardly saw, if there are any.</summary>
    public string? Doubt { get; }

    private static string? DescribeDoubt(FittedRow[] rows)
    {
        var rare = Array.FindAll(rows, row => row.Term.IsPiece && row.Compounds <= FewCompounds);
        if (rare.Length == 0)
        {
            return null;
        }

        // An ion that was never seen can lean on its elements. An element or a group has nothing to lean on.
        var unknown = Array.FindAll(rare, row => row.Compounds == 0 && row.Term.Kind is "element" or "group");
        return unknown.Length > 0
            ? $"This is a guess: no compound in the fit has {Symbols(unknown)}."
            : $"At most two compounds in the fit have {Symbols(rare)}, so the estimate leans on similar ones.";
    }

    private static string Symbols(FittedRow[] rows) => rows.Select(row => row.Term.Symbol).Distinct().Listed("or");
}

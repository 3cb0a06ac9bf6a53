using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A compound's term, its row's coefficients, and the number of compounds that fixed them.</summary>
internal readonly record struct FittedRow(Term Term, Polynomial Values, double Compounds);

/// <summary>A compound's rows added up, and how well the fit's data support them.</summary>
internal sealed class FittedSum
{
    private const int FewCompounds = 2;

    public FittedSum(FittedRow[] rows)
    {
        var (rarest, typical) = (0.0, 0.0);
        foreach (var (term, values, compounds) in rows)
        {
            var rarity = 1 / Math.Sqrt(1 + Math.Max(0, compounds));
            (Total, rarest, typical) = (
                Total + (term.Amount * values),
                term.IsPiece ? Math.Max(rarest, rarity) : rarest,
                typical + (rarity / rows.Length)
            );
        }

        Sparseness = Math.Pow((rarest + typical) / 2, 2);
        var thin = Array.FindAll(rows, row => row.Compounds <= FewCompounds && row.Term.IsPiece);
        Doubt =
            Names(thin.Where(row => row.Compounds == 0 && row.Term.Kind is "element" or "group"))
                is { Length: > 0 } unknown
                ? $"This is a guess: no compound in the fit has {unknown}."
            : thin.Length > 0
                ? $"At most two compounds in the fit have {Names(thin)}, so the estimate leans on similar ones."
            : "";

        static string Names(IEnumerable<FittedRow> rows) =>
            rows.Select(row => row.Term.Name.Split(' ')[1]).Distinct().Listed("or");
    }

    public ICoefficients? Table { get; init; }

    public Polynomial Total { get; }

    /// <summary>From 0 to 1, by the number of compounds behind the least supported piece and behind the terms at large.</summary>
    public double Sparseness { get; }

    /// <summary>A warning, or empty.</summary>
    public string Doubt { get; }
}

using System.Numerics;

namespace ThermoTyped.Chemistry;

/// <summary>Finds the smallest whole coefficients that balance an equation, in exact arithmetic.</summary>
internal static class Balancer
{
    public static List<int> ElementsOf(IEnumerable<EquationTerm> terms) =>
        [.. terms.SelectMany(term => term.Atoms).Where(atom => atom.Count > 0).Select(atom => atom.Element).Distinct()];

    /// <summary>The terms with those coefficients. An inert keeps the one that it has on the left.</summary>
    public static Result<List<EquationTerm>> Balance(List<EquationTerm> terms)
    {
        var reacting = terms.FindAll(term => Inert(term) is null);
        if (!Solve(reacting).TryGet(out var coefficients, out var refusal))
        {
            return refusal;
        }

        return terms.ConvertAll(term =>
            term with
            {
                Coefficient = Inert(term)?.Coefficient ?? coefficients[reacting.IndexOf(term)],
            }
        );

        // Its term on the left, if the species stands on both sides.
        EquationTerm? Inert(EquationTerm term)
        {
            var same = terms.FindAll(other => other.Identity == term.Identity);
            return same.Exists(other => other.IsProduct != term.IsProduct) ? same[0] : null;
        }
    }

    private static Result<double[]> Solve(List<EquationTerm> terms)
    {
        var rows = ElementsOf(terms)
            .ConvertAll(element =>
                terms.Select(term => Fraction.Near(Math.Sign(term.Signed) * term.Atoms.CountOf(element))).ToArray()
            );
        var pivots = Reduce(rows, terms.Count);
        var free = Enumerable.Range(0, terms.Count).Except(pivots).ToList();
        if (free.Count == 0)
        {
            return new Refusal(RefusalKind.Unbalanced, "No coefficients balance these species.");
        }

        if (free.Count > 1)
        {
            return new Refusal(
                RefusalKind.Ambiguous,
                "These species balance in several ways, since they make more than one reaction. Give the coefficients."
            );
        }

        // The one free coefficient is 1, and each row then gives that of its pivot.
        var solution = Enumerable
            .Range(0, terms.Count)
            .Select(column =>
                column == free[0] ? Fraction.Whole(1) : Fraction.Whole(0) - rows[pivots.IndexOf(column)][free[0]]
            )
            .ToList();
        var mostSign = solution.Sum(share => share.Sign) < 0 ? -1 : 1;
        if (solution.FindIndex(share => share.Sign != mostSign) is >= 0 and var odd)
        {
            var fault = solution[odd].Sign == 0 ? "takes no part" : "belongs on the other side";
            return new Refusal(RefusalKind.Unbalanced, $"In the only balance, {terms[odd].Written.Species} {fault}.");
        }

        var whole = InWholeNumbers(solution);
        return Array.TrueForAll(whole, Limits.IsCount)
            ? whole
            : new Refusal(RefusalKind.TooLarge, "Its whole coefficients are over the limit of 1,000,000.");
    }

    /// <summary>Gauss and Jordan's elimination, in place. It gives the column of each row's leading one.</summary>
    private static List<int> Reduce(List<Fraction[]> rows, int columns)
    {
        var pivots = new List<int>();
        for (var column = 0; column < columns && pivots.Count < rows.Count; column++)
        {
            var next = pivots.Count;
            var found = rows.FindIndex(next, row => row[column].Sign != 0);
            if (found < 0)
            {
                continue;
            }

            var lead = rows[found][column];
            var pivot = Array.ConvertAll(rows[found], entry => entry / lead);
            rows[found] = rows[next];
            for (var i = 0; i < rows.Count; i++)
            {
                var factor = rows[i][column];
                rows[i] = i == next ? pivot : [.. rows[i].Select((entry, j) => entry - (factor * pivot[j]))];
            }

            pivots.Add(column);
        }

        return pivots;
    }

    // One of the shares is 1, so their least common denominator leaves no common factor.
    private static double[] InWholeNumbers(List<Fraction> shares)
    {
        var multiple = shares.Aggregate(BigInteger.One, (least, share) =>
            least * share.Denominator / BigInteger.GreatestCommonDivisor(least, share.Denominator)
        );
        return [.. shares.Select(share => Math.Abs((share * Fraction.Whole(multiple)).Value))];
    }
}

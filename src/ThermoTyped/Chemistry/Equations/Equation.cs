namespace ThermoTyped.Chemistry;

/// <summary>Reads a chemical equation, and balances it or checks its balance. The library and the compiler both use it.</summary>
internal static class Equation
{
    /// <summary>The terms of a balanced equation, with the reactants first.</summary>
    public static Result<List<EquationTerm>> Read(string? text, IonIndex index)
    {
        if (!EquationText.Read(text).TryGet(out var written, out var refusal))
        {
            return refusal;
        }

        var usual = Read(written, index);
        if (usual.Refusal is null || written.TrueForAll(term => term.AsOxides is null))
        {
            return usual;
        }

        var asOxides = Read(written.ConvertAll(term => term.AsOxides ?? term), index);
        return asOxides.Refusal is null ? asOxides : usual;
    }

    /// <param name="terms">A reactant's coefficient is negative.</param>
    public static string Write(IEnumerable<(double Coefficient, string Species)> terms)
    {
        var sides = terms.ToLookup(
            term => term.Coefficient > 0,
            term => EquationTerm.Write(Math.Abs(term.Coefficient), term.Species)
        );
        return $"{string.Join(" + ", sides[false])} = {string.Join(" + ", sides[true])}";
    }

    private static Result<List<EquationTerm>> Read(List<WrittenTerm> written, IonIndex index)
    {
        var terms = new List<EquationTerm>();
        foreach (var one in written)
        {
            if (!EquationTerm.Read(one, index).TryGet(out var term, out var refusal))
            {
                return refusal;
            }

            terms.Add(term);
        }

        var counts = Counts(terms);
        if (counts.TrueForAll(count => Limits.IsZero((count.Left - count.Right) / Math.Max(count.Left, count.Right))))
        {
            var reacts = terms
                .GroupBy(term => term.Identity)
                .Any(same => !Limits.IsZero(same.Sum(term => term.Signed)));
            return reacts
                ? terms
                : new Refusal(RefusalKind.InvalidValue, "Both sides are the same, so nothing reacts.");
        }

        var balanced = Balancer.Balance(terms);
        var hasCoefficients = written.Exists(term => term.Coefficient is not null);
        if (!hasCoefficients && balanced.Refusal is null or { Kind: RefusalKind.Ambiguous })
        {
            return balanced;
        }

        var tally = counts.Select(count =>
            $"{count.Symbol} {count.Left.Text("G8")} on the left and {count.Right.Text("G8")} on the right"
        );
        var unbalanced = new Refusal(
            RefusalKind.Unbalanced,
            $"The equation does not balance: {string.Join("; ", tally)}."
        );
        return balanced.TryGet(out var mended, out var why)
            ? unbalanced.Suggesting(Write(mended.Select(term => (term.Signed, term.Written.Species))))
            : unbalanced.WithReason(unbalanced.Reason + " " + why.Reason);
    }

    private static List<(string Symbol, double Left, double Right)> Counts(List<EquationTerm> terms)
    {
        return
        [
            .. Balancer
                .ElementsOf(terms)
                .Select(element => (Elements.Get(element).Symbol, On(false, element), On(true, element))),
        ];

        double On(bool isRight, int element) =>
            terms.Where(term => term.IsProduct == isRight).Sum(term => term.Coefficient * term.Atoms.CountOf(element));
    }
}
